(* The MONO_ARRAY signature and its structures. *)

(** Mutable sequences of one element type. *)
signature MONO_ARRAY = sig
  eqtype array
  type elem
  type vector
  (** The greatest length allowed. *)
  val maxLen : int
  (** array (n, x) is a new array of n copies of x. Raises Size unless 0 <= n <= maxLen. *)
  val array : int * elem -> array
  (** Holds the elements of the list. Raises Size if there are more than maxLen. *)
  val fromList : elem list -> array
  (** tabulate (n, f) holds f 0, ..., f (n - 1). Raises Size unless 0 <= n <= maxLen. *)
  val tabulate : int * (int -> elem) -> array
  (** The number of elements. *)
  val length : array -> int
  (** The element at an index, counting from 0. Raises Subscript when out of range. *)
  val sub : array * int -> elem
  (** Stores an element at an index. Raises Subscript when out of range. *)
  val update : array * int * elem -> unit
  (** Copies the elements into a vector. *)
  val vector : array -> vector
  (** Copies src into dst from index di on. Raises Subscript if it does not fit. *)
  val copy : {src : array, dst : array, di : int} -> unit
  (** Like copy, from an immutable source. Raises Subscript if it does not fit. *)
  val copyVec : {src : vector, dst : array, di : int} -> unit

  (** Calls the function on each index and element, first to last. *)
  val appi : (int * elem -> unit) -> array -> unit
  (** Calls the function on each element, first to last. *)
  val app : (elem -> unit) -> array -> unit
  (** Replaces each element in place by the function's result on its index and itself. *)
  val modifyi : (int * elem -> elem) -> array -> unit
  (** Replaces each element in place by the function's result on it. *)
  val modify : (elem -> elem) -> array -> unit
  (** Folds over the indices and elements, first to last. *)
  val foldli : (int * elem * 'b -> 'b) -> 'b -> array -> 'b
  (** Folds over the indices and elements, last to first. *)
  val foldri : (int * elem * 'b -> 'b) -> 'b -> array -> 'b
  (** Folds over the elements, first to last. *)
  val foldl : (elem * 'b -> 'b) -> 'b -> array -> 'b
  (** Folds over the elements, last to first. *)
  val foldr : (elem * 'b -> 'b) -> 'b -> array -> 'b
  (** The first index and element that pass the test, if any. *)
  val findi : (int * elem -> bool) -> array -> (int * elem) option
  (** The first element that passes the test, if any. *)
  val find : (elem -> bool) -> array -> elem option
  (** Whether some element passes the test. Stops at the first that does. *)
  val exists : (elem -> bool) -> array -> bool
  (** Whether every element passes the test. Stops at the first that fails. *)
  val all : (elem -> bool) -> array -> bool
  (** Compares lexicographically, given an order on elements. *)
  val collate : (elem * elem -> order) -> array * array -> order
end

(** Arrays of bool. *)
structure BoolArray : MONO_ARRAY
  where type elem = bool
  where type vector = BoolVector.vector
  where type array = bool array

(** Arrays of char. *)
structure CharArray : MONO_ARRAY
  where type elem = char
  where type vector = CharVector.vector

(** Arrays of WideChar.char. *)
structure WideCharArray : MONO_ARRAY
  where type elem = WideChar.char
  where type vector = WideCharVector.vector

(** Arrays of int. *)
structure IntArray : MONO_ARRAY
  where type elem = int
  where type vector = IntVector.vector
  where type array = int array

(** Arrays of Int8.int. *)
structure Int8Array : MONO_ARRAY
  where type elem = Int8.int
  where type vector = Int8Vector.vector
  where type array = Int8.int array

(** Arrays of Int16.int. *)
structure Int16Array : MONO_ARRAY
  where type elem = Int16.int
  where type vector = Int16Vector.vector
  where type array = Int16.int array

(** Arrays of Int31.int. *)
structure Int31Array : MONO_ARRAY
  where type elem = Int31.int
  where type vector = Int31Vector.vector
  where type array = Int31.int array

(** Arrays of Int32.int. *)
structure Int32Array : MONO_ARRAY
  where type elem = Int32.int
  where type vector = Int32Vector.vector
  where type array = Int32.int array

(** Arrays of Int64.int. *)
structure Int64Array : MONO_ARRAY
  where type elem = Int64.int
  where type vector = Int64Vector.vector
  where type array = Int64.int array

(** Arrays of LargeInt.int. *)
structure LargeIntArray : MONO_ARRAY
  where type elem = LargeInt.int
  where type vector = LargeIntVector.vector
  where type array = LargeInt.int array

(** Arrays of word. *)
structure WordArray : MONO_ARRAY
  where type elem = word
  where type vector = WordVector.vector
  where type array = word array

(** Arrays of Word8.word. *)
structure Word8Array : MONO_ARRAY
  where type elem = Word8.word
  where type vector = Word8Vector.vector

(** Arrays of Word16.word. *)
structure Word16Array : MONO_ARRAY
  where type elem = Word16.word
  where type vector = Word16Vector.vector
  where type array = Word16.word array

(** Arrays of Word31.word. *)
structure Word31Array : MONO_ARRAY
  where type elem = Word31.word
  where type vector = Word31Vector.vector
  where type array = Word31.word array

(** Arrays of Word32.word. *)
structure Word32Array : MONO_ARRAY
  where type elem = Word32.word
  where type vector = Word32Vector.vector
  where type array = Word32.word array

(** Arrays of Word64.word. *)
structure Word64Array : MONO_ARRAY
  where type elem = Word64.word
  where type vector = Word64Vector.vector
  where type array = Word64.word array

(** Arrays of real. *)
structure RealArray : MONO_ARRAY
  where type elem = real
  where type vector = RealVector.vector
  where type array = real array

(** Arrays of Real32.real. *)
structure Real32Array : MONO_ARRAY
  where type elem = Real32.real
  where type vector = Real32Vector.vector
  where type array = Real32.real array

(** Another name for IntArray. *)
structure Int63Array = IntArray

(** Another name for WordArray. *)
structure Word63Array = WordArray

(** Another name for Word64Array. *)
structure LargeWordArray = Word64Array

(** Another name for RealArray. *)
structure Real64Array = RealArray

(** Another name for RealArray. *)
structure LargeRealArray = RealArray
