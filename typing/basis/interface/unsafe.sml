(* The commonly used parts of the Unsafe structures of SML/NJ and MLton. *)

(** Monomorphic vectors without bounds checks. *)
signature UNSAFE_MONO_VECTOR = sig
  type vector
  type elem
  val sub : vector * int -> elem
  val update : vector * int * elem -> unit
  val create : int -> vector
end

(** Monomorphic arrays without bounds checks. *)
signature UNSAFE_MONO_ARRAY = sig
  type array
  type elem
  val sub : array * int -> elem
  val update : array * int * elem -> unit
  val create : int -> array
end

(** Operations that skip bounds checks or type checks. *)
signature UNSAFE = sig
  structure Vector : sig
    (** The element at an index, which is not checked. *)
    val sub : 'a vector * int -> 'a
    (** A vector from a length and a list of that length. *)
    val create : int * 'a list -> 'a vector
  end

  structure Array : sig
    (** The element at an index, which is not checked. *)
    val sub : 'a array * int -> 'a
    (** Stores an element at an index, which is not checked. *)
    val update : 'a array * int * 'a -> unit
    (** A new array of n copies of a value; n is not checked. *)
    val create : int * '_a -> '_a array
    (** A new array whose elements are not initialised. *)
    val alloc : int -> '_a array
  end

  structure BoolVector : UNSAFE_MONO_VECTOR
    where type vector = BoolVector.vector
    where type elem = BoolVector.elem
  structure BoolArray : UNSAFE_MONO_ARRAY
    where type array = BoolArray.array
    where type elem = BoolArray.elem
  structure CharVector : UNSAFE_MONO_VECTOR
    where type vector = CharVector.vector
    where type elem = CharVector.elem
  structure CharArray : UNSAFE_MONO_ARRAY
    where type array = CharArray.array
    where type elem = CharArray.elem
  structure IntVector : UNSAFE_MONO_VECTOR
    where type vector = IntVector.vector
    where type elem = IntVector.elem
  structure IntArray : UNSAFE_MONO_ARRAY
    where type array = IntArray.array
    where type elem = IntArray.elem
  structure Int8Vector : UNSAFE_MONO_VECTOR
    where type vector = Int8Vector.vector
    where type elem = Int8Vector.elem
  structure Int8Array : UNSAFE_MONO_ARRAY
    where type array = Int8Array.array
    where type elem = Int8Array.elem
  structure Int16Vector : UNSAFE_MONO_VECTOR
    where type vector = Int16Vector.vector
    where type elem = Int16Vector.elem
  structure Int16Array : UNSAFE_MONO_ARRAY
    where type array = Int16Array.array
    where type elem = Int16Array.elem
  structure Int32Vector : UNSAFE_MONO_VECTOR
    where type vector = Int32Vector.vector
    where type elem = Int32Vector.elem
  structure Int32Array : UNSAFE_MONO_ARRAY
    where type array = Int32Array.array
    where type elem = Int32Array.elem
  structure Int64Vector : UNSAFE_MONO_VECTOR
    where type vector = Int64Vector.vector
    where type elem = Int64Vector.elem
  structure Int64Array : UNSAFE_MONO_ARRAY
    where type array = Int64Array.array
    where type elem = Int64Array.elem
  structure LargeIntVector : UNSAFE_MONO_VECTOR
    where type vector = LargeIntVector.vector
    where type elem = LargeIntVector.elem
  structure LargeIntArray : UNSAFE_MONO_ARRAY
    where type array = LargeIntArray.array
    where type elem = LargeIntArray.elem
  structure WordVector : UNSAFE_MONO_VECTOR
    where type vector = WordVector.vector
    where type elem = WordVector.elem
  structure WordArray : UNSAFE_MONO_ARRAY
    where type array = WordArray.array
    where type elem = WordArray.elem
  structure Word8Vector : UNSAFE_MONO_VECTOR
    where type vector = Word8Vector.vector
    where type elem = Word8Vector.elem
  structure Word8Array : UNSAFE_MONO_ARRAY
    where type array = Word8Array.array
    where type elem = Word8Array.elem
  structure Word16Vector : UNSAFE_MONO_VECTOR
    where type vector = Word16Vector.vector
    where type elem = Word16Vector.elem
  structure Word16Array : UNSAFE_MONO_ARRAY
    where type array = Word16Array.array
    where type elem = Word16Array.elem
  structure Word32Vector : UNSAFE_MONO_VECTOR
    where type vector = Word32Vector.vector
    where type elem = Word32Vector.elem
  structure Word32Array : UNSAFE_MONO_ARRAY
    where type array = Word32Array.array
    where type elem = Word32Array.elem
  structure Word64Vector : UNSAFE_MONO_VECTOR
    where type vector = Word64Vector.vector
    where type elem = Word64Vector.elem
  structure Word64Array : UNSAFE_MONO_ARRAY
    where type array = Word64Array.array
    where type elem = Word64Array.elem
  structure LargeWordVector : UNSAFE_MONO_VECTOR
    where type vector = LargeWordVector.vector
    where type elem = LargeWordVector.elem
  structure LargeWordArray : UNSAFE_MONO_ARRAY
    where type array = LargeWordArray.array
    where type elem = LargeWordArray.elem
  structure RealVector : UNSAFE_MONO_VECTOR
    where type vector = RealVector.vector
    where type elem = RealVector.elem
  structure RealArray : UNSAFE_MONO_ARRAY
    where type array = RealArray.array
    where type elem = RealArray.elem
  structure Real32Vector : UNSAFE_MONO_VECTOR
    where type vector = Real32Vector.vector
    where type elem = Real32Vector.elem
  structure Real32Array : UNSAFE_MONO_ARRAY
    where type array = Real32Array.array
    where type elem = Real32Array.elem
  structure Real64Vector : UNSAFE_MONO_VECTOR
    where type vector = Real64Vector.vector
    where type elem = Real64Vector.elem
  structure Real64Array : UNSAFE_MONO_ARRAY
    where type array = Real64Array.array
    where type elem = Real64Array.elem
  structure LargeRealVector : UNSAFE_MONO_VECTOR
    where type vector = LargeRealVector.vector
    where type elem = LargeRealVector.elem
  structure LargeRealArray : UNSAFE_MONO_ARRAY
    where type array = LargeRealArray.array
    where type elem = LargeRealArray.elem

  structure PackWord16Big : PACK_WORD
  structure PackWord16Little : PACK_WORD
  structure PackWord32Big : PACK_WORD
  structure PackWord32Little : PACK_WORD
  structure PackWord64Big : PACK_WORD
  structure PackWord64Little : PACK_WORD
  structure PackRealBig : PACK_REAL where type real = real
  structure PackRealLittle : PACK_REAL where type real = real
  structure PackReal32Big : PACK_REAL where type real = Real32.real
  structure PackReal32Little : PACK_REAL where type real = Real32.real
  structure PackReal64Big : PACK_REAL where type real = real
  structure PackReal64Little : PACK_REAL where type real = real

  val realToBits : real -> Word64.word
  val getHdlr : unit -> '_a cont
  val setHdlr : 'a cont -> unit
  val getVar : unit -> 'a
  val setVar : 'a -> unit
  val blastRead : Word8Vector.vector -> 'a
  val blastWrite : 'a -> Word8Vector.vector
  (** Whether the value is represented by a pointer. *)
  val boxed : 'a -> bool
  (** Gives a value any type, with no check and no conversion. *)
  val cast : 'a -> 'b
  val topLevelCont : unit cont ref
end

(** Operations that skip bounds checks or type checks. *)
structure Unsafe : UNSAFE
