(* The abstract syntax of regular expressions, and its parsers. *)

signature REGEXP_SYNTAX = sig
  (** Raised by an engine that lacks a construct. *)
  exception CannotCompile
  structure CharSet : ORD_SET where type Key.ord_key = char
  (** An Interval repeats from a least count to a greatest, if there is one. *)
  datatype syntax =
      Char of char | MatchSet of CharSet.set | NonmatchSet of CharSet.set
    | Begin | End
    | Concat of syntax list | Alt of syntax list
    | Interval of syntax * int * int option
    | Group of syntax
  (** At most once. *)
  val optional : syntax -> syntax
  (** Any number of times. *)
  val closure : syntax -> syntax
  (** At least once. *)
  val posClosure : syntax -> syntax
  (** The characters from the first to the second, inclusive. *)
  val fromRange : char * char -> CharSet.set
  val addRange : CharSet.set * char * char -> CharSet.set
  val allChars : CharSet.set
  val ascii : CharSet.set
  val lower : CharSet.set
  val upper : CharSet.set
  val alpha : CharSet.set
  val digit : CharSet.set
  val xdigit : CharSet.set
  val alnum : CharSet.set
  (** Letters, digits and the underscore. *)
  val word : CharSet.set
  val punct : CharSet.set
  val graph : CharSet.set
  val print : CharSet.set
  val blank : CharSet.set
  val space : CharSet.set
  val cntl : CharSet.set
end

structure RegExpSyntax : sig
  include REGEXP_SYNTAX
  (* These four are in SML/NJ 110.79 but not 110.99. The last three were constructors; as values
     they leave a match over the present constructors exhaustive. *)
  exception CannotParse
  val Option : syntax -> syntax
  val Star : syntax -> syntax
  val Plus : syntax -> syntax
end

(** A notation for regular expressions. *)
signature REGEXP_PARSER = sig
  val scan : (char, 'a) StringCvt.reader -> (RegExpSyntax.syntax, 'a) StringCvt.reader
end

(** The notation of AWK. *)
structure AwkSyntax : REGEXP_PARSER
