structure S = TextIO.StreamIO

(* Gives each of the pieces in turn, and only to readVec. *)
fun reader pieces =
  let
    val left = ref pieces
    fun read _ = case !left of [] => "" | "!" :: _ => raise Div | x :: rest => (left := rest; x)
  in
    TextPrimIO.RD
      {name = "pieces", chunkSize = 8, readVec = SOME read, readArr = NONE, readVecNB = NONE,
       readArrNB = NONE, block = NONE, canInput = NONE, avail = fn () => NONE, getPos = NONE,
       setPos = NONE, endPos = NONE, verifyPos = NONE, close = ignore, ioDesc = NONE}
  end

fun stream pieces = S.mkInstream (reader pieces, "")

val () = check "input is repeatable" (fn () =>
  let
    val s = stream ["ab", "c\nd", "", "e"]
    val (first, rest) = S.inputAll s
  in
    [first = "abc\nd", #1 (S.inputAll rest) = "e", #1 (S.input s) = "ab",
     #1 (S.inputN (s, 3)) = "abc", #1 (S.input (#2 (S.inputN (s, 9)))) = "e",
     S.endOfStream (#2 (S.inputN (s, 5))), Option.map #1 (S.inputLine s) = SOME "abc\n",
     S.canInput (s, 9) = SOME 5]
  end)

val () = check "taking the reader back" (fn () =>
  let
    val s = #2 (S.inputN (S.mkInstream (reader ["cd", "ef"], "ab"), 3))
    val (TextPrimIO.RD {readVec, ...}, unread) = S.getReader s
  in
    [unread = "d", #1 (S.inputAll s) = "d", valOf readVec 8 = "ef",
     failsWith IO.ClosedStream (fn () => S.getReader s)]
  end)

val () = check "what a reader cannot do" (fn () =>
  [failsWith Div (fn () => S.inputAll (stream ["a", "!"])),
   failsWith IO.NonblockingNotSupported (fn () => S.canInput (stream [], 1)),
   failsWith IO.RandomAccessNotSupported (fn () => S.filePosIn (stream []))])

(* Takes two characters at a time. *)
fun written mode action =
  calls (fn note =>
    let
      fun write slice =
        let val count = Int.min (2, Substring.size slice)
        in note (Substring.string (Substring.slice (slice, 0, SOME count))); count end
    in
      action (S.mkOutstream (TextPrimIO.WR
        {name = "pairs", chunkSize = 4, writeVec = SOME write, writeArr = NONE, writeVecNB = NONE,
         writeArrNB = NONE, block = NONE, canOutput = NONE, getPos = NONE, setPos = NONE,
         endPos = NONE, verifyPos = NONE, close = fn () => note "closed", ioDesc = NONE}, mode))
    end)

val () = check "buffering" (fn () =>
  [written IO.BLOCK_BUF (fn s => S.output (s, "a\n")) = [],
   written IO.BLOCK_BUF (fn s => (S.output (s, "abc"); S.closeOut s)) = ["ab", "c", "closed"],
   written IO.BLOCK_BUF (fn s => (S.output1 (s, #"a"); S.output (s, "bcdef")))
     = ["a", "bc", "de", "f"],
   written IO.LINE_BUF (fn s => app (fn c => S.output1 (s, c)) (explode "a\nb")) = ["a\n"],
   written IO.NO_BUF (fn s => S.output1 (s, #"a")) = ["a"],
   written IO.BLOCK_BUF (fn s => (S.output (s, "a"); S.setBufferMode (s, IO.NO_BUF))) = ["a"],
   written IO.BLOCK_BUF (fn s => (S.output (s, "a"); S.getWriter s)) = ["a"],
   failsWith IO.ClosedStream (fn () =>
     written IO.NO_BUF (fn s => (S.getWriter s; S.output (s, "a")))),
   failsWith IO.RandomAccessNotSupported (fn () => written IO.NO_BUF S.getPosOut)])

val () = check "primitive readers and writers" (fn () =>
  let
    val TextPrimIO.RD r = TextPrimIO.openVector "abcde"
    val TextPrimIO.WR w = TextPrimIO.nullWr ()
    val array = CharArray.array (3, #".")
  in
    [valOf (#readVec r) 1 = "a", valOf (#readArr r) (CharArraySlice.slice (array, 1, NONE)) = 2,
     CharArray.vector array = ".bc", #avail r () = SOME 2, valOf (#readVecNB r) 9 = SOME "de",
     (#close r (); raises IO.ClosedStream (fn () => valOf (#readVec r) 1)),
     valOf (#writeVec w) (Substring.full "abc") = 3,
     S.endOfStream (S.mkInstream (TextPrimIO.nullRd (), ""))]
  end)

structure IntPrimIO = PrimIO (
  structure Vector = IntVector structure VectorSlice = IntVectorSlice
  structure Array = IntArray structure ArraySlice = IntArraySlice
  val someElem = 0 type pos = int val compare = Int.compare)

structure IntIO = ImperativeIO (
  structure Vector = IntVector structure Array = IntArray
  structure StreamIO = StreamIO (
    structure PrimIO = IntPrimIO structure Vector = IntVector structure VectorSlice = IntVectorSlice
    structure Array = IntArray structure ArraySlice = IntArraySlice val someElem = 0))

val () = check "the functors" (fn () =>
  let
    val source = IntPrimIO.openVector (IntVector.fromList [2, 3])
    val s = IntIO.mkInstream (IntIO.StreamIO.mkInstream (source, IntVector.fromList [1]))
  in
    [IntIO.input1 s = SOME 1, IntVector.foldr op:: [] (IntIO.inputAll s) = [2, 3]]
  end)
