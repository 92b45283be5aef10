open TextIO

fun using (opener, path) write = let val s = opener path in write s; closeOut s end
fun contents path = let val s = openIn path in inputAll s before closeIn s end

val () = check "writing" (fn () =>
  [(using (openOut, "text") (fn s => (output (s, "one\n"); output1 (s, #"t"))); contents "text")
     = "one\nt",
   (using (openAppend, "text") (fn s => outputSubstr (s, Substring.extract ("two", 1, NONE)));
    contents "text") = "one\ntwo"])

val () = check "reading" (fn () =>
  let
    val s = openIn "text"
  in
    [lookahead s = SOME #"o", input1 s = SOME #"o", inputN (s, 0) = "", inputN (s, 1) = "n",
     canInput (s, 2) = SOME 2, inputLine s = SOME "e\n", not (endOfStream s),
     inputLine s = SOME "two\n", endOfStream s, inputLine s = NONE, input s = "",
     raises Size (fn () => inputN (s, ~1))]
  end)

val () = check "a file that grows after its end" (fn () =>
  let
    val s = openIn "text"
  in
    [inputAll s = "one\ntwo", input1 s = NONE,
     (using (openAppend, "text") (fn out => output (out, "!")); input1 s = SOME #"!")]
  end)

val () = check "text longer than a buffer" (fn () =>
  let
    val long = StringCvt.padLeft #"x" 200000 "\n"
    val () = using (openOut, "long") (fn s => app (fn text => output (s, text)) ["a", long, long])
    val s = openIn "long"
  in
    [inputLine s = SOME ("a" ^ long), inputN (s, 199999) ^ inputAll s = long]
  end)

val () = check "closed streams" (fn () =>
  let
    val (source, sink) = (openIn "text", openOut "empty")
  in
    ignore (input1 source); closeIn source; closeIn source; closeOut sink; closeOut sink;
    flushOut sink;
    [input source = "", failsWith IO.ClosedStream (fn () => output (sink, "")),
     failsWith IO.ClosedStream (fn () => output1 (sink, #"a"))]
  end)

val () = check "files that cannot be opened" (fn () =>
  [(ignore (openIn "absent"); false)
     handle IO.Io {name = "absent", function = "openIn", cause = OS.SysErr _} => true,
   failsWith (OS.SysErr ("", NONE)) (fn () => openOut ".")])

val () = check "scanStream" (fn () =>
  let
    val s = openString " 12 x"
  in
    [scanStream (Int.scan StringCvt.DEC) s = SOME 12, scanStream Bool.scan s = NONE, input s = " x"]
  end)

val () = check "print follows a redirection" (fn () =>
  let
    val saved = getOutstream stdOut
  in
    using (openOut, "printed") (fn s => (setOutstream (stdOut, getOutstream s); print "moved"));
    setOutstream (stdOut, saved);
    [contents "printed" = "moved"]
  end)

val () = check "standard input" (fn () =>
  [inputLine stdIn = SOME "first line\n", inputAll stdIn = "rest", endOfStream stdIn])

val () = check "binary files and positions" (fn () =>
  let
    val out = BinIO.openOut "binary"
    val () = BinIO.output (out, Byte.stringToBytes "\000\255")
    val mark = BinIO.getPosOut out
    val () = BinIO.output (out, Byte.stringToBytes "abc")
    val () = (BinIO.setPosOut (out, mark); BinIO.output1 (out, 0wx7A); BinIO.closeOut out)
    val source = BinIO.openIn "binary"
    fun position () = BinIO.StreamIO.filePosIn (BinIO.getInstream source)
  in
    [BinIO.StreamIO.filePosOut mark = 2, position () = 0, BinIO.input1 source = SOME 0w0,
     position () = 1, Byte.bytesToString (BinIO.inputAll source) = "\255zbc", position () = 5]
  end)
