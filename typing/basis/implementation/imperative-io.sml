(* The ImperativeIO functor: a stream is a cell that holds a functional stream. *)

functor ImperativeIO (structure StreamIO : STREAM_IO) = struct
  structure StreamIO = StreamIO

  type vector = StreamIO.vector
  type elem = StreamIO.elem
  type instream = StreamIO.instream ref
  type outstream = StreamIO.outstream ref

  fun mkInstream stream : instream = ref stream
  fun getInstream (cell : instream) = !cell
  fun setInstream (cell : instream, stream) = cell := stream

  local
    fun advance (cell : instream, (result, rest)) = (cell := rest; result)
  in
    fun input cell = advance (cell, StreamIO.input (!cell))
    fun inputN (cell, count) = advance (cell, StreamIO.inputN (!cell, count))
    fun inputAll cell = advance (cell, StreamIO.inputAll (!cell))
  end

  (* Unlike its functional counterpart, this moves past an end of stream. *)
  fun input1 cell =
    case StreamIO.input1 (!cell) of
      SOME (element, rest) => (cell := rest; SOME element)
    | NONE => (ignore (input cell); NONE)

  fun lookahead (cell : instream) =
    case StreamIO.input1 (!cell) of
      SOME (element, _) => SOME element
    | NONE => NONE

  fun canInput (cell : instream, count) = StreamIO.canInput (!cell, count)
  fun endOfStream (cell : instream) = StreamIO.endOfStream (!cell)

  (* What was buffered is dropped, so that the stream stays at its end. *)
  fun closeIn cell =
    (StreamIO.closeIn (!cell); while not (endOfStream cell) do ignore (inputAll cell))

  fun output (cell : outstream, elements) = StreamIO.output (!cell, elements)
  fun output1 (cell : outstream, element) = StreamIO.output1 (!cell, element)
  fun flushOut (cell : outstream) = StreamIO.flushOut (!cell)
  fun closeOut (cell : outstream) = StreamIO.closeOut (!cell)

  fun mkOutstream stream : outstream = ref stream
  fun getOutstream cell = (flushOut cell; !cell)
  fun setOutstream (cell, stream) = (flushOut cell; cell := stream)
  fun getPosOut (cell : outstream) = StreamIO.getPosOut (!cell)
  fun setPosOut (cell : outstream, position) = cell := StreamIO.setPosOut position
end
