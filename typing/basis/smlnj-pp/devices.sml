(* Where pretty-printed text goes. A device's `depth` is the name of `maxDepth` in SML/NJ 110.79. *)

signature PP_DEVICE = sig
  type device
  type style
  val defaultStyle : device -> style
  val sameStyle : style * style -> bool
  val pushStyle : device * style -> unit
  val popStyle : device -> unit
  (** The columns in a line, if they are limited. *)
  val lineWidth : device -> int option
  val setLineWidth : device * int option -> unit
  (** Like lineWidth, not counting indentation. *)
  val textWidth : device -> int option
  val setTextWidth : device * int option -> unit
  val maxIndent : device -> int option
  val setMaxIndent : device * int option -> unit
  (** How deeply boxes nest before they are elided. *)
  val maxDepth : device -> int option
  val setMaxDepth : device * int option -> unit
  (** What stands for an elided box, and its width. *)
  val ellipses : device -> string * int
  val setEllipses : device * string -> unit
  val setEllipsesWithSz : device * string * int -> unit
  val char : device * char -> unit
  val string : device * string -> unit
  val space : device * int -> unit
  val indent : device * int -> unit
  val newline : device -> unit
  val flush : device -> unit
end

(** Plain text on a stream. *)
structure SimpleTextIODev : sig
  include PP_DEVICE where type style = unit
  val depth : device -> int option
  val openDev : {dst : TextIO.outstream, wid : int} -> device
end

(** Text on a terminal, styled by escape sequences. *)
structure ANSITermDev : sig
  include PP_DEVICE where type style = ANSITerm.style list
  val depth : device -> int option
  val openDev : {dst : TextIO.outstream, wid : int} -> device
  (** Whether styles were shown; SOME turns them on or off. *)
  val styleMode : device * bool option -> bool
end

(** Text as HTML 3.2. *)
structure HTML3Dev : sig
  include PP_DEVICE
  val depth : device -> int option
  val openDev : {wid : int, textWid : int option} -> device
  (** The output, an HTML.text; any type is accepted, as the HTML library is not built in. *)
  val done : device -> 'text
  val styleNONE : style
  val styleB : style
  val styleI : style
  val styleU : style
  val styleTT : style
  val styleSTRIKE : style
  val styleEM : style
  val styleSTRONG : style
  val styleCITE : style
  val styleCODE : style
  val styleDFN : style
  val styleKBD : style
  val styleSAMP : style
  val styleVAR : style
  val color : string -> style
  val link : string -> style
  val anchor : string -> style
  val linkAnchor : {name : string, href : string} -> style
  val combineStyle : style * style -> style
end

(** The name of HTML3Dev in SML/NJ 110.79. *)
structure HTMLDev = HTML3Dev
