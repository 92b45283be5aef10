(* The Unsafe structure. Its operations check their arguments after all, so that no program can
   crash the machine. *)

functor UnsafeFamily (structure Layout : LAYOUT val zero : Layout.elem) = struct
  structure Vector = struct
    val sub = Layout.vectorSub
    val update = Primitive.vector_overwrite
    fun create count = Primitive.sequence_repeat (Layout.emptyVector, count, zero)
  end

  structure Array = struct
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
    fun alloc count = create (count, ())
  end

  structure Of = UnsafeFamily (structure Layout = ValueLayout val zero = false)
  structure BoolVector = Of.Vector and BoolArray = Of.Array

  structure Of = UnsafeFamily (structure Layout = CharLayout val zero = #"\000")
  structure CharVector = Of.Vector and CharArray = Of.Array

  structure Of = UnsafeFamily (structure Layout = ValueLayout val zero = 0)
  structure IntVector = Of.Vector and IntArray = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ValueLayout
    val zero = (0 : Primitive.int8))
  structure Int8Vector = Of.Vector and Int8Array = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ValueLayout
    val zero = (0 : Primitive.int16))
  structure Int16Vector = Of.Vector and Int16Array = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ValueLayout
    val zero = (0 : Primitive.int32))
  structure Int32Vector = Of.Vector and Int32Array = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ValueLayout
    val zero = (0 : Primitive.int64))
  structure Int64Vector = Of.Vector and Int64Array = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ValueLayout
    val zero = (0 : Primitive.intinf))
  structure LargeIntVector = Of.Vector and LargeIntArray = Of.Array

  structure Of = UnsafeFamily (structure Layout = ValueLayout val zero = 0w0)
  structure WordVector = Of.Vector and WordArray = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ByteLayout
    val zero = (0w0 : Primitive.word8))
  structure Word8Vector = Of.Vector and Word8Array = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ValueLayout
    val zero = (0w0 : Primitive.word16))
  structure Word16Vector = Of.Vector and Word16Array = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ValueLayout
    val zero = (0w0 : Primitive.word32))
  structure Word32Vector = Of.Vector and Word32Array = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ValueLayout
    val zero = (0w0 : Primitive.word64))
  structure Word64Vector = Of.Vector and Word64Array = Of.Array
  structure LargeWordVector = Of.Vector and LargeWordArray = Of.Array

  structure Of = UnsafeFamily (structure Layout = ValueLayout val zero = 0.0)
  structure RealVector = Of.Vector and RealArray = Of.Array
  structure Real64Vector = Of.Vector and Real64Array = Of.Array
  structure LargeRealVector = Of.Vector and LargeRealArray = Of.Array

  structure Of = UnsafeFamily (
    structure Layout = ValueLayout
    val zero = (0.0 : Primitive.real32))
  structure Real32Vector = Of.Vector and Real32Array = Of.Array

  structure PackWord16Big = PackWord16Big and PackWord16Little = PackWord16Little
  structure PackWord32Big = PackWord32Big and PackWord32Little = PackWord32Little
  structure PackWord64Big = PackWord64Big and PackWord64Little = PackWord64Little
  structure PackRealBig = PackRealBig and PackRealLittle = PackRealLittle
  structure PackReal32Big = PackReal32Big and PackReal32Little = PackReal32Little
  structure PackReal64Big = PackReal64Big and PackReal64Little = PackReal64Little

  val realToBits = Primitive.real_to_bits
  val boxed = Primitive.is_boxed
  fun cast x = x

  local
    val variable = ref ()
  in
    fun getVar () = !variable
    fun setVar x = variable := x
  end
end
