(* TextIO and WideTextIO, with their PrimIO structures. *)

functor TextIOOf (
    eqtype elem
    structure Encoding : ENCODING
    eqtype array
    include DEVICES
      where type Vector.elem = elem
      where type Vector.vector = Encoding.vector
      where type VectorSlice.slice = Encoding.vector * int * int
      where type Array.array = array
      where type ArraySlice.slice = array * int * int
      where type PrimIO.pos = Primitive.int64
    val newline : Vector.elem
  ) = struct
  structure Streams = struct
    structure Input = InputStreams (
      structure PrimIO = PrimIO
      structure Vector = Vector
      structure VectorSlice = VectorSlice)

    structure Output = OutputStreams (
      structure PrimIO = PrimIO
      structure Vector = Vector
      structure VectorSlice = VectorSlice
      structure Array = Array
      structure ArraySlice = ArraySlice
      val someElem = newline
      fun isNewline c = c = newline
      fun hasNewline text = Primitive.text_contains (text, newline))

    open Input Output

    val lineEnd = Vector.fromList [newline]

    fun afterNewline (text, start) =
      case Primitive.text_find (lineEnd, text, start, Vector.length text - start) of
        ~1 => NONE
      | index => SOME (index + 1)

    fun inputLine stream =
      let
        val (line, rest) = inputThrough ("inputLine", afterNewline, stream)
        val size = Vector.length line
      in
        if size = 0 then NONE
        else if Vector.sub (line, size - 1) = newline then SOME (line, rest)
        else SOME (Primitive.text_append (line, lineEnd), rest)
      end

    fun outputSubstr (stream, part) = output (stream, VectorSlice.vector part)
  end

  structure Files = FileStreams (
    structure Encoding = Encoding type array = array structure PrimIO = PrimIO)
  structure Imperative = ImperativeIO (structure StreamIO = Streams)
  open Imperative
  structure StreamIO = Streams

  fun scanStream scan cell =
    case scan Streams.input1 (!cell) of
      SOME (result, rest) => (cell := rest; SOME result)
    | NONE => NONE

  fun inputLine cell =
    case Streams.inputLine (!cell) of
      SOME (line, rest) => (cell := rest; SOME line)
    | NONE => (ignore (input cell); NONE)

  fun outputSubstr (cell, part) = Streams.outputSubstr (!cell, part)

  local
    fun reading reader = mkInstream (Streams.mkInstream (reader, Vector.fromList []))

    fun standard (name, descriptor, mode) =
      let val stream = Streams.mkOutstream (Files.writer (name, descriptor, "device"), mode)
      in Streams.flushOnlyAtExit stream; mkOutstream stream end

    (* A run that goes wrong or meets a limit flushes nothing, so little is held back. *)
    val outputMode = if Primitive.is_sandboxed () then IO.NO_BUF else IO.LINE_BUF
  in
    fun openIn name = reading (Files.openIn name)
    fun openString text = reading (PrimIO.openVector text)
    fun openOut name = mkOutstream (Streams.mkOutstream (Files.openOut name))
    fun openAppend name = mkOutstream (Streams.mkOutstream (Files.openAppend name))

    val stdIn = reading (Files.reader ("<stdIn>", 0, "device"))
    val stdOut = standard ("<stdOut>", 1, outputMode)
    val stdErr = standard ("<stdErr>", 2, IO.NO_BUF)
  end

  fun print text = (output (stdOut, text); flushOut stdOut)
end

structure TextPrimIO = PrimIO (
  structure Vector = CharVector
  structure VectorSlice = CharVectorSlice
  structure Array = CharArray
  structure ArraySlice = CharArraySlice
  val someElem = #" "
  type pos = Primitive.int64
  val compare = Ordered.compare)

structure TextIO = struct
  structure Narrow = TextIOOf (
    type elem = char
    type array = CharArray.array
    structure PrimIO = TextPrimIO
    structure Vector = CharVector
    structure VectorSlice = CharVectorSlice
    structure Array = CharArray
    structure ArraySlice = CharArraySlice
    structure Encoding = ByteEncoding
    val newline = #"\n")
  open Narrow

  val () = printer := print
end

structure WideTextPrimIO = PrimIO (
  structure Vector = WideCharVector
  structure VectorSlice = WideCharVectorSlice
  structure Array = WideCharArray
  structure ArraySlice = WideCharArraySlice
  val someElem = (#" " : Primitive.widechar)
  type pos = Primitive.int64
  val compare = Ordered.compare)

structure WideTextIO = TextIOOf (
  type elem = Primitive.widechar
  type array = WideCharArray.array
  structure PrimIO = WideTextPrimIO
  structure Vector = WideCharVector
  structure VectorSlice = WideCharVectorSlice
  structure Array = WideCharArray
  structure ArraySlice = WideCharArraySlice
  structure Encoding = Utf8Encoding
  val newline = (#"\n" : Primitive.widechar))
