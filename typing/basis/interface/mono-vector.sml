(* The MONO_VECTOR signature and its structures. *)

(** Immutable sequences of one element type. *)
signature MONO_VECTOR = sig
  type vector
  type elem
  (** The greatest length allowed. *)
  val maxLen : int
  (** Holds the elements of the list. Raises Size if there are more than maxLen. *)
  val fromList : elem list -> vector
  (** tabulate (n, f) holds f 0, ..., f (n - 1). Raises Size unless 0 <= n <= maxLen. *)
  val tabulate : int * (int -> elem) -> vector
  (** The number of elements. *)
  val length : vector -> int
  (** The element at an index, counting from 0. Raises Subscript when out of range. *)
  val sub : vector * int -> elem
  (** A copy with the element at an index replaced. Raises Subscript when out of range. *)
  val update : vector * int * elem -> vector
  (** Joins them into one vector. Raises Size if it is too long. *)
  val concat : vector list -> vector
  (** Calls the function on each index and element, first to last. *)
  val appi : (int * elem -> unit) -> vector -> unit
  (** Calls the function on each element, first to last. *)
  val app : (elem -> unit) -> vector -> unit
  (** A vector of the function's results on each index and element. *)
  val mapi : (int * elem -> elem) -> vector -> vector
  (** A vector of the function's results on each element. *)
  val map : (elem -> elem) -> vector -> vector
  (** Folds over the indices and elements, first to last. *)
  val foldli : (int * elem * 'a -> 'a) -> 'a -> vector -> 'a
  (** Folds over the indices and elements, last to first. *)
  val foldri : (int * elem * 'a -> 'a) -> 'a -> vector -> 'a
  (** Folds over the elements, first to last. *)
  val foldl : (elem * 'a -> 'a) -> 'a -> vector -> 'a
  (** Folds over the elements, last to first. *)
  val foldr : (elem * 'a -> 'a) -> 'a -> vector -> 'a
  (** The first index and element that pass the test, if any. *)
  val findi : (int * elem -> bool) -> vector -> (int * elem) option
  (** The first element that passes the test, if any. *)
  val find : (elem -> bool) -> vector -> elem option
  (** Whether some element passes the test. Stops at the first that does. *)
  val exists : (elem -> bool) -> vector -> bool
  (** Whether every element passes the test. Stops at the first that fails. *)
  val all : (elem -> bool) -> vector -> bool
  (** Compares lexicographically, given an order on elements. *)
  val collate : (elem * elem -> order) -> vector * vector -> order
end

(** Vectors of bool. *)
structure BoolVector : MONO_VECTOR
  where type elem = bool
  where type vector = bool vector

(** Vectors of char. *)
structure CharVector : MONO_VECTOR
  where type elem = char
  where type vector = string

(** Vectors of WideChar.char. *)
structure WideCharVector : MONO_VECTOR
  where type elem = WideChar.char
  where type vector = WideString.string

(** Vectors of int. *)
structure IntVector : MONO_VECTOR
  where type elem = int
  where type vector = int vector

(** Vectors of Int8.int. *)
structure Int8Vector : MONO_VECTOR
  where type elem = Int8.int
  where type vector = Int8.int vector

(** Vectors of Int16.int. *)
structure Int16Vector : MONO_VECTOR
  where type elem = Int16.int
  where type vector = Int16.int vector

(** Vectors of Int31.int. *)
structure Int31Vector : MONO_VECTOR
  where type elem = Int31.int
  where type vector = Int31.int vector

(** Vectors of Int32.int. *)
structure Int32Vector : MONO_VECTOR
  where type elem = Int32.int
  where type vector = Int32.int vector

(** Vectors of Int64.int. *)
structure Int64Vector : MONO_VECTOR
  where type elem = Int64.int
  where type vector = Int64.int vector

(** Vectors of LargeInt.int. *)
structure LargeIntVector : MONO_VECTOR
  where type elem = LargeInt.int
  where type vector = LargeInt.int vector

(** Vectors of word. *)
structure WordVector : MONO_VECTOR
  where type elem = word
  where type vector = word vector

(** Vectors of Word8.word. *)
structure Word8Vector : MONO_VECTOR
  where type elem = Word8.word
  where type vector = Primitive.word8vector

(** Vectors of Word16.word. *)
structure Word16Vector : MONO_VECTOR
  where type elem = Word16.word
  where type vector = Word16.word vector

(** Vectors of Word31.word. *)
structure Word31Vector : MONO_VECTOR
  where type elem = Word31.word
  where type vector = Word31.word vector

(** Vectors of Word32.word. *)
structure Word32Vector : MONO_VECTOR
  where type elem = Word32.word
  where type vector = Word32.word vector

(** Vectors of Word64.word. *)
structure Word64Vector : MONO_VECTOR
  where type elem = Word64.word
  where type vector = Word64.word vector

(** Vectors of real. *)
structure RealVector : MONO_VECTOR
  where type elem = real
  where type vector = real vector

(** Vectors of Real32.real. *)
structure Real32Vector : MONO_VECTOR
  where type elem = Real32.real
  where type vector = Real32.real vector

(** Another name for IntVector. *)
structure Int63Vector = IntVector

(** Another name for WordVector. *)
structure Word63Vector = WordVector

(** Another name for Word64Vector. *)
structure LargeWordVector = Word64Vector

(** Another name for RealVector. *)
structure Real64Vector = RealVector

(** Another name for RealVector. *)
structure LargeRealVector = RealVector
