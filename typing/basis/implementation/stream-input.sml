(* Functional input streams. A stream is a place in a chain of chunks that grows as the reader is
   asked for more. An empty chunk after the first stands for an end of stream. *)

functor InputStreams (
    structure Vector : MONO_VECTOR
    structure VectorSlice : MONO_VECTOR_SLICE where type vector = Vector.vector
    structure PrimIO : PRIM_IO where type vector = Vector.vector
  ) = struct
  type elem = Vector.elem
  type vector = Vector.vector
  type reader = PrimIO.reader
  type pos = PrimIO.pos

  datatype state = Active | Truncated | Closed

  type source = {reader : PrimIO.reader, augmented : PrimIO.reader, state : state ref}

  datatype chunk = Chunk of
    {elements : Vector.vector,
     start : PrimIO.pos option,   (* Where the reader was before it gave these. *)
     next : chunk option ref,
     source : source}

  type instream = chunk * int

  local
    val empty = Vector.fromList []

    fun fail ({reader = PrimIO.RD {name, ...}, ...} : source, function, cause) =
      raise IO.Io {name = name, function = function, cause = cause}

    fun require (SOME operation, _) = operation
      | require (NONE, missing) = raise missing

    fun position ({reader = PrimIO.RD {getPos, ...}, ...} : source) =
      Option.map (fn get => get ()) getPos

    fun newChunk (source, start, elements) =
      Chunk {elements = elements, start = start, next = ref NONE, source = source}

    fun sizeOf (Chunk {elements, ...}) = Vector.length elements

    fun part (Chunk {elements, ...}, start, count) =
      if count = Vector.length elements then elements
      else VectorSlice.vector (VectorSlice.slice (elements, start, SOME count))

    fun restOf (chunk, index) = part (chunk, index, sizeOf chunk - index)

    fun readBlocking (PrimIO.RD {readVec, chunkSize, ...}) =
      SOME (require (readVec, IO.BlockingNotSupported) chunkSize)

    fun readNonblocking (PrimIO.RD {readVecNB, chunkSize, ...}) =
      require (readVecNB, IO.NonblockingNotSupported) chunkSize

    (* The chunk after this one, if it is known or `read` gives it. *)
    fun extend (_, _, Chunk {next = ref (known as SOME _), ...}) = known
      | extend (function, read, Chunk {next, source, ...}) =
          if !(#state source) <> Active then SOME (newChunk (source, NONE, empty))
          else
            let
              val start = position source
              fun chunkOf elements = newChunk (source, start, elements)
            in
              next := Option.map chunkOf (read (#augmented source));
              !next
            end
            handle cause => fail (source, function, cause)

    fun following (function, chunk) = valOf (extend (function, readBlocking, chunk))

    (* The same stream, placed where its next element is; in an empty chunk if there is none. *)
    fun settle (function, stream as (chunk, index)) =
      if index < sizeOf chunk then stream else (following (function, chunk), 0)

    (* Reads up to an end of stream, or as far as `limit` says. It is given the elements of a chunk,
       an index and the count so far, and returns the index at which to stop. *)
    fun gather (function, limit, stream) =
      let
        fun finish ([only], rest) = (only, rest)
          | finish (parts, rest) = (Vector.concat (rev parts), rest)
        fun loop (stream, count, parts) =
          let
            val (chunk as Chunk {elements, ...}, index) = settle (function, stream)
            val size = Vector.length elements
          in
            if size = 0 then finish (parts, (chunk, 0))
            else
              case limit (elements, index, count) of
                SOME stop => finish (part (chunk, index, stop - index) :: parts, (chunk, stop))
              | NONE => loop ((chunk, size), count + size - index, restOf (chunk, index) :: parts)
          end
      in
        loop (stream, 0, [])
      end

    fun buffered (stream as (Chunk {next, ...}, _)) =
      restOf stream :: (case !next of SOME chunk => buffered (chunk, 0) | NONE => [])

    fun checkActive (source : source, function) =
      if !(#state source) = Active then () else fail (source, function, IO.ClosedStream)

    (* Positions are abstract, so the way to one inside a chunk is to read up to it again. *)
    fun positionAfter (PrimIO.RD {readVec, getPos, setPos, ...}, start, count) =
      let
        val get = require (getPos, IO.RandomAccessNotSupported)
        val set = require (setPos, IO.RandomAccessNotSupported)
        val read = require (readVec, IO.BlockingNotSupported)
        fun skip count =
          case if count > 0 then Vector.length (read count) else 0 of
            0 => ()
          | skipped => skip (count - skipped)
        val saved = get ()
      in
        set start;
        skip count;
        get () before set saved
      end
  in
    fun mkInstream (reader, elements) : instream =
      let
        val source = {reader = reader, augmented = PrimIO.augmentReader reader, state = ref Active}
        val start = if Vector.length elements = 0 then position source handle _ => NONE else NONE
      in
        (newChunk (source, start, elements), 0)
      end

    fun input stream =
      let val (chunk, index) = settle ("input", stream)
      in (restOf (chunk, index), (chunk, sizeOf chunk)) end

    fun input1 (chunk as Chunk {elements, ...}, index) =
      if index < Vector.length elements then SOME (Vector.sub (elements, index), (chunk, index + 1))
      else
        let val next = following ("input1", chunk)
        in if sizeOf next = 0 then NONE else input1 (next, 0) end

    fun inputN (stream, wanted) =
      let
        fun limit (elements, index, count) =
          if wanted - count <= Vector.length elements - index then SOME (index + wanted - count)
          else NONE
      in
        if wanted < 0 orelse wanted > Vector.maxLen then raise Size
        else if wanted = 0 then (empty, stream)
        else gather ("inputN", limit, stream)
      end

    fun inputAll stream = gather ("inputAll", fn _ => NONE, stream)

    (* Reads as far as `find` says, given the elements of a chunk and where to start looking. *)
    fun inputThrough (function, find, stream) =
      gather (function, fn (elements, index, _) => find (elements, index), stream)

    fun endOfStream stream = sizeOf (#1 (settle ("endOfStream", stream))) = 0

    fun canInput ((chunk, index), wanted) =
      let
        fun loop (chunk, count) =
          if count > 0 andalso count >= wanted then SOME wanted
          else
            case extend ("canInput", readNonblocking, chunk) of
              SOME next => if sizeOf next = 0 then SOME count else loop (next, count + sizeOf next)
            | NONE => if count > 0 then SOME count else NONE
      in
        if wanted < 0 then raise Size else loop (chunk, sizeOf chunk - index)
      end

    fun closeIn (Chunk {source as {reader = PrimIO.RD {close, ...}, state, ...}, ...}, _) =
      if !state = Closed then ()
      else (state := Closed; close () handle cause => fail (source, "closeIn", cause))

    fun getReader (stream as (Chunk {source, ...}, _)) =
      ( checkActive (source, "getReader");
        #state source := Truncated;
        (#reader source, Vector.concat (buffered stream)) )

    fun filePosIn (chunk as Chunk {source, start, next, ...}, index) =
      let
        fun find () =
          case (index = sizeOf chunk, !next) of
            (true, SOME (Chunk {start, ...})) => start
          | (true, NONE) => position source
          | (false, _) => Option.map (fn at => positionAfter (#augmented source, at, index)) start
      in
        checkActive (source, "filePosIn");
        require (find (), IO.RandomAccessNotSupported)
        handle cause => fail (source, "filePosIn", cause)
      end
  end
end
