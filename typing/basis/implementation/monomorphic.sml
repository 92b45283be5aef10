(* The monomorphic sequences that are held as polymorphic ones. Only their types differ. *)

structure BoolVector = Vector
structure BoolVectorSlice = VectorSlice
structure BoolArray = Array
structure BoolArraySlice = ArraySlice
structure BoolArray2 = Array2

structure IntVector = Vector
structure IntVectorSlice = VectorSlice
structure IntArray = Array
structure IntArraySlice = ArraySlice
structure IntArray2 = Array2

structure Int8Vector = Vector
structure Int8VectorSlice = VectorSlice
structure Int8Array = Array
structure Int8ArraySlice = ArraySlice
structure Int8Array2 = Array2

structure Int16Vector = Vector
structure Int16VectorSlice = VectorSlice
structure Int16Array = Array
structure Int16ArraySlice = ArraySlice
structure Int16Array2 = Array2

structure Int31Vector = Vector
structure Int31VectorSlice = VectorSlice
structure Int31Array = Array
structure Int31ArraySlice = ArraySlice
structure Int31Array2 = Array2

structure Int32Vector = Vector
structure Int32VectorSlice = VectorSlice
structure Int32Array = Array
structure Int32ArraySlice = ArraySlice
structure Int32Array2 = Array2

structure Int63Vector = Vector
structure Int63VectorSlice = VectorSlice
structure Int63Array = Array
structure Int63ArraySlice = ArraySlice
structure Int63Array2 = Array2

structure Int64Vector = Vector
structure Int64VectorSlice = VectorSlice
structure Int64Array = Array
structure Int64ArraySlice = ArraySlice
structure Int64Array2 = Array2

structure LargeIntVector = Vector
structure LargeIntVectorSlice = VectorSlice
structure LargeIntArray = Array
structure LargeIntArraySlice = ArraySlice
structure LargeIntArray2 = Array2

structure WordVector = Vector
structure WordVectorSlice = VectorSlice
structure WordArray = Array
structure WordArraySlice = ArraySlice
structure WordArray2 = Array2

structure Word16Vector = Vector
structure Word16VectorSlice = VectorSlice
structure Word16Array = Array
structure Word16ArraySlice = ArraySlice
structure Word16Array2 = Array2

structure Word31Vector = Vector
structure Word31VectorSlice = VectorSlice
structure Word31Array = Array
structure Word31ArraySlice = ArraySlice
structure Word31Array2 = Array2

structure Word32Vector = Vector
structure Word32VectorSlice = VectorSlice
structure Word32Array = Array
structure Word32ArraySlice = ArraySlice
structure Word32Array2 = Array2

structure Word63Vector = Vector
structure Word63VectorSlice = VectorSlice
structure Word63Array = Array
structure Word63ArraySlice = ArraySlice
structure Word63Array2 = Array2

structure Word64Vector = Vector
structure Word64VectorSlice = VectorSlice
structure Word64Array = Array
structure Word64ArraySlice = ArraySlice
structure Word64Array2 = Array2

structure LargeWordVector = Vector
structure LargeWordVectorSlice = VectorSlice
structure LargeWordArray = Array
structure LargeWordArraySlice = ArraySlice
structure LargeWordArray2 = Array2

structure RealVector = Vector
structure RealVectorSlice = VectorSlice
structure RealArray = Array
structure RealArraySlice = ArraySlice
structure RealArray2 = Array2

structure Real32Vector = Vector
structure Real32VectorSlice = VectorSlice
structure Real32Array = Array
structure Real32ArraySlice = ArraySlice
structure Real32Array2 = Array2

structure Real64Vector = Vector
structure Real64VectorSlice = VectorSlice
structure Real64Array = Array
structure Real64ArraySlice = ArraySlice
structure Real64Array2 = Array2

structure LargeRealVector = Vector
structure LargeRealVectorSlice = VectorSlice
structure LargeRealArray = Array
structure LargeRealArraySlice = ArraySlice
structure LargeRealArray2 = Array2
