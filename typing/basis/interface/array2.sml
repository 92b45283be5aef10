(* The ARRAY2 signature and the Array2 structure. *)

(** Mutable two-dimensional arrays. *)
signature ARRAY2 = sig
  eqtype 'a array
  (** A rectangle within an array; NONE extends it to the edge. *)
  type 'a region = {base : 'a array, row : int, col : int, nrows : int option, ncols : int option}
  (** Visit row by row, or column by column. *)
  datatype traversal = RowMajor | ColMajor

  (** array (rows, columns, x) is a new array filled with x. Raises Size on a bad size. *)
  val array : int * int * '_a -> '_a array
  (** A new array from a list of rows. Raises Size if their lengths differ. *)
  val fromList : '_a list list -> '_a array
  (** A new array holding f (row, column) at each place. Raises Size on a bad size. *)
  val tabulate : traversal -> int * int * (int * int -> '_a) -> '_a array

  (** The element at a row and column. Raises Subscript when out of range. *)
  val sub : 'a array * int * int -> 'a
  (** Stores an element at a row and column. Raises Subscript when out of range. *)
  val update : 'a array * int * int * 'a -> unit

  (** The numbers of rows and of columns. *)
  val dimensions : 'a array -> int * int
  (** The number of columns. *)
  val nCols : 'a array -> int
  (** The number of rows. *)
  val nRows : 'a array -> int

  (** A copy of one row. Raises Subscript when out of range. *)
  val row : 'a array * int -> 'a Vector.vector
  (** A copy of one column. Raises Subscript when out of range. *)
  val column : 'a array * int -> 'a Vector.vector

  (** Copies a region to a place in dst. Raises Subscript if either is out of range. *)
  val copy : {src : 'a region, dst : 'a array, dst_row : int, dst_col : int} -> unit

  (** Calls the function on each row, column and element. Raises Subscript on a bad region. *)
  val appi : traversal -> (int * int * 'a -> unit) -> 'a region -> unit
  (** Calls the function on each element. *)
  val app : traversal -> ('a -> unit) -> 'a array -> unit
  (** Folds over rows, columns and elements. Raises Subscript on a bad region. *)
  val foldi : traversal -> (int * int * 'a * 'b -> 'b) -> 'b -> 'a region -> 'b
  (** Folds over the elements. *)
  val fold : traversal -> ('a * 'b -> 'b) -> 'b -> 'a array -> 'b
  (** Like modify, on a region and with coordinates. Raises Subscript on a bad region. *)
  val modifyi : traversal -> (int * int * 'a -> 'a) -> 'a region -> unit
  (** Replaces each element in place by the function's result on it. *)
  val modify : traversal -> ('a -> 'a) -> 'a array -> unit
end

(** Mutable two-dimensional arrays. *)
structure Array2 : ARRAY2 where type 'a array = 'a Primitive.array2
