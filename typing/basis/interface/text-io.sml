(* The TEXT_IO signature and the TextIO structure. *)

(** Input and output of characters. *)
signature TEXT_IO = sig
  (* IMPERATIVE_IO is spelled out because an include could not refine its StreamIO. *)
  structure StreamIO : TEXT_STREAM_IO
    where type reader = TextPrimIO.reader
    where type writer = TextPrimIO.writer
    where type pos = TextPrimIO.pos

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

  (** The next line, always ending in a newline, or NONE at end of stream. May raise IO.Io. *)
  val inputLine : instream -> string option
  (** Writes a substring. Raises IO.Io on failure or if the stream is closed. *)
  val outputSubstr : outstream * substring -> unit
  (** Opens a file for reading. Raises IO.Io on failure. *)
  val openIn : string -> instream
  (** Opens a file for writing, creating or emptying it. Raises IO.Io on failure. *)
  val openOut : string -> outstream
  (** Opens a file for writing at its end, creating it if need be. Raises IO.Io on failure. *)
  val openAppend : string -> outstream
  (** A stream that reads the given string. *)
  val openString : string -> instream
  (** Standard input. *)
  val stdIn : instream
  (** Standard output. *)
  val stdOut : outstream
  (** Standard error, which starts unbuffered. *)
  val stdErr : outstream
  (** Writes to standard output and flushes it. *)
  val print : string -> unit
  (** Runs a scanner on the stream, consuming input only if it succeeds. *)
  val scanStream :
    ((Char.char, StreamIO.instream) StringCvt.reader -> ('a, StreamIO.instream) StringCvt.reader)
    -> instream -> 'a option
end

(** Input and output of characters. *)
structure TextIO : TEXT_IO
