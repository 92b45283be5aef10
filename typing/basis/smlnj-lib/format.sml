(* Turning values into text. *)

(** Formatting in the manner of C's printf. *)
signature FORMAT = sig
  datatype fmt_item =
      ATOM of Atom.atom | BOOL of bool | CHR of char | STR of string
    | INT of int | LINT of LargeInt.int
    | WORD of word | WORD8 of Word8.word | LWORD of LargeWord.word
    | REAL of real | LREAL of LargeReal.real
    | LEFT of int * fmt_item | RIGHT of int * fmt_item
  (** The format string is malformed. *)
  exception BadFormat
  (** The items do not fit the format string. *)
  exception BadFmtList
  (** Fills in the directives of a format string: format "%d%%" [INT 5] is "5%". *)
  val format : string -> fmt_item list -> string
  (** Like format, but hands the text to a function, piece by piece. *)
  val formatf : string -> (string -> unit) -> fmt_item list -> unit
end

structure Format : FORMAT

(** Typed formats, which are built by composing fragments with o. *)
signature FORMAT_COMB = sig
  type 'a format
  type ('a, 'b) fragment = 'a format -> 'b format
  (** A fragment that takes no argument. *)
  type 'a glue = ('a, 'a) fragment
  (** A fragment that takes one argument. *)
  type ('a, 't) element = ('a, 't -> 'a) fragment
  type 'a gg
  (** Takes one argument for each element: format (int o text "%") 5 is "5%". *)
  val format : (string, 'a) fragment -> 'a
  val format' : (string list -> 'b) -> ('b, 'a) fragment -> 'a
  (** The element that shows its argument with this function. *)
  val using : ('t -> string) -> ('a, 't) element
  val int : ('a, int) element
  val int' : StringCvt.radix -> ('a, int) element
  val real : ('a, real) element
  val real' : StringCvt.realfmt -> ('a, real) element
  val bool : ('a, bool) element
  val string : ('a, string) element
  (** With SML's escapes. *)
  val string' : ('a, string) element
  val char : ('a, char) element
  val char' : ('a, char) element
  val list : ('a, 'x) element -> ('a, 'x list) element
  val option : ('a, 'x) element -> ('a, 'x option) element
  val seq : (('x * 'a gg -> 'a gg) -> 'a gg -> 's -> 'a gg)
    -> 'a glue -> ('a, 'x) element -> ('a, 's) element
  val glue : ('a, 't) element -> 't -> 'a glue
  val elem : ('t -> 'a glue) -> ('a, 't) element
  val nothing : 'a glue
  val text : string -> 'a glue
  (** This many spaces. *)
  val sp : int -> 'a glue
  val nl : 'a glue
  val tab : 'a glue
  val listg : ('t -> 'a glue) -> 't list -> 'a glue
  val optiong : ('t -> 'a glue) -> 't option -> 'a glue
  val seqg : (('x * 'a gg -> 'a gg) -> 'a gg -> 's -> 'a gg)
    -> 'a glue -> ('x -> 'a glue) -> 's -> 'a glue
  type place
  val left : place
  val center : place
  val right : place
  val pad : place -> int -> ('a, 't) fragment -> ('a, 't) fragment
  val trim : place -> int -> ('a, 't) fragment -> ('a, 't) fragment
  val fit : place -> int -> ('a, 't) fragment -> ('a, 't) fragment
  val padl : int -> ('a, 't) fragment -> ('a, 't) fragment
  val padr : int -> ('a, 't) fragment -> ('a, 't) fragment
end

structure FormatComb : FORMAT_COMB

signature LIST_FORMAT = sig
  (** Shows the items between init and final, with sep between them. *)
  val fmt : {init : string, sep : string, final : string, fmt : 'a -> string} -> 'a list -> string
  (** Shows the items in square brackets, with commas between them. *)
  val listToString : ('a -> string) -> 'a list -> string
  (** Reads what fmt writes. *)
  val scan :
    {init : string, sep : string, final : string,
     scan : (char, 'b) StringCvt.reader -> ('a, 'b) StringCvt.reader}
    -> (char, 'b) StringCvt.reader -> ('a list, 'b) StringCvt.reader
end

structure ListFormat : LIST_FORMAT

(** Colours and styles for terminals. *)
structure ANSITerm : sig
  datatype color = Black | Red | Green | Yellow | Blue | Magenta | Cyan | White | Default
  datatype style =
      FG of color | BG of color | BF | DIM | NORMAL | UL | UL_OFF | BLINK | BLINK_OFF
    | REV | REV_OFF | INVIS | INVIS_OFF | RESET
  (** The escape sequence that selects the styles. *)
  val toString : style list -> string
  val setStyle : TextIO.outstream * style list -> unit
end
