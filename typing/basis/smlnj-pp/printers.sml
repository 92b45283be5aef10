(* Ready-made pretty-printers. *)

(** Prints plain text to a stream. *)
structure TextIOPP : sig
  include PP_STREAM
    where type device = SimpleTextIODev.device
    where type token = string
    where type style = unit
  (** A printer whose lines have wid columns. *)
  val openOut : {dst : TextIO.outstream, wid : int} -> stream
end

(** Prints plain text to a buffer. *)
structure CharBufferPP : sig
  include PP_STREAM where type token = string where type style = unit
  val openBuf : {dst : CharBuffer.buf, wid : int} -> stream
end

(** Prints plain text to either a stream or a buffer. *)
structure TextPP : sig
  include PP_STREAM where type token = string where type style = unit
  val openOutstream : {dst : TextIO.outstream, wid : int} -> stream
  val openBuffer : {dst : CharBuffer.buf, wid : int} -> stream
end

(** Prints styled text to a terminal. *)
structure ANSITermPP : sig
  structure Tok : sig
    eqtype token
    type style = ANSITermDev.style
    val token : style * string -> token
    val string : token -> string
    val style : token -> style
    val size : token -> int
  end
  include PP_STREAM
    where type device = ANSITermDev.device
    where type token = Tok.token
    where type style = ANSITermDev.style
  val openOut : {dst : TextIO.outstream, wid : int} -> stream
end
