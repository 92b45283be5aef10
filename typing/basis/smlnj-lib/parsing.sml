(* Reading values from text, and options from a command line. *)

(** Scanning in the manner of C's scanf. *)
signature SCAN = sig
  datatype fmt_item =
      ATOM of Atom.atom | BOOL of bool | CHR of char | STR of string
    | INT of int | LINT of LargeInt.int
    | WORD of word | WORD8 of Word8.word | LWORD of LargeWord.word
    | REAL of real | LREAL of LargeReal.real
    | LEFT of int * fmt_item | RIGHT of int * fmt_item
  exception BadFormat
  (** sscanf format text gives an item for each directive, if the text fits. *)
  val sscanf : string -> string -> fmt_item list option
  val scanf : string -> (char, 'a) StringCvt.reader -> (fmt_item list, 'a) StringCvt.reader
end

structure Scan : SCAN where type fmt_item = Format.fmt_item

(** Combinators for scanners in the style of StringCvt. *)
signature PARSER_COMB = sig
  type ('a, 's) parser = (char, 's) StringCvt.reader -> ('a, 's) StringCvt.reader
  (** Reads nothing, and gives this value. *)
  val result : 'a -> ('a, 's) parser
  val failure : ('a, 's) parser
  (** Transforms the result. *)
  val wrap : ('a, 's) parser * ('a -> 'b) -> ('b, 's) parser
  val seq : ('a, 's) parser * ('b, 's) parser -> ('a * 'b, 's) parser
  val seqWith : ('a * 'b -> 'c) -> ('a, 's) parser * ('b, 's) parser -> ('c, 's) parser
  val bind : ('a, 's) parser * ('a -> ('b, 's) parser) -> ('b, 's) parser
  (** One character that satisfies the predicate. *)
  val eatChar : (char -> bool) -> (char, 's) parser
  val char : char -> (char, 's) parser
  val string : string -> (string, 's) parser
  (** First passes over the characters that satisfy the predicate. *)
  val skipBefore : (char -> bool) -> ('a, 's) parser -> ('a, 's) parser
  (** Tries the second only if the first fails. *)
  val or : ('a, 's) parser * ('a, 's) parser -> ('a, 's) parser
  val or' : ('a, 's) parser list -> ('a, 's) parser
  val zeroOrMore : ('a, 's) parser -> ('a list, 's) parser
  val oneOrMore : ('a, 's) parser -> ('a list, 's) parser
  val option : ('a, 's) parser -> ('a option, 's) parser
  (** Turns a result of NONE into failure. *)
  val join : ('a option, 's) parser -> ('a, 's) parser
  (** One or more characters that satisfy the predicate. *)
  val token : (char -> bool) -> (string, 's) parser
end

structure ParserComb : PARSER_COMB

(** Command-line options in the GNU style. *)
signature GET_OPT = sig
  (** What to do about an argument that is no option: stop, go on, or make an option of it. *)
  datatype 'a arg_order = RequireOrder | Permute | ReturnInOrder of string -> 'a
  (** Whether an option takes a value. The string names that value in the usage text. *)
  datatype 'a arg_descr =
      NoArg of unit -> 'a
    | ReqArg of (string -> 'a) * string
    | OptArg of (string option -> 'a) * string
  (** Each character of short is a one-letter name. *)
  type 'a opt_descr = {short : string, long : string list, desc : 'a arg_descr, help : string}
  (** The header, and a table of the options. *)
  val usageInfo : {header : string, options : 'a opt_descr list} -> string
  (** Splits arguments into options and the rest. Complaints go to errFn. *)
  val getOpt :
    {argOrder : 'a arg_order, options : 'a opt_descr list, errFn : string -> unit}
    -> string list -> 'a list * string list
end

structure GetOpt : GET_OPT

structure EditDistance : sig
  (** How many insertions, deletions, substitutions and swaps turn one string into the other. *)
  val distance : string * string -> int
end

(** JSON values. Parsing and printing belong to another library. *)
structure JSON : sig
  datatype value =
      NULL | BOOL of bool | INT of IntInf.int | FLOAT of real | STRING of string
    | ARRAY of value list | OBJECT of (string * value) list
end
