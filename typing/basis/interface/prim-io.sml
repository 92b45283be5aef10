(* The PRIM_IO signature, its structures and the PrimIO functor. *)

(** Unbuffered readers and writers, the lowest layer of I/O. *)
signature PRIM_IO = sig
  type elem
  type vector
  type vector_slice
  type array
  type array_slice

  eqtype pos

  val compare : pos * pos -> order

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
  val openVector : vector -> reader
  val nullRd : unit -> reader
  val nullWr : unit -> writer

  val augmentReader : reader -> reader
  val augmentWriter : writer -> writer
end

(** Unbuffered readers and writers of bytes. *)
structure BinPrimIO : PRIM_IO
  where type elem = Word8.word
  where type vector = Word8Vector.vector
  where type vector_slice = Word8VectorSlice.slice
  where type array = Word8Array.array
  where type array_slice = Word8ArraySlice.slice
  where type pos = Position.int

(** Unbuffered readers and writers of characters. *)
structure TextPrimIO : PRIM_IO
  where type elem = char
  where type vector = CharVector.vector
  where type vector_slice = CharVectorSlice.slice
  where type array = CharArray.array
  where type array_slice = CharArraySlice.slice
  where type pos = Position.int

(** Unbuffered readers and writers of wide characters. *)
structure WideTextPrimIO : PRIM_IO
  where type elem = WideChar.char
  where type vector = WideCharVector.vector
  where type vector_slice = WideCharVectorSlice.slice
  where type array = WideCharArray.array
  where type array_slice = WideCharArraySlice.slice
  where type pos = Position.int

(** Builds readers and writers for any element type. *)
functor PrimIO (
    structure Vector : MONO_VECTOR
    structure VectorSlice : MONO_VECTOR_SLICE
    structure Array : MONO_ARRAY
    structure ArraySlice : MONO_ARRAY_SLICE
    sharing type Vector.elem = VectorSlice.elem = Array.elem = ArraySlice.elem
    sharing type Vector.vector = VectorSlice.vector = Array.vector = ArraySlice.vector
    sharing type VectorSlice.slice = ArraySlice.vector_slice
    sharing type Array.array = ArraySlice.array
    val someElem : Vector.elem
    eqtype pos
    val compare : pos * pos -> order
  ) : PRIM_IO
  where type elem = Vector.elem
  where type vector = Vector.vector
  where type vector_slice = VectorSlice.slice
  where type array = Array.array
  where type array_slice = ArraySlice.slice
  where type pos = pos
