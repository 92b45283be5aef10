(* The IMPERATIVE_IO signature and the ImperativeIO functor. *)

(** Streams that advance as they are read and can be redirected. *)
signature IMPERATIVE_IO = sig
  structure StreamIO : STREAM_IO

  type vector = StreamIO.vector
  type elem = StreamIO.elem

  type instream
  type outstream

  (** Reads what is available, waiting for some; empty at end of stream. May raise IO.Io. *)
  val input : instream -> vector
  (** Reads one element, or gives NONE at end of stream. May raise IO.Io. *)
  val input1 : instream -> elem option
  (** Reads n elements, or fewer at end of stream. Raises Size on a bad n, or IO.Io. *)
  val inputN : instream * int -> vector
  (** Reads everything up to the end of the stream. May raise IO.Io. *)
  val inputAll : instream -> vector
  (** How many of n elements can be read without waiting, or NONE if reading would wait. *)
  val canInput : instream * int -> int option
  (** The next element without consuming it, or NONE at end of stream. *)
  val lookahead : instream -> elem option
  (** Closes the stream. Closing it again does nothing. *)
  val closeIn : instream -> unit
  (** Whether the stream is at its end. May wait for input. *)
  val endOfStream : instream -> bool

  (** Writes the elements. Raises IO.Io on failure or if the stream is closed. *)
  val output : outstream * vector -> unit
  (** Writes one element. Raises IO.Io on failure or if the stream is closed. *)
  val output1 : outstream * elem -> unit
  (** Writes out whatever is buffered. May raise IO.Io. *)
  val flushOut : outstream -> unit
  (** Flushes and closes the stream. May raise IO.Io. *)
  val closeOut : outstream -> unit

  (** Wraps a functional stream as an imperative one. *)
  val mkInstream : StreamIO.instream -> instream
  (** The functional stream at the current position. *)
  val getInstream : instream -> StreamIO.instream
  (** Makes further input come from the given functional stream. *)
  val setInstream : instream * StreamIO.instream -> unit

  (** Wraps a StreamIO stream so that it can be redirected. *)
  val mkOutstream : StreamIO.outstream -> outstream
  (** Flushes the stream and gives the StreamIO stream beneath it. *)
  val getOutstream : outstream -> StreamIO.outstream
  (** Flushes the stream and sends further output to the given one. *)
  val setOutstream : outstream * StreamIO.outstream -> unit
  (** The current output position. Raises IO.Io if the stream has no positions. *)
  val getPosOut : outstream -> StreamIO.out_pos
  (** Moves to an earlier result of getPosOut. May raise IO.Io. *)
  val setPosOut : outstream * StreamIO.out_pos -> unit
end

(** Builds imperative streams over functional ones. *)
functor ImperativeIO (
    structure StreamIO : STREAM_IO
    structure Vector : MONO_VECTOR
    structure Array : MONO_ARRAY
    sharing type StreamIO.elem = Vector.elem = Array.elem
    sharing type StreamIO.vector = Vector.vector = Array.vector
  ) : IMPERATIVE_IO
  where type StreamIO.elem = StreamIO.elem
  where type StreamIO.vector = StreamIO.vector
  where type StreamIO.instream = StreamIO.instream
  where type StreamIO.outstream = StreamIO.outstream
  where type StreamIO.out_pos = StreamIO.out_pos
  where type StreamIO.reader = StreamIO.reader
  where type StreamIO.writer = StreamIO.writer
  where type StreamIO.pos = StreamIO.pos
