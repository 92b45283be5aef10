(* The WideTextIO structure: TEXT_IO, which fixes 8-bit characters, restated for wide ones. *)

(** Input and output of wide characters. *)
structure WideTextIO : sig
  structure StreamIO : sig
    include STREAM_IO
      where type vector = WideCharVector.vector
      where type elem = WideChar.char
      where type reader = WideTextPrimIO.reader
      where type writer = WideTextPrimIO.writer
      where type pos = WideTextPrimIO.pos
    val inputLine : instream -> (vector * instream) option
    val outputSubstr : outstream * WideSubstring.substring -> unit
  end

  type vector = StreamIO.vector
  type elem = StreamIO.elem

  type instream
  type outstream

  val input : instream -> vector
  val input1 : instream -> elem option
  val inputN : instream * int -> vector
  val inputAll : instream -> vector
  val canInput : instream * int -> int option
  val lookahead : instream -> elem option
  val closeIn : instream -> unit
  val endOfStream : instream -> bool

  val output : outstream * vector -> unit
  val output1 : outstream * elem -> unit
  val flushOut : outstream -> unit
  val closeOut : outstream -> unit

  val mkInstream : StreamIO.instream -> instream
  val getInstream : instream -> StreamIO.instream
  val setInstream : instream * StreamIO.instream -> unit

  val mkOutstream : StreamIO.outstream -> outstream
  val getOutstream : outstream -> StreamIO.outstream
  val setOutstream : outstream * StreamIO.outstream -> unit
  val getPosOut : outstream -> StreamIO.out_pos
  val setPosOut : outstream * StreamIO.out_pos -> unit

  val inputLine : instream -> vector option
  val outputSubstr : outstream * WideSubstring.substring -> unit
  val openIn : string -> instream
  val openOut : string -> outstream
  val openAppend : string -> outstream
  val openString : vector -> instream
  val stdIn : instream
  val stdOut : outstream
  val stdErr : outstream
  val print : vector -> unit
  val scanStream :
    ((elem, StreamIO.instream) StringCvt.reader -> ('a, StreamIO.instream) StringCvt.reader)
    -> instream -> 'a option
end
