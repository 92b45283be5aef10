(* Readers and writers on the system's descriptors, and the opening of files. *)

(* How elements travel through a descriptor. *)
signature ENCODING = sig
  type vector

  (* At most this many elements, and none only at the end. *)
  val read : int * int -> vector

  (* From a vector or an array. Returns how many elements were written. *)
  val write : int * ('sequence * int * int) -> int
end

structure ByteEncoding = struct
  type vector = string

  val read = Primitive.descriptor_read
  fun write (descriptor, (bytes, start, count)) =
    Primitive.descriptor_write (descriptor, bytes, start, count)
end

structure Utf8Encoding = struct
  type vector = Primitive.widestring

  local
    fun isContinuation c = #"\128" <= c andalso c < #"\192"
    fun sequenceLength c =
      if c < #"\192" then 1 else if c < #"\224" then 2 else if c < #"\240" then 3 else 4

    (* How many more bytes the last character needs. *)
    fun missing bytes =
      let
        fun loop present =
          if present > size bytes orelse present = 4 then 0
          else
            let val c = Primitive.string_sub (bytes, size bytes - present)
            in if isContinuation c then loop (present + 1) else sequenceLength c - present end
      in
        loop 1
      end

    fun complete (descriptor, bytes) =
      case Primitive.descriptor_read (descriptor, missing bytes) of
        "" => bytes
      | more => complete (descriptor, bytes ^ more)
  in
    fun read (descriptor, limit) =
      Primitive.wide_decode (complete (descriptor, Primitive.descriptor_read (descriptor, limit)))
  end

  fun write (descriptor, (characters, start, count)) =
    let
      val text = Primitive.sequence_extract (WideLayout.emptyVector, characters, start, count)
      val bytes = Primitive.wide_encode text
      fun loop done =
        if done = size bytes then count
        else loop (done + Primitive.descriptor_write (descriptor, bytes, done, size bytes - done))
    in
      loop 0
    end
end

functor FileStreams (
    structure Encoding : ENCODING
    type array
    structure PrimIO : PRIM_IO
      where type vector = Encoding.vector
      where type vector_slice = Encoding.vector * int * int
      where type array_slice = array * int * int
      where type pos = Primitive.int64
  ) = struct
  local
    val (readChunk, writeChunk) = (65536, 8192)
    val (inputEvent, outputEvent) = (0w1, 0w2)

    fun guard closed operation x = if !closed then raise IO.ClosedStream else operation x

    (* The operations that readers and writers share. Only a regular file has positions. *)
    fun device (descriptor, event, isFile) =
      let
        val closed = ref false
        fun onFile operation = if isFile then SOME (guard closed operation) else NONE
        fun close () =
          if !closed then () else (closed := true; Primitive.descriptor_close descriptor)
        fun ready timeout =
          Primitive.is_sandboxed ()
          orelse Primitive.descriptor_poll ([(descriptor, event)], timeout) <> [0w0]
      in
        {closed = closed,
         block = SOME (guard closed (fn () => ignore (ready ~1))),
         isReady = SOME (guard closed (fn () => ready 0)),
         getPos = onFile (fn () => Primitive.descriptor_position descriptor),
         setPos = onFile (fn position => Primitive.descriptor_seek (descriptor, position)),
         endPos = onFile (fn () => #2 (Primitive.descriptor_status descriptor)),
         close = close}
      end

    fun opening (function, openFile, make) name =
      let val descriptor = openFile name
      in make (name, descriptor, #1 (Primitive.descriptor_status descriptor)) end
      handle cause => raise IO.Io {name = name, function = function, cause = cause}
  in
    fun reader (name, descriptor, kind) =
      let
        val {closed, block, isReady, getPos, setPos, endPos, close} =
          device (descriptor, inputEvent, kind = "file")
        fun read limit = if limit < 0 then raise Size else Encoding.read (descriptor, limit)
        fun avail () =
          case (getPos, endPos) of
            (SOME here, SOME last) => SOME (Int.max (0, Int64.toInt (last () - here ())))
          | _ => NONE
      in
        PrimIO.augmentReader (PrimIO.RD
          {name = name, chunkSize = readChunk, readVec = SOME (guard closed read),
           readArr = NONE, readVecNB = NONE, readArrNB = NONE, block = block,
           canInput = isReady, avail = guard closed avail, getPos = getPos, setPos = setPos,
           endPos = endPos, verifyPos = getPos, close = close, ioDesc = SOME descriptor})
      end

    fun writer (name, descriptor, kind) =
      let
        val {closed, block, isReady, getPos, setPos, endPos, close} =
          device (descriptor, outputEvent, kind = "file")
        fun write slice = guard closed Encoding.write (descriptor, slice)
      in
        PrimIO.augmentWriter (PrimIO.WR
          {name = name, chunkSize = writeChunk, writeVec = SOME write, writeArr = SOME write,
           writeVecNB = NONE, writeArrNB = NONE, block = block, canOutput = isReady,
           getPos = getPos, setPos = setPos, endPos = endPos, verifyPos = getPos, close = close,
           ioDesc = SOME descriptor})
      end

    fun writerAndMode (file as (_, _, kind)) =
      (writer file, if kind = "tty" then IO.LINE_BUF else IO.BLOCK_BUF)

    val openIn = opening ("openIn", Primitive.open_input, reader)
    val openOut = opening ("openOut", Primitive.open_output, writerAndMode)
    val openAppend = opening ("openAppend", Primitive.open_append, writerAndMode)
  end
end
