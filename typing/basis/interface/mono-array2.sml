(* The MONO_ARRAY2 signature and its structures. *)

(** Mutable two-dimensional arrays of one element type. *)
signature MONO_ARRAY2 = sig
  eqtype array
  type elem
  type vector
  (** A rectangle within an array; NONE extends it to the edge. *)
  type region = {base : array, row : int, col : int, nrows : int option, ncols : int option}
  (** Visit row by row, or column by column. *)
  datatype traversal = datatype Array2.traversal

  (** array (rows, columns, x) is a new array filled with x. Raises Size on a bad size. *)
  val array : int * int * elem -> array
  (** A new array from a list of rows. Raises Size if their lengths differ. *)
  val fromList : elem list list -> array
  (** A new array holding f (row, column) at each place. Raises Size on a bad size. *)
  val tabulate : traversal -> int * int * (int * int -> elem) -> array

  (** The element at a row and column. Raises Subscript when out of range. *)
  val sub : array * int * int -> elem
  (** Stores an element at a row and column. Raises Subscript when out of range. *)
  val update : array * int * int * elem -> unit

  (** The numbers of rows and of columns. *)
  val dimensions : array -> int * int
  (** The number of columns. *)
  val nCols : array -> int
  (** The number of rows. *)
  val nRows : array -> int

  (** A copy of one row. Raises Subscript when out of range. *)
  val row : array * int -> vector
  (** A copy of one column. Raises Subscript when out of range. *)
  val column : array * int -> vector

  (** Copies a region to a place in dst. Raises Subscript if either is out of range. *)
  val copy : {src : region, dst : array, dst_row : int, dst_col : int} -> unit

  (** Calls the function on each row, column and element. Raises Subscript on a bad region. *)
  val appi : traversal -> (int * int * elem -> unit) -> region -> unit
  (** Calls the function on each element. *)
  val app : traversal -> (elem -> unit) -> array -> unit
  (** Folds over rows, columns and elements. Raises Subscript on a bad region. *)
  val foldi : traversal -> (int * int * elem * 'b -> 'b) -> 'b -> region -> 'b
  (** Folds over the elements. *)
  val fold : traversal -> (elem * 'b -> 'b) -> 'b -> array -> 'b
  (** Like modify, on a region and with coordinates. Raises Subscript on a bad region. *)
  val modifyi : traversal -> (int * int * elem -> elem) -> region -> unit
  (** Replaces each element in place by the function's result on it. *)
  val modify : traversal -> (elem -> elem) -> array -> unit
end

(** Two-dimensional arrays of bool. *)
structure BoolArray2 : MONO_ARRAY2
  where type elem = bool
  where type vector = BoolVector.vector
  where type array = bool Array2.array

(** Two-dimensional arrays of char. *)
structure CharArray2 : MONO_ARRAY2
  where type elem = char
  where type vector = CharVector.vector

(** Two-dimensional arrays of WideChar.char. *)
structure WideCharArray2 : MONO_ARRAY2
  where type elem = WideChar.char
  where type vector = WideCharVector.vector

(** Two-dimensional arrays of int. *)
structure IntArray2 : MONO_ARRAY2
  where type elem = int
  where type vector = IntVector.vector
  where type array = int Array2.array

(** Two-dimensional arrays of Int8.int. *)
structure Int8Array2 : MONO_ARRAY2
  where type elem = Int8.int
  where type vector = Int8Vector.vector
  where type array = Int8.int Array2.array

(** Two-dimensional arrays of Int16.int. *)
structure Int16Array2 : MONO_ARRAY2
  where type elem = Int16.int
  where type vector = Int16Vector.vector
  where type array = Int16.int Array2.array

(** Two-dimensional arrays of Int31.int. *)
structure Int31Array2 : MONO_ARRAY2
  where type elem = Int31.int
  where type vector = Int31Vector.vector
  where type array = Int31.int Array2.array

(** Two-dimensional arrays of Int32.int. *)
structure Int32Array2 : MONO_ARRAY2
  where type elem = Int32.int
  where type vector = Int32Vector.vector
  where type array = Int32.int Array2.array

(** Two-dimensional arrays of Int64.int. *)
structure Int64Array2 : MONO_ARRAY2
  where type elem = Int64.int
  where type vector = Int64Vector.vector
  where type array = Int64.int Array2.array

(** Two-dimensional arrays of LargeInt.int. *)
structure LargeIntArray2 : MONO_ARRAY2
  where type elem = LargeInt.int
  where type vector = LargeIntVector.vector
  where type array = LargeInt.int Array2.array

(** Two-dimensional arrays of word. *)
structure WordArray2 : MONO_ARRAY2
  where type elem = word
  where type vector = WordVector.vector
  where type array = word Array2.array

(** Two-dimensional arrays of Word8.word. *)
structure Word8Array2 : MONO_ARRAY2
  where type elem = Word8.word
  where type vector = Word8Vector.vector

(** Two-dimensional arrays of Word16.word. *)
structure Word16Array2 : MONO_ARRAY2
  where type elem = Word16.word
  where type vector = Word16Vector.vector
  where type array = Word16.word Array2.array

(** Two-dimensional arrays of Word31.word. *)
structure Word31Array2 : MONO_ARRAY2
  where type elem = Word31.word
  where type vector = Word31Vector.vector
  where type array = Word31.word Array2.array

(** Two-dimensional arrays of Word32.word. *)
structure Word32Array2 : MONO_ARRAY2
  where type elem = Word32.word
  where type vector = Word32Vector.vector
  where type array = Word32.word Array2.array

(** Two-dimensional arrays of Word64.word. *)
structure Word64Array2 : MONO_ARRAY2
  where type elem = Word64.word
  where type vector = Word64Vector.vector
  where type array = Word64.word Array2.array

(** Two-dimensional arrays of real. *)
structure RealArray2 : MONO_ARRAY2
  where type elem = real
  where type vector = RealVector.vector
  where type array = real Array2.array

(** Two-dimensional arrays of Real32.real. *)
structure Real32Array2 : MONO_ARRAY2
  where type elem = Real32.real
  where type vector = Real32Vector.vector
  where type array = Real32.real Array2.array

(** Another name for IntArray2. *)
structure Int63Array2 = IntArray2

(** Another name for WordArray2. *)
structure Word63Array2 = WordArray2

(** Another name for Word64Array2. *)
structure LargeWordArray2 = Word64Array2

(** Another name for RealArray2. *)
structure Real64Array2 = RealArray2

(** Another name for RealArray2. *)
structure LargeRealArray2 = RealArray2
