(* The MONO_ARRAY_SLICE signature and its structures. *)

(** Views of part of a monomorphic array. *)
signature MONO_ARRAY_SLICE = sig
  type elem
  type array
  type slice
  type vector
  type vector_slice
  (** The number of elements. *)
  val length : slice -> int
  (** The element at an index, counting from 0. Raises Subscript when out of range. *)
  val sub : slice * int -> elem
  (** Stores an element at an index. Raises Subscript when out of range. *)
  val update : slice * int * elem -> unit
  (** The slice that covers every element. *)
  val full : array -> slice
  (** From an index, SOME n elements or (NONE) the rest. Raises Subscript when out of range. *)
  val slice : array * int * int option -> slice
  (** Like slice, with the index relative to a slice. Raises Subscript when out of range. *)
  val subslice : slice * int * int option -> slice
  (** The underlying sequence, the start index and the length. *)
  val base : slice -> array * int * int
  (** Copies the elements into a vector. *)
  val vector : slice -> vector
  (** Copies src into dst from index di on. Raises Subscript if it does not fit. *)
  val copy : {src : slice, dst : array, di : int} -> unit
  (** Like copy, from an immutable source. Raises Subscript if it does not fit. *)
  val copyVec : {src : vector_slice, dst : array, di : int} -> unit
  (** Whether there are no elements. *)
  val isEmpty : slice -> bool
  (** The first element and the rest, or NONE if empty. *)
  val getItem : slice -> (elem * slice) option
  (** Calls the function on each index and element, first to last. *)
  val appi : (int * elem -> unit) -> slice -> unit
  (** Calls the function on each element, first to last. *)
  val app : (elem -> unit) -> slice -> unit
  (** Replaces each element in place by the function's result on its index and itself. *)
  val modifyi : (int * elem -> elem) -> slice -> unit
  (** Replaces each element in place by the function's result on it. *)
  val modify : (elem -> elem) -> slice -> unit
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

(** Slices of arrays of bool. *)
structure BoolArraySlice : MONO_ARRAY_SLICE
  where type elem = bool
  where type array = BoolArray.array
  where type vector = BoolVector.vector
  where type vector_slice = BoolVectorSlice.slice

(** Slices of arrays of char. *)
structure CharArraySlice : MONO_ARRAY_SLICE
  where type elem = char
  where type array = CharArray.array
  where type vector = CharVector.vector
  where type vector_slice = CharVectorSlice.slice

(** Slices of arrays of WideChar.char. *)
structure WideCharArraySlice : MONO_ARRAY_SLICE
  where type elem = WideChar.char
  where type array = WideCharArray.array
  where type vector = WideCharVector.vector
  where type vector_slice = WideCharVectorSlice.slice

(** Slices of arrays of int. *)
structure IntArraySlice : MONO_ARRAY_SLICE
  where type elem = int
  where type array = IntArray.array
  where type vector = IntVector.vector
  where type vector_slice = IntVectorSlice.slice

(** Slices of arrays of Int8.int. *)
structure Int8ArraySlice : MONO_ARRAY_SLICE
  where type elem = Int8.int
  where type array = Int8Array.array
  where type vector = Int8Vector.vector
  where type vector_slice = Int8VectorSlice.slice

(** Slices of arrays of Int16.int. *)
structure Int16ArraySlice : MONO_ARRAY_SLICE
  where type elem = Int16.int
  where type array = Int16Array.array
  where type vector = Int16Vector.vector
  where type vector_slice = Int16VectorSlice.slice

(** Slices of arrays of Int31.int. *)
structure Int31ArraySlice : MONO_ARRAY_SLICE
  where type elem = Int31.int
  where type array = Int31Array.array
  where type vector = Int31Vector.vector
  where type vector_slice = Int31VectorSlice.slice

(** Slices of arrays of Int32.int. *)
structure Int32ArraySlice : MONO_ARRAY_SLICE
  where type elem = Int32.int
  where type array = Int32Array.array
  where type vector = Int32Vector.vector
  where type vector_slice = Int32VectorSlice.slice

(** Slices of arrays of Int64.int. *)
structure Int64ArraySlice : MONO_ARRAY_SLICE
  where type elem = Int64.int
  where type array = Int64Array.array
  where type vector = Int64Vector.vector
  where type vector_slice = Int64VectorSlice.slice

(** Slices of arrays of LargeInt.int. *)
structure LargeIntArraySlice : MONO_ARRAY_SLICE
  where type elem = LargeInt.int
  where type array = LargeIntArray.array
  where type vector = LargeIntVector.vector
  where type vector_slice = LargeIntVectorSlice.slice

(** Slices of arrays of word. *)
structure WordArraySlice : MONO_ARRAY_SLICE
  where type elem = word
  where type array = WordArray.array
  where type vector = WordVector.vector
  where type vector_slice = WordVectorSlice.slice

(** Slices of arrays of Word8.word. *)
structure Word8ArraySlice : MONO_ARRAY_SLICE
  where type elem = Word8.word
  where type array = Word8Array.array
  where type vector = Word8Vector.vector
  where type vector_slice = Word8VectorSlice.slice

(** Slices of arrays of Word16.word. *)
structure Word16ArraySlice : MONO_ARRAY_SLICE
  where type elem = Word16.word
  where type array = Word16Array.array
  where type vector = Word16Vector.vector
  where type vector_slice = Word16VectorSlice.slice

(** Slices of arrays of Word31.word. *)
structure Word31ArraySlice : MONO_ARRAY_SLICE
  where type elem = Word31.word
  where type array = Word31Array.array
  where type vector = Word31Vector.vector
  where type vector_slice = Word31VectorSlice.slice

(** Slices of arrays of Word32.word. *)
structure Word32ArraySlice : MONO_ARRAY_SLICE
  where type elem = Word32.word
  where type array = Word32Array.array
  where type vector = Word32Vector.vector
  where type vector_slice = Word32VectorSlice.slice

(** Slices of arrays of Word64.word. *)
structure Word64ArraySlice : MONO_ARRAY_SLICE
  where type elem = Word64.word
  where type array = Word64Array.array
  where type vector = Word64Vector.vector
  where type vector_slice = Word64VectorSlice.slice

(** Slices of arrays of real. *)
structure RealArraySlice : MONO_ARRAY_SLICE
  where type elem = real
  where type array = RealArray.array
  where type vector = RealVector.vector
  where type vector_slice = RealVectorSlice.slice

(** Slices of arrays of Real32.real. *)
structure Real32ArraySlice : MONO_ARRAY_SLICE
  where type elem = Real32.real
  where type array = Real32Array.array
  where type vector = Real32Vector.vector
  where type vector_slice = Real32VectorSlice.slice

(** Another name for IntArraySlice. *)
structure Int63ArraySlice = IntArraySlice

(** Another name for WordArraySlice. *)
structure Word63ArraySlice = WordArraySlice

(** Another name for Word64ArraySlice. *)
structure LargeWordArraySlice = Word64ArraySlice

(** Another name for RealArraySlice. *)
structure Real64ArraySlice = RealArraySlice

(** Another name for RealArraySlice. *)
structure LargeRealArraySlice = RealArraySlice
