(* The MONO_VECTOR_SLICE signature and its structures. *)

(** Views of part of a monomorphic vector. *)
signature MONO_VECTOR_SLICE = sig
  type elem
  type vector
  type slice
  (** The number of elements. *)
  val length : slice -> int
  (** The element at an index, counting from 0. Raises Subscript when out of range. *)
  val sub : slice * int -> elem
  (** The slice that covers every element. *)
  val full : vector -> slice
  (** From an index, SOME n elements or (NONE) the rest. Raises Subscript when out of range. *)
  val slice : vector * int * int option -> slice
  (** Like slice, with the index relative to a slice. Raises Subscript when out of range. *)
  val subslice : slice * int * int option -> slice
  (** The underlying sequence, the start index and the length. *)
  val base : slice -> vector * int * int
  (** Copies the elements into a vector. *)
  val vector : slice -> vector
  (** Joins them into one vector. Raises Size if it is too long. *)
  val concat : slice list -> vector
  (** Whether there are no elements. *)
  val isEmpty : slice -> bool
  (** The first element and the rest, or NONE if empty. *)
  val getItem : slice -> (elem * slice) option
  (** Calls the function on each index and element, first to last. *)
  val appi : (int * elem -> unit) -> slice -> unit
  (** Calls the function on each element, first to last. *)
  val app : (elem -> unit) -> slice -> unit
  (** A vector of the function's results on each index and element. *)
  val mapi : (int * elem -> elem) -> slice -> vector
  (** A vector of the function's results on each element. *)
  val map : (elem -> elem) -> slice -> vector
  (** Folds over the indices and elements, first to last. *)
  val foldli : (int * elem * 'b -> 'b) -> 'b -> slice -> 'b
  (** Folds over the elements, last to first. *)
  val foldr : (elem * 'b -> 'b) -> 'b -> slice -> 'b
  (** Folds over the elements, first to last. *)
  val foldl : (elem * 'b -> 'b) -> 'b -> slice -> 'b
  (** Folds over the indices and elements, last to first. *)
  val foldri : (int * elem * 'b -> 'b) -> 'b -> slice -> 'b
  (** The first index and element that pass the test, if any. *)
  val findi : (int * elem -> bool) -> slice -> (int * elem) option
  (** The first element that passes the test, if any. *)
  val find : (elem -> bool) -> slice -> elem option
  (** Whether some element passes the test. Stops at the first that does. *)
  val exists : (elem -> bool) -> slice -> bool
  (** Whether every element passes the test. Stops at the first that fails. *)
  val all : (elem -> bool) -> slice -> bool
  (** Compares lexicographically, given an order on elements. *)
  val collate : (elem * elem -> order) -> slice * slice -> order
end

(** Slices of vectors of bool. *)
structure BoolVectorSlice : MONO_VECTOR_SLICE
  where type elem = bool
  where type vector = BoolVector.vector

(** Slices of vectors of char. *)
structure CharVectorSlice : MONO_VECTOR_SLICE
  where type elem = char
  where type vector = CharVector.vector
  where type slice = substring

(** Slices of vectors of WideChar.char. *)
structure WideCharVectorSlice : MONO_VECTOR_SLICE
  where type elem = WideChar.char
  where type vector = WideCharVector.vector
  where type slice = WideSubstring.substring

(** Slices of vectors of int. *)
structure IntVectorSlice : MONO_VECTOR_SLICE
  where type elem = int
  where type vector = IntVector.vector

(** Slices of vectors of Int8.int. *)
structure Int8VectorSlice : MONO_VECTOR_SLICE
  where type elem = Int8.int
  where type vector = Int8Vector.vector

(** Slices of vectors of Int16.int. *)
structure Int16VectorSlice : MONO_VECTOR_SLICE
  where type elem = Int16.int
  where type vector = Int16Vector.vector

(** Slices of vectors of Int31.int. *)
structure Int31VectorSlice : MONO_VECTOR_SLICE
  where type elem = Int31.int
  where type vector = Int31Vector.vector

(** Slices of vectors of Int32.int. *)
structure Int32VectorSlice : MONO_VECTOR_SLICE
  where type elem = Int32.int
  where type vector = Int32Vector.vector

(** Slices of vectors of Int64.int. *)
structure Int64VectorSlice : MONO_VECTOR_SLICE
  where type elem = Int64.int
  where type vector = Int64Vector.vector

(** Slices of vectors of LargeInt.int. *)
structure LargeIntVectorSlice : MONO_VECTOR_SLICE
  where type elem = LargeInt.int
  where type vector = LargeIntVector.vector

(** Slices of vectors of word. *)
structure WordVectorSlice : MONO_VECTOR_SLICE
  where type elem = word
  where type vector = WordVector.vector

(** Slices of vectors of Word8.word. *)
structure Word8VectorSlice : MONO_VECTOR_SLICE
  where type elem = Word8.word
  where type vector = Word8Vector.vector

(** Slices of vectors of Word16.word. *)
structure Word16VectorSlice : MONO_VECTOR_SLICE
  where type elem = Word16.word
  where type vector = Word16Vector.vector

(** Slices of vectors of Word31.word. *)
structure Word31VectorSlice : MONO_VECTOR_SLICE
  where type elem = Word31.word
  where type vector = Word31Vector.vector

(** Slices of vectors of Word32.word. *)
structure Word32VectorSlice : MONO_VECTOR_SLICE
  where type elem = Word32.word
  where type vector = Word32Vector.vector

(** Slices of vectors of Word64.word. *)
structure Word64VectorSlice : MONO_VECTOR_SLICE
  where type elem = Word64.word
  where type vector = Word64Vector.vector

(** Slices of vectors of real. *)
structure RealVectorSlice : MONO_VECTOR_SLICE
  where type elem = real
  where type vector = RealVector.vector

(** Slices of vectors of Real32.real. *)
structure Real32VectorSlice : MONO_VECTOR_SLICE
  where type elem = Real32.real
  where type vector = Real32Vector.vector

(** Another name for IntVectorSlice. *)
structure Int63VectorSlice = IntVectorSlice

(** Another name for WordVectorSlice. *)
structure Word63VectorSlice = WordVectorSlice

(** Another name for Word64VectorSlice. *)
structure LargeWordVectorSlice = Word64VectorSlice

(** Another name for RealVectorSlice. *)
structure Real64VectorSlice = RealVectorSlice

(** Another name for RealVectorSlice. *)
structure LargeRealVectorSlice = RealVectorSlice
