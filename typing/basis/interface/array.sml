(* The ARRAY signature and the Array structure. *)

(** Mutable sequences of fixed length with constant-time indexing. *)
signature ARRAY = sig
  type 'a array = 'a array
  type 'a vector = 'a Vector.vector
  (** The greatest length allowed. *)
  val maxLen : int
  (** array (n, x) is a new array of n copies of x. Raises Size unless 0 <= n <= maxLen. *)
  val array : int * '_a -> '_a array
  (** Holds the elements of the list. Raises Size if there are more than maxLen. *)
  val fromList : '_a list -> '_a array
  (** tabulate (n, f) holds f 0, ..., f (n - 1). Raises Size unless 0 <= n <= maxLen. *)
  val tabulate : int * (int -> '_a) -> '_a array
  (** The number of elements. *)
  val length : 'a array -> int
  (** The element at an index, counting from 0. Raises Subscript when out of range. *)
  val sub : 'a array * int -> 'a
  (** Stores an element at an index. Raises Subscript when out of range. *)
  val update : 'a array * int * 'a -> unit
  (** Copies the elements into a vector. *)
  val vector : 'a array -> 'a vector
  (** Copies src into dst from index di on. Raises Subscript if it does not fit. *)
  val copy : {src : 'a array, dst : 'a array, di : int} -> unit
  (** Like copy, from an immutable source. Raises Subscript if it does not fit. *)
  val copyVec : {src : 'a vector, dst : 'a array, di : int} -> unit
  (** Calls the function on each index and element, first to last. *)
  val appi : (int * 'a -> unit) -> 'a array -> unit
  (** Calls the function on each element, first to last. *)
  val app : ('a -> unit) -> 'a array -> unit
  (** Replaces each element in place by the function's result on its index and itself. *)
  val modifyi : (int * 'a -> 'a) -> 'a array -> unit
  (** Replaces each element in place by the function's result on it. *)
  val modify : ('a -> 'a) -> 'a array -> unit
  (** Folds over the indices and elements, first to last. *)
  val foldli : (int * 'a * 'b -> 'b) -> 'b -> 'a array -> 'b
  (** Folds over the indices and elements, last to first. *)
  val foldri : (int * 'a * 'b -> 'b) -> 'b -> 'a array -> 'b
  (** Folds over the elements, first to last. *)
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a array -> 'b
  (** Folds over the elements, last to first. *)
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a array -> 'b
  (** The first index and element that pass the test, if any. *)
  val findi : (int * 'a -> bool) -> 'a array -> (int * 'a) option
  (** The first element that passes the test, if any. *)
  val find : ('a -> bool) -> 'a array -> 'a option
  (** Whether some element passes the test. Stops at the first that does. *)
  val exists : ('a -> bool) -> 'a array -> bool
  (** Whether every element passes the test. Stops at the first that fails. *)
  val all : ('a -> bool) -> 'a array -> bool
  (** Compares lexicographically, given an order on elements. *)
  val collate : ('a * 'a -> order) -> 'a array * 'a array -> order
end

(** Mutable sequences of fixed length with constant-time indexing. *)
structure Array : ARRAY
