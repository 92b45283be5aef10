(* The STREAM_IO and TEXT_STREAM_IO signatures and the StreamIO functor. *)

(** Buffered streams. Reading gives a new stream and leaves the old one unchanged. *)
signature STREAM_IO = sig
  type elem
  type vector

  type instream
  type outstream
  type out_pos

  type reader
  type writer
  type pos

  (** Whatever is available, and the stream after it; empty at end of stream. *)
  val input : instream -> vector * instream
  (** The next element and the stream after it, or NONE at end of stream. *)
  val input1 : instream -> (elem * instream) option
  (** The next n elements, or fewer at end of stream, and the stream after them. *)
  val inputN : instream * int -> vector * instream
  (** Everything up to the end of the stream, and the stream after it. *)
  val inputAll : instream -> vector * instream
  val canInput : instream * int -> int option
  val closeIn : instream -> unit
  val endOfStream : instream -> bool

  val output : outstream * vector -> unit
  val output1 : outstream * elem -> unit
  val flushOut : outstream -> unit
  val closeOut : outstream -> unit

  val mkInstream : reader * vector -> instream
  val getReader : instream -> reader * vector
  val filePosIn : instream -> pos

  (** Chooses when buffered output is written. *)
  val setBufferMode : outstream * IO.buffer_mode -> unit
  val getBufferMode : outstream -> IO.buffer_mode

  val mkOutstream : writer * IO.buffer_mode -> outstream
  val getWriter : outstream -> writer * IO.buffer_mode
  val getPosOut : outstream -> out_pos
  val setPosOut : out_pos -> outstream
  val filePosOut : out_pos -> pos
end

(** Buffered streams of characters, with functional input. *)
signature TEXT_STREAM_IO = sig
  include STREAM_IO
    where type vector = CharVector.vector
    where type elem = Char.char
  (** The next line, ending in a newline, and the stream after it; NONE at end of stream. *)
  val inputLine : instream -> (string * instream) option
  val outputSubstr : outstream * substring -> unit
end

(** Builds buffered streams over readers and writers. *)
functor StreamIO (
    structure PrimIO : PRIM_IO
    structure Vector : MONO_VECTOR
    structure VectorSlice : MONO_VECTOR_SLICE
    structure Array : MONO_ARRAY
    structure ArraySlice : MONO_ARRAY_SLICE
    sharing type PrimIO.elem = Vector.elem = VectorSlice.elem = Array.elem = ArraySlice.elem
    sharing type PrimIO.vector = Vector.vector = VectorSlice.vector = Array.vector
      = ArraySlice.vector
    sharing type PrimIO.vector_slice = VectorSlice.slice = ArraySlice.vector_slice
    sharing type PrimIO.array = Array.array = ArraySlice.array
    sharing type PrimIO.array_slice = ArraySlice.slice
    val someElem : PrimIO.elem
  ) : STREAM_IO
  where type elem = PrimIO.elem
  where type vector = PrimIO.vector
  where type reader = PrimIO.reader
  where type writer = PrimIO.writer
  where type pos = PrimIO.pos
