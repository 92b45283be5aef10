(* The STRING_CVT signature and the StringCvt structure. *)

(** Formats, padding and readers for converting to and from text. *)
signature STRING_CVT = sig
  (** Base 2, 8, 10 or 16. *)
  datatype radix = BIN | OCT | DEC | HEX
  (** Scientific, fixed-point, the shorter of the two, or exact; with a digit count. *)
  datatype realfmt = SCI of int option | FIX of int option | GEN of int option | EXACT
  (** Takes one item from a stream, giving it and the rest, or NONE on failure. *)
  type ('a, 'b) reader = 'b -> ('a * 'b) option
  (** Extends the string on the left with the character, up to the width. *)
  val padLeft : char -> int -> string -> string
  (** Extends the string on the right with the character, up to the width. *)
  val padRight : char -> int -> string -> string
  (** The leading characters that pass the test, and the stream after them. *)
  val splitl : (char -> bool) -> (char, 'a) reader -> 'a -> string * 'a
  (** The leading characters that pass the test. *)
  val takel : (char -> bool) -> (char, 'a) reader -> 'a -> string
  (** The stream after the leading characters that pass the test. *)
  val dropl : (char -> bool) -> (char, 'a) reader -> 'a -> 'a
  (** The stream after any leading white space. *)
  val skipWS : (char, 'a) reader -> 'a -> 'a
  type cs
  (** Runs a scanner on a string and discards what is left over. *)
  val scanString : ((char, cs) reader -> ('a, cs) reader) -> string -> 'a option
end

(** Formats, padding and readers for converting to and from text. *)
structure StringCvt : STRING_CVT
