(* The Unsafe structure. Its operations check their arguments after all, so that no program can
   crash the machine. *)

functor UnsafeFamily (structure Layout : LAYOUT type t val zero : t Layout.elem) = struct
  structure Vector = struct
    type elem = t Layout.elem
    type vector = t Layout.vector

    val sub = Layout.vectorSub
    val update = Primitive.vector_overwrite
    fun create count = Primitive.sequence_repeat (Layout.emptyVector, count, zero)
  end

  structure Array = struct
    type elem = t Layout.elem
    type array = t Layout.array

    val sub = Layout.arraySub
    val update = Layout.arrayUpdate
    fun create count = Primitive.sequence_repeat (Layout.emptyArray, count, zero)
  end
end

structure Unsafe = struct
  structure Vector = struct
    val sub = Primitive.vector_sub
    fun create (count, elements) = vector (List.take (elements, count))
  end

  structure Array = struct
    val sub = Primitive.array_sub
    val update = Primitive.array_update
    fun create (count, x) = Primitive.sequence_repeat (ValueLayout.emptyArray, count, x)
    fun alloc count = create (count, Primitive.cast ())
  end

  structure Of = UnsafeFamily (structure Layout = ValueLayout type t = bool val zero = false)
  structure BoolVector = Of.Vector and BoolArray = Of.Array

  structure Of = UnsafeFamily (structure Layout = CharLayout type t = char val zero = #"\000")
  structure CharVector = Of.Vector and CharArray = Of.Array

  structure Of = UnsafeFamily (structure Layout = ValueLayout type t = int val zero = 0)
  structure IntVector = Of.Vector and IntArray = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ValueLayout
    type t = Primitive.int8 val zero : t = 0)
  structure Int8Vector = Of.Vector and Int8Array = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ValueLayout
    type t = Primitive.int16 val zero : t = 0)
  structure Int16Vector = Of.Vector and Int16Array = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ValueLayout
    type t = Primitive.int32 val zero : t = 0)
  structure Int32Vector = Of.Vector and Int32Array = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ValueLayout
    type t = Primitive.int64 val zero : t = 0)
  structure Int64Vector = Of.Vector and Int64Array = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ValueLayout
    type t = Primitive.intinf val zero : t = 0)
  structure LargeIntVector = Of.Vector and LargeIntArray = Of.Array

  structure Of = UnsafeFamily (structure Layout = ValueLayout type t = word val zero = 0w0)
  structure WordVector = Of.Vector and WordArray = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ByteLayout
    type t = Primitive.word8 val zero : t = 0w0)
  structure Word8Vector = Of.Vector and Word8Array = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ValueLayout
    type t = Primitive.word16 val zero : t = 0w0)
  structure Word16Vector = Of.Vector and Word16Array = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ValueLayout
    type t = Primitive.word32 val zero : t = 0w0)
  structure Word32Vector = Of.Vector and Word32Array = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ValueLayout
    type t = Primitive.word64 val zero : t = 0w0)
  structure Word64Vector = Of.Vector and Word64Array = Of.Array
  structure LargeWordVector = Of.Vector and LargeWordArray = Of.Array

  structure Of = UnsafeFamily (structure Layout = ValueLayout type t = real val zero = 0.0)
  structure RealVector = Of.Vector and RealArray = Of.Array
  structure Real64Vector = Of.Vector and Real64Array = Of.Array
  structure LargeRealVector = Of.Vector and LargeRealArray = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ValueLayout
    type t = Primitive.real32 val zero : t = 0.0)
  structure Real32Vector = Of.Vector and Real32Array = Of.Array

  structure PackWord16Big = PackWord16Big and PackWord16Little = PackWord16Little
  structure PackWord32Big = PackWord32Big and PackWord32Little = PackWord32Little
  structure PackWord64Big = PackWord64Big and PackWord64Little = PackWord64Little
  structure PackRealBig = PackRealBig and PackRealLittle = PackRealLittle
  structure PackReal32Big = PackReal32Big and PackReal32Little = PackReal32Little
  structure PackReal64Big = PackReal64Big and PackReal64Little = PackReal64Little

  val realToBits = Primitive.real_to_bits
  val boxed = Primitive.is_boxed
  val cast = Primitive.cast

  local
    val variable = ref ()
  in
    fun getVar () = cast (!variable)
    fun setVar x = variable := cast x
  end
end
