(* Pretty-printing with nested boxes and optional line breaks. *)

(** Pieces of text that carry a style. *)
signature PP_TOKEN = sig
  type token
  type style
  val string : token -> string
  val style : token -> style
  (** How many columns the token takes. *)
  val size : token -> int
end

structure StringToken : PP_TOKEN where type token = string where type style = unit

signature PP_STREAM = sig
  type device
  type stream
  type token
  type style
  (** Abs counts from the indentation of the enclosing box, and Rel from where this one opens. *)
  datatype indent = Abs of int | Rel of int
  val openStream : device -> stream
  val flushStream : stream -> unit
  val closeStream : stream -> unit
  val getDevice : stream -> device
  (** Opens a box whose breaks are all spaces. *)
  val openHBox : stream -> unit
  (** Opens a box whose breaks all start a line. *)
  val openVBox : stream -> indent -> unit
  (** Opens a box that is horizontal if it fits on the line, and otherwise vertical. *)
  val openHVBox : stream -> indent -> unit
  (** Opens a box that fills each line before it starts the next. *)
  val openHOVBox : stream -> indent -> unit
  (** Like openHOVBox, but also breaks where that lessens the indentation. *)
  val openBox : stream -> indent -> unit
  val closeBox : stream -> unit
  val string : stream -> string -> unit
  val token : stream -> token -> unit
  val pushStyle : stream * style -> unit
  val popStyle : stream -> unit
  (** Either nsp spaces, or a new line indented by a further offset. *)
  val break : stream -> {nsp : int, offset : int} -> unit
  (** A break of so many spaces. *)
  val space : stream -> int -> unit
  (** A break of no width. *)
  val cut : stream -> unit
  (** Spaces at which the line is never broken. *)
  val nbSpace : stream -> int -> unit
  val newline : stream -> unit
  (** Runs the function when the output reaches this point. *)
  val control : stream -> (device -> unit) -> unit
end

(* The parameter asks of a device only what both SML/NJ 110.79 and 110.99 do. *)
(** A pretty-printer for a PP_DEVICE. *)
functor PPStreamFn (
    structure Token : PP_TOKEN
    structure Device : sig
      type device
      type style
      val defaultStyle : device -> style
      val sameStyle : style * style -> bool
      val pushStyle : device * style -> unit
      val popStyle : device -> unit
      val lineWidth : device -> int option
      val textWidth : device -> int option
      val char : device * char -> unit
      val string : device * string -> unit
      val space : device * int -> unit
      val newline : device -> unit
      val flush : device -> unit
    end
    sharing type Token.style = Device.style
  ) : sig
    include PP_STREAM
    (** Writes out the state of the printer. *)
    val dump : TextIO.outstream * stream -> unit
  end
  where type device = Device.device
  where type token = Token.token
  where type style = Token.style

(** A pretty-printer that logs each operation of another. *)
functor PPDebugFn (PP : sig include PP_STREAM val dump : TextIO.outstream * stream -> unit end) :
  sig
    include PP_STREAM
    (** Where the log goes. *)
    val debugStrm : TextIO.outstream ref
  end
  where type device = PP.device
  where type stream = PP.stream
  where type token = PP.token
  where type style = PP.style
  where type indent = PP.indent

(** Layouts as values, with a constructor for each operation of PP_STREAM. *)
signature PP_DESC = sig
  structure PPS : PP_STREAM
  type pp_desc
  (** Prints a layout. *)
  val description : PPS.stream * pp_desc -> unit
  val hBox : pp_desc list -> pp_desc
  val vBox : PPS.indent * pp_desc list -> pp_desc
  val hvBox : PPS.indent * pp_desc list -> pp_desc
  val hovBox : PPS.indent * pp_desc list -> pp_desc
  val box : PPS.indent * pp_desc list -> pp_desc
  val string : string -> pp_desc
  val token : PPS.token -> pp_desc
  val style : PPS.style * pp_desc list -> pp_desc
  val break : {nsp : int, offset : int} -> pp_desc
  val space : int -> pp_desc
  val cut : pp_desc
  val nbSpace : int -> pp_desc
  val newline : pp_desc
  val control : (PPS.device -> unit) -> pp_desc
end

functor PPDescFn (S : PP_STREAM) : PP_DESC
  where type PPS.device = S.device
  where type PPS.stream = S.stream
  where type PPS.token = S.token
  where type PPS.style = S.style
  where type PPS.indent = S.indent
