(* One functor puts each family of monomorphic sequences through the same checks. *)
functor Family (
    val name : string
    eqtype elem
    val elements : elem * elem * elem
    structure V : MONO_VECTOR where type elem = elem
    structure VS : MONO_VECTOR_SLICE where type elem = elem where type vector = V.vector
    structure A : MONO_ARRAY where type elem = elem where type vector = V.vector
    structure AS : MONO_ARRAY_SLICE where type elem = elem where type vector = V.vector
      where type array = A.array where type vector_slice = VS.slice
    structure A2 : MONO_ARRAY2 where type elem = elem where type vector = V.vector
  ) = struct
  val (x, y, z) = elements
  val v = V.fromList [x, y, z]
  val list = V.foldr op:: []
  fun after change = let val a = A.array (3, z) in change a; list (A.vector a) end

  val () = check name (fn () =>
    [list v = [x, y, z], list (V.update (v, 1, x)) = [x, x, z], V.length (V.concat [v, v]) = 6,
     list (V.mapi (fn (i, _) => V.sub (v, 2 - i)) v) = [z, y, x], list (V.concat []) = [],
     list (VS.concat [VS.slice (v, 2, NONE), VS.slice (v, 0, SOME 1)]) = [z, x],
     after (fn a => A.update (a, 0, x)) = [x, z, z],
     after (fn a => AS.copyVec {src = VS.slice (v, 0, SOME 2), dst = a, di = 1}) = [z, x, y],
     list (AS.vector (AS.slice (A.tabulate (3, fn i => V.sub (v, i)), 1, NONE))) = [y, z],
     A.fromList [x] <> A.fromList [x], raises Subscript (fn () => V.sub (v, 3)),
     raises Size (fn () => A.array (~1, x)),
     list (A2.column (A2.fromList [[x, y], [z, x]], 0)) = [x, z]])
end

structure T = Family (
  val name = "Char" type elem = char val elements = (#"a", #"\000", #"\255")
  structure V = CharVector structure VS = CharVectorSlice structure A = CharArray
  structure AS = CharArraySlice structure A2 = CharArray2)

structure T = Family (
  val name = "Word8" type elem = Word8.word val elements : elem * elem * elem = (0w1, 0w0, 0w255)
  structure V = Word8Vector structure VS = Word8VectorSlice structure A = Word8Array
  structure AS = Word8ArraySlice structure A2 = Word8Array2)

structure T = Family (
  val name = "Int" type elem = int val elements = (0, minInt, maxInt)
  structure V = IntVector structure VS = IntVectorSlice structure A = IntArray
  structure AS = IntArraySlice structure A2 = IntArray2)

structure T = Family (
  val name = "Word64" type elem = Word64.word
  val elements : elem * elem * elem = (0w0, 0w1, 0wxFFFFFFFFFFFFFFFF)
  structure V = Word64Vector structure VS = Word64VectorSlice structure A = Word64Array
  structure AS = Word64ArraySlice structure A2 = Word64Array2)

structure T = Family (
  val name = "WideChar" type elem = WideChar.char
  val elements = (WideChar.chr 0, WideChar.chr 955, WideChar.maxChar)
  structure V = WideCharVector structure VS = WideCharVectorSlice structure A = WideCharArray
  structure AS = WideCharArraySlice structure A2 = WideCharArray2)

val () = check "character vectors are strings" (fn () =>
  [CharVector.tabulate (2, fn i => chr (97 + i)) = "ab",
   CharArray.vector (CharArray.array (2, #"z")) = "zz",
   Substring.string (CharVectorSlice.slice ("abc", 1, NONE)) = "bc"])

val () = check "RealArray" (fn () =>
  [Real.== (RealArray.foldl op+ 0.0 (RealArray.tabulate (4, real)), 6.0),
   let val a = RealArray.array (1, 0.0) in a = a end])

val bytes = Word8Vector.fromList [0wx61, 0wx62, 0wxFF]

val () = check "Byte" (fn () =>
  [Byte.byteToChar 0wxFF = #"\255", Byte.charToByte #"a" = 0wx61,
   Byte.bytesToString bytes = "ab\255", Byte.stringToBytes "ab\255" = bytes,
   Byte.unpackStringVec (Word8VectorSlice.slice (bytes, 1, SOME 1)) = "b",
   let val a = Word8Array.array (3, 0wx2E)
   in
     Byte.packString (a, 1, Substring.extract ("xyz", 1, NONE));
     Byte.unpackString (Word8ArraySlice.full a) = ".yz"
   end,
   raises Subscript (fn () => Byte.packString (Word8Array.array (1, 0w0), 1, Substring.full "a"))])

val packed = Word8Vector.fromList [0wx01, 0wx02, 0wx03, 0wx04, 0wxF5, 0wxF6, 0wxF7, 0wxF8]
fun stored (size, store) =
  let val a = Word8Array.array (size, 0w0) in store a; Word8Array.vector a end

val () = check "PackWord" (fn () =>
  [PackWord16Big.subVec (packed, 1) = 0wx0304, PackWord16Little.subVec (packed, 1) = 0wx0403,
   PackWord32Big.subVecX (packed, 1) = 0wxFFFFFFFFF5F6F7F8,
   PackWord32Little.subVec (packed, 1) = 0wxF8F7F6F5,
   PackWord64Little.subVecX (packed, 0) = 0wxF8F7F6F504030201,
   stored (8, fn a => PackWord64Big.update (a, 0, 0wx01020304F5F6F7F8)) = packed,
   stored (3, fn a => PackWord16Little.update (a, 0, 0wx126261)) = Byte.stringToBytes "ab\000",
   raises Subscript (fn () => PackWord32Big.subVec (packed, 2)),
   raises Subscript (fn () => PackWord32Big.subVec (packed, maxInt)),
   raises Subscript (fn () => stored (3, fn a => PackWord16Big.update (a, 1, 0w0)))])

val () = check "PackReal" (fn () =>
  [PackRealBig.toBytes 1.0 = Byte.stringToBytes "\063\240\000\000\000\000\000\000",
   PackReal32Little.toBytes ~2.0 = Byte.stringToBytes "\000\000\000\192",
   Real.== (PackRealLittle.fromBytes (PackRealLittle.toBytes Math.pi), Math.pi),
   Real32.== (PackReal32Big.subVec (stored (8, fn a => PackReal32Big.update (a, 1, 0.1)), 1), 0.1),
   raises Subscript (fn () => PackRealBig.fromBytes bytes)])
