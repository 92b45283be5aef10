(* The monomorphic sequences that are held as polymorphic ones. Only their types differ. *)

functor VectorFor (type t) = struct
  open Vector
  type elem = t
  type vector = t vector
end

functor VectorSliceFor (type t) = struct
  open VectorSlice
  type elem = t
  type vector = t ValueLayout.vector
  type slice = t slice
end

functor ArrayFor (type t) = struct
  open Array
  type elem = t
  type vector = t vector
  type array = t array
end

functor ArraySliceFor (type t) = struct
  open ArraySlice
  type elem = t
  type vector = t ValueLayout.vector
  type vector_slice = vector * int * int
  type array = t ValueLayout.array
  type slice = t slice
end

functor Array2For (type t) = struct
  open Array2
  type elem = t
  type vector = t ValueLayout.vector
  type array = t array
  type region = t region
end

structure BoolVector = VectorFor (type t = bool)
structure BoolVectorSlice = VectorSliceFor (type t = bool)
structure BoolArray = ArrayFor (type t = bool)
structure BoolArraySlice = ArraySliceFor (type t = bool)
structure BoolArray2 = Array2For (type t = bool)

structure IntVector = VectorFor (type t = int)
structure IntVectorSlice = VectorSliceFor (type t = int)
structure IntArray = ArrayFor (type t = int)
structure IntArraySlice = ArraySliceFor (type t = int)
structure IntArray2 = Array2For (type t = int)

structure Int8Vector = VectorFor (type t = Primitive.int8)
structure Int8VectorSlice = VectorSliceFor (type t = Primitive.int8)
structure Int8Array = ArrayFor (type t = Primitive.int8)
structure Int8ArraySlice = ArraySliceFor (type t = Primitive.int8)
structure Int8Array2 = Array2For (type t = Primitive.int8)

structure Int16Vector = VectorFor (type t = Primitive.int16)
structure Int16VectorSlice = VectorSliceFor (type t = Primitive.int16)
structure Int16Array = ArrayFor (type t = Primitive.int16)
structure Int16ArraySlice = ArraySliceFor (type t = Primitive.int16)
structure Int16Array2 = Array2For (type t = Primitive.int16)

structure Int31Vector = VectorFor (type t = Primitive.int31)
structure Int31VectorSlice = VectorSliceFor (type t = Primitive.int31)
structure Int31Array = ArrayFor (type t = Primitive.int31)
structure Int31ArraySlice = ArraySliceFor (type t = Primitive.int31)
structure Int31Array2 = Array2For (type t = Primitive.int31)

structure Int32Vector = VectorFor (type t = Primitive.int32)
structure Int32VectorSlice = VectorSliceFor (type t = Primitive.int32)
structure Int32Array = ArrayFor (type t = Primitive.int32)
structure Int32ArraySlice = ArraySliceFor (type t = Primitive.int32)
structure Int32Array2 = Array2For (type t = Primitive.int32)

structure Int63Vector = VectorFor (type t = int)
structure Int63VectorSlice = VectorSliceFor (type t = int)
structure Int63Array = ArrayFor (type t = int)
structure Int63ArraySlice = ArraySliceFor (type t = int)
structure Int63Array2 = Array2For (type t = int)

structure Int64Vector = VectorFor (type t = Primitive.int64)
structure Int64VectorSlice = VectorSliceFor (type t = Primitive.int64)
structure Int64Array = ArrayFor (type t = Primitive.int64)
structure Int64ArraySlice = ArraySliceFor (type t = Primitive.int64)
structure Int64Array2 = Array2For (type t = Primitive.int64)

structure LargeIntVector = VectorFor (type t = Primitive.intinf)
structure LargeIntVectorSlice = VectorSliceFor (type t = Primitive.intinf)
structure LargeIntArray = ArrayFor (type t = Primitive.intinf)
structure LargeIntArraySlice = ArraySliceFor (type t = Primitive.intinf)
structure LargeIntArray2 = Array2For (type t = Primitive.intinf)

structure WordVector = VectorFor (type t = word)
structure WordVectorSlice = VectorSliceFor (type t = word)
structure WordArray = ArrayFor (type t = word)
structure WordArraySlice = ArraySliceFor (type t = word)
structure WordArray2 = Array2For (type t = word)

structure Word16Vector = VectorFor (type t = Primitive.word16)
structure Word16VectorSlice = VectorSliceFor (type t = Primitive.word16)
structure Word16Array = ArrayFor (type t = Primitive.word16)
structure Word16ArraySlice = ArraySliceFor (type t = Primitive.word16)
structure Word16Array2 = Array2For (type t = Primitive.word16)

structure Word31Vector = VectorFor (type t = Primitive.word31)
structure Word31VectorSlice = VectorSliceFor (type t = Primitive.word31)
structure Word31Array = ArrayFor (type t = Primitive.word31)
structure Word31ArraySlice = ArraySliceFor (type t = Primitive.word31)
structure Word31Array2 = Array2For (type t = Primitive.word31)

structure Word32Vector = VectorFor (type t = Primitive.word32)
structure Word32VectorSlice = VectorSliceFor (type t = Primitive.word32)
structure Word32Array = ArrayFor (type t = Primitive.word32)
structure Word32ArraySlice = ArraySliceFor (type t = Primitive.word32)
structure Word32Array2 = Array2For (type t = Primitive.word32)

structure Word63Vector = VectorFor (type t = word)
structure Word63VectorSlice = VectorSliceFor (type t = word)
structure Word63Array = ArrayFor (type t = word)
structure Word63ArraySlice = ArraySliceFor (type t = word)
structure Word63Array2 = Array2For (type t = word)

structure Word64Vector = VectorFor (type t = Primitive.word64)
structure Word64VectorSlice = VectorSliceFor (type t = Primitive.word64)
structure Word64Array = ArrayFor (type t = Primitive.word64)
structure Word64ArraySlice = ArraySliceFor (type t = Primitive.word64)
structure Word64Array2 = Array2For (type t = Primitive.word64)

structure LargeWordVector = VectorFor (type t = Primitive.word64)
structure LargeWordVectorSlice = VectorSliceFor (type t = Primitive.word64)
structure LargeWordArray = ArrayFor (type t = Primitive.word64)
structure LargeWordArraySlice = ArraySliceFor (type t = Primitive.word64)
structure LargeWordArray2 = Array2For (type t = Primitive.word64)

structure RealVector = VectorFor (type t = real)
structure RealVectorSlice = VectorSliceFor (type t = real)
structure RealArray = ArrayFor (type t = real)
structure RealArraySlice = ArraySliceFor (type t = real)
structure RealArray2 = Array2For (type t = real)

structure Real32Vector = VectorFor (type t = Primitive.real32)
structure Real32VectorSlice = VectorSliceFor (type t = Primitive.real32)
structure Real32Array = ArrayFor (type t = Primitive.real32)
structure Real32ArraySlice = ArraySliceFor (type t = Primitive.real32)
structure Real32Array2 = Array2For (type t = Primitive.real32)

structure Real64Vector = VectorFor (type t = real)
structure Real64VectorSlice = VectorSliceFor (type t = real)
structure Real64Array = ArrayFor (type t = real)
structure Real64ArraySlice = ArraySliceFor (type t = real)
structure Real64Array2 = Array2For (type t = real)

structure LargeRealVector = VectorFor (type t = real)
structure LargeRealVectorSlice = VectorSliceFor (type t = real)
structure LargeRealArray = ArrayFor (type t = real)
structure LargeRealArraySlice = ArraySliceFor (type t = real)
structure LargeRealArray2 = Array2For (type t = real)
