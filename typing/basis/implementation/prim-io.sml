(* The PrimIO functor: readers, writers, and the operations that follow from others. *)

functor PrimIO (
    include SEQUENCES
    val someElem : Vector.elem
    eqtype pos
    val compare : pos * pos -> order
  ) = struct
  type elem = Vector.elem
  type vector = Vector.vector
  type vector_slice = VectorSlice.slice
  type array = Array.array
  type array_slice = ArraySlice.slice
  type pos = pos

  val compare = compare

  datatype reader = RD of
    {name : string,
     chunkSize : int,
     readVec : (int -> vector) option,
     readArr : (array_slice -> int) option,
     readVecNB : (int -> vector option) option,
     readArrNB : (array_slice -> int option) option,
     block : (unit -> unit) option,
     canInput : (unit -> bool) option,
     avail : unit -> int option,
     getPos : (unit -> pos) option,
     setPos : (pos -> unit) option,
     endPos : (unit -> pos) option,
     verifyPos : (unit -> pos) option,
     close : unit -> unit,
     ioDesc : OS.IO.iodesc option}

  datatype writer = WR of
    {name : string,
     chunkSize : int,
     writeVec : (vector_slice -> int) option,
     writeArr : (array_slice -> int) option,
     writeVecNB : (vector_slice -> int option) option,
     writeArrNB : (array_slice -> int option) option,
     block : (unit -> unit) option,
     canOutput : (unit -> bool) option,
     getPos : (unit -> pos) option,
     setPos : (pos -> unit) option,
     endPos : (unit -> pos) option,
     verifyPos : (unit -> pos) option,
     close : unit -> unit,
     ioDesc : OS.IO.iodesc option}

  local
    fun firstOf choices = Option.join (List.find isSome choices)

    (* A blocking operation from one that may decline, and the reverse. *)
    fun blocking (SOME block, SOME attempt) =
          let
            fun retry x = (block (); case attempt x of SOME result => result | NONE => retry x)
          in
            SOME retry
          end
      | blocking _ = NONE

    fun nonblocking (SOME isReady, SOME operation) =
          SOME (fn x => if isReady () then SOME (operation x) else NONE)
      | nonblocking _ = NONE

    (* Each adapter takes `finish`, which applies a function to the result if there is one. *)
    fun always f result = f result

    fun readingVectors finish readArray count =
      let
        val array = Array.array (count, someElem)
        fun prefix length = ArraySlice.vector (ArraySlice.slice (array, 0, SOME length))
      in
        finish prefix (readArray (ArraySlice.full array))
      end

    fun readingArrays finish readVector slice =
      let
        val (array, start, count) = ArraySlice.base slice
        fun store vector =
          (Array.copyVec {src = vector, dst = array, di = start}; Vector.length vector)
      in
        finish store (readVector count)
      end

    fun writingArrays writeVector slice = writeVector (VectorSlice.full (ArraySlice.vector slice))

    fun writingVectors writeArray slice =
      let
        val array = Array.array (VectorSlice.length slice, someElem)
      in
        ArraySlice.copyVec {src = slice, dst = array, di = 0};
        writeArray (ArraySlice.full array)
      end

    (* A way to guard operations, and the close function that makes them fail. *)
    fun closable () =
      let
        val closed = ref false
      in
        (fn () => if !closed then raise IO.ClosedStream else (), fn () => closed := true)
      end
  in
    fun augmentReader (RD r) =
      let
        val vector = firstOf [#readVec r, Option.map (readingVectors always) (#readArr r)]
        val array = firstOf [#readArr r, Option.map (readingArrays always) (#readVec r)]
        val vectorNB = firstOf [#readVecNB r, Option.map (readingVectors Option.map) (#readArrNB r)]
        val arrayNB = firstOf [#readArrNB r, Option.map (readingArrays Option.map) (#readVecNB r)]
      in
        RD {readVec = firstOf [vector, blocking (#block r, vectorNB)],
            readArr = firstOf [array, blocking (#block r, arrayNB)],
            readVecNB = firstOf [vectorNB, nonblocking (#canInput r, vector)],
            readArrNB = firstOf [arrayNB, nonblocking (#canInput r, array)],
            name = #name r, chunkSize = #chunkSize r, block = #block r, canInput = #canInput r,
            avail = #avail r, getPos = #getPos r, setPos = #setPos r, endPos = #endPos r,
            verifyPos = #verifyPos r, close = #close r, ioDesc = #ioDesc r}
      end

    fun augmentWriter (WR w) =
      let
        val vector = firstOf [#writeVec w, Option.map writingVectors (#writeArr w)]
        val array = firstOf [#writeArr w, Option.map writingArrays (#writeVec w)]
        val vectorNB = firstOf [#writeVecNB w, Option.map writingVectors (#writeArrNB w)]
        val arrayNB = firstOf [#writeArrNB w, Option.map writingArrays (#writeVecNB w)]
      in
        WR {writeVec = firstOf [vector, blocking (#block w, vectorNB)],
            writeArr = firstOf [array, blocking (#block w, arrayNB)],
            writeVecNB = firstOf [vectorNB, nonblocking (#canOutput w, vector)],
            writeArrNB = firstOf [arrayNB, nonblocking (#canOutput w, array)],
            name = #name w, chunkSize = #chunkSize w, block = #block w, canOutput = #canOutput w,
            getPos = #getPos w, setPos = #setPos w, endPos = #endPos w, verifyPos = #verifyPos w,
            close = #close w, ioDesc = #ioDesc w}
      end

    fun openVector vector =
      let
        val (checkOpen, close) = closable ()
        val position = ref 0
        fun remaining () = (checkOpen (); Vector.length vector - !position)
        fun read wanted =
          let
            val count = if wanted < 0 then raise Size else Int.min (wanted, remaining ())
            val slice = VectorSlice.slice (vector, !position, SOME count)
          in
            position := !position + count;
            VectorSlice.vector slice
          end
      in
        augmentReader
          (RD {name = "<vector>", chunkSize = Int.max (1, Vector.length vector),
               readVec = SOME read, readArr = NONE, readVecNB = NONE, readArrNB = NONE,
               block = SOME checkOpen, canInput = SOME (fn () => (checkOpen (); true)),
               avail = SOME o remaining, getPos = NONE, setPos = NONE, endPos = NONE,
               verifyPos = NONE, close = close, ioDesc = NONE})
      end

    fun nullRd () = openVector (Vector.fromList [])

    fun nullWr () =
      let
        val (checkOpen, close) = closable ()
      in
        augmentWriter
          (WR {name = "<null>", chunkSize = 1,
               writeVec = SOME (fn slice => (checkOpen (); VectorSlice.length slice)),
               writeArr = SOME (fn slice => (checkOpen (); ArraySlice.length slice)),
               writeVecNB = NONE, writeArrNB = NONE,
               block = SOME checkOpen, canOutput = SOME (fn () => (checkOpen (); true)),
               getPos = NONE, setPos = NONE, endPos = NONE, verifyPos = NONE,
               close = close, ioDesc = NONE})
      end
  end
end
