(* The STRING signature and its structures. *)

(** Immutable sequences of characters. *)
signature STRING = sig
  eqtype string
  eqtype char
  (** The greatest length a string can have. *)
  val maxSize : int
  (** The number of characters. *)
  val size : string -> int
  (** The character at an index, counting from 0. Raises Subscript when out of range. *)
  val sub : string * int -> char
  (** From an index, SOME n characters or (NONE) the rest. Raises Subscript out of range. *)
  val extract : string * int * int option -> string
  (** substring (s, i, n) is the n characters from index i. Raises Subscript out of range. *)
  val substring : string * int * int -> string
  (** Joins two strings. Raises Size if the result is too long. *)
  val ^ : string * string -> string
  (** Joins a list of strings. Raises Size if the result is too long. *)
  val concat : string list -> string
  (** Joins the strings with a separator between them. Raises Size if too long. *)
  val concatWith : string -> string list -> string
  (** The string of one character. *)
  val str : char -> string
  (** The string of these characters. Raises Size if it is too long. *)
  val implode : char list -> string
  (** The characters, in order. *)
  val explode : string -> char list
  (** Replaces each character by the function's result. *)
  val map : (char -> char) -> string -> string
  (** Replaces each character by a string and joins the results. *)
  val translate : (char -> string) -> string -> string
  (** Splits at the characters that pass the test, dropping empty pieces. *)
  val tokens : (char -> bool) -> string -> string list
  (** Splits at the characters that pass the test, keeping empty pieces. *)
  val fields : (char -> bool) -> string -> string list
  (** Whether the second argument starts with the first. *)
  val isPrefix : string -> string -> bool
  (** Whether the first argument occurs in the second. *)
  val isSubstring : string -> string -> bool
  (** Whether the second argument ends with the first. *)
  val isSuffix : string -> string -> bool
  (** Compares lexicographically, by character code. *)
  val compare : string * string -> order
  (** Compares lexicographically, given an order on characters. *)
  val collate : (char * char -> order) -> string * string -> order
  (** Whether the first sorts before the second. *)
  val < : string * string -> bool
  (** Whether the first sorts before the second or equals it. *)
  val <= : string * string -> bool
  (** Whether the first sorts after the second. *)
  val > : string * string -> bool
  (** Whether the first sorts after the second or equals it. *)
  val >= : string * string -> bool

  (** Escapes the string as in an SML literal, without adding quotes. *)
  val toString : string -> Primitive.string
  (** Reads printable characters from a stream, decoding SML escape sequences. *)
  val scan : (Primitive.char, 'a) StringCvt.reader -> (string, 'a) StringCvt.reader
  (** Decodes SML escape sequences, up to the first invalid or unprintable character. *)
  val fromString : Primitive.string -> string option
  (** Escapes the string as in a C literal, without adding quotes. *)
  val toCString : string -> Primitive.string
  (** Decodes C escape sequences, up to the first invalid or unprintable character. *)
  val fromCString : Primitive.string -> string option
end

(** Operations on strings. *)
structure String : STRING
  where type string = string
  where type char = char

(** Operations on strings of wide characters. *)
structure WideString : STRING
  where type string = Primitive.widestring
  where type char = Primitive.widechar
