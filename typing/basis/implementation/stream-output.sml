(* Buffered output streams. Those still open when the program ends are flushed. *)

functor OutputStreams (
    include DEVICES
    val someElem : PrimIO.elem
    val isNewline : PrimIO.elem -> bool
    val hasNewline : PrimIO.vector -> bool
  ) = struct
  datatype state = Active | Terminated | Closed

  datatype outstream = Stream of
    {writer : PrimIO.writer,
     augmented : PrimIO.writer,
     buffer : Array.array,
     used : int ref,
     mode : IO.buffer_mode ref,
     state : state ref,
     registration : AtExit.registration}

  type writer = PrimIO.writer
  type out_pos = outstream * PrimIO.pos

  local
    fun fail (Stream {writer = PrimIO.WR {name, ...}, ...}, function, cause) =
      raise IO.Io {name = name, function = function, cause = cause}

    fun require (SOME operation, _) = operation
      | require (NONE, missing) = raise missing

    fun checkActive (Stream {state = ref Active, ...}, _) = ()
      | checkActive (stream, function) = fail (stream, function, IO.ClosedStream)

    (* A writer may take less than it is offered. *)
    fun writeAll (write, slice, count) =
      let
        val write = require (write, IO.BlockingNotSupported)
        fun loop done =
          if done < count then loop (done + write (slice (done, SOME (count - done)))) else ()
      in
        loop 0
      end

    fun writeThrough (stream as Stream {augmented = PrimIO.WR w, ...}, function, elements) =
      writeAll (#writeVec w, fn (start, count) => VectorSlice.slice (elements, start, count),
                Vector.length elements)
      handle cause => fail (stream, function, cause)

    (* The buffer is emptied first: after a failure, data may be lost but is never repeated. *)
    fun flush (Stream {used = ref 0, ...}, _) = ()
      | flush (stream as Stream {augmented = PrimIO.WR w, buffer, used, ...}, function) =
          writeAll (#writeArr w, fn (start, count) => ArraySlice.slice (buffer, start, count),
                    !used before used := 0)
          handle cause => fail (stream, function, cause)

    fun flushActive (stream, function) = (checkActive (stream, function); flush (stream, function))

    fun retire (Stream {state, registration, ...}, final) =
      (state := final; AtExit.forget registration)
  in
    fun output (stream as Stream {buffer, used, mode, ...}, elements) =
      let
        val count = Vector.length elements
      in
        checkActive (stream, "output");
        if !used + count > Array.length buffer then flush (stream, "output") else ();
        if count > Array.length buffer then writeThrough (stream, "output", elements)
        else (Array.copyVec {src = elements, dst = buffer, di = !used}; used := !used + count);
        case !mode of
          IO.BLOCK_BUF => ()
        | IO.LINE_BUF => if hasNewline elements then flush (stream, "output") else ()
        | IO.NO_BUF => flush (stream, "output")
      end

    fun output1 (stream as Stream {buffer, used, mode, ...}, element) =
      ( checkActive (stream, "output1");
        if !used = Array.length buffer then flush (stream, "output1") else ();
        Array.update (buffer, !used, element);
        used := !used + 1;
        case !mode of
          IO.BLOCK_BUF => ()
        | IO.LINE_BUF => if isNewline element then flush (stream, "output1") else ()
        | IO.NO_BUF => flush (stream, "output1") )

    fun flushOut stream = flush (stream, "flushOut")

    fun closeOut (Stream {state = ref Closed, ...}) = ()
      | closeOut (stream as Stream {writer = PrimIO.WR {close, ...}, ...}) =
          ( flush (stream, "closeOut");
            retire (stream, Closed);
            close () handle cause => fail (stream, "closeOut", cause) )

    fun mkOutstream (writer as PrimIO.WR {chunkSize, ...}, mode) =
      let
        val registration = AtExit.registration ()
        val stream =
          Stream {writer = writer, augmented = PrimIO.augmentWriter writer,
                  buffer = Array.array (Int.max (1, chunkSize), someElem), used = ref 0,
                  mode = ref mode, state = ref Active, registration = registration}
      in
        AtExit.register (registration, fn () => closeOut stream);
        stream
      end

    (* Leaves the stream open at the end of the program, for those that others are yet to use. *)
    fun flushOnlyAtExit (stream as Stream {registration, ...}) =
      (AtExit.forget registration; AtExit.register (registration, fn () => flushOut stream))

    fun getWriter (stream as Stream {writer, mode, ...}) =
      (flushActive (stream, "getWriter"); retire (stream, Terminated); (writer, !mode))

    fun getBufferMode (Stream {mode, ...}) = !mode

    fun setBufferMode (stream as Stream {mode, ...}, new) =
      (if new = IO.NO_BUF then flush (stream, "setBufferMode") else (); mode := new)

    fun getPosOut (stream as Stream {writer = PrimIO.WR {getPos, ...}, ...}) : out_pos =
      ( flushActive (stream, "getPosOut");
        (stream, require (getPos, IO.RandomAccessNotSupported) ())
        handle cause => fail (stream, "getPosOut", cause) )

    fun setPosOut (stream as Stream {writer = PrimIO.WR {setPos, ...}, ...}, position) =
      ( flushActive (stream, "setPosOut");
        require (setPos, IO.RandomAccessNotSupported) position
        handle cause => fail (stream, "setPosOut", cause);
        stream )

    fun filePosOut ((_, position) : out_pos) = position
  end
end
