(* The CHAR signature and its structures. *)

(** Character codes, classes and escapes. *)
signature CHAR = sig
  eqtype char
  eqtype string

  (** The character with code 0. *)
  val minChar : char
  (** The character with code maxOrd. *)
  val maxChar : char
  (** The largest character code. *)
  val maxOrd : int

  (** The code of a character. *)
  val ord : char -> int
  (** The character with this code. Raises Chr when it is out of range. *)
  val chr : int -> char
  (** The next character. Raises Chr on maxChar. *)
  val succ : char -> char
  (** The previous character. Raises Chr on minChar. *)
  val pred : char -> char

  (** Orders characters by code. *)
  val compare : char * char -> order
  (** Whether the first has the smaller code. *)
  val < : char * char -> bool
  (** Whether the first code is at most the second. *)
  val <= : char * char -> bool
  (** Whether the first has the larger code. *)
  val > : char * char -> bool
  (** Whether the first code is at least the second. *)
  val >= : char * char -> bool

  (** Whether the character occurs in the string. *)
  val contains : string -> char -> bool
  (** Whether the character is absent from the string. *)
  val notContains : string -> char -> bool

  (** Whether the code is below 128. *)
  val isAscii : char -> bool
  (** Turns an upper-case letter into lower case and leaves anything else alone. *)
  val toLower : char -> char
  (** Turns a lower-case letter into upper case and leaves anything else alone. *)
  val toUpper : char -> char
  (** Whether it is a letter. *)
  val isAlpha : char -> bool
  (** Whether it is a letter or a decimal digit. *)
  val isAlphaNum : char -> bool
  (** Whether it is a control character. *)
  val isCntrl : char -> bool
  (** Whether it is one of 0-9. *)
  val isDigit : char -> bool
  (** Whether it is printable and not white space. *)
  val isGraph : char -> bool
  (** Whether it is one of 0-9, a-f or A-F. *)
  val isHexDigit : char -> bool
  (** Whether it is a lower-case letter. *)
  val isLower : char -> bool
  (** Whether it is printable; the space counts. *)
  val isPrint : char -> bool
  (** Whether it is a space, tab, newline, return, vertical tab or form feed. *)
  val isSpace : char -> bool
  (** Whether it is visible but neither a letter nor a digit. *)
  val isPunct : char -> bool
  (** Whether it is an upper-case letter. *)
  val isUpper : char -> bool

  (** The character as written inside an SML literal, escaped if need be. *)
  val toString : char -> Primitive.string
  (** Reads one character or SML escape sequence from a stream. *)
  val scan : (Primitive.char, 'a) StringCvt.reader -> (char, 'a) StringCvt.reader
  (** Parses a leading character or SML escape sequence. *)
  val fromString : Primitive.string -> char option
  (** The character as written inside a C literal, escaped if need be. *)
  val toCString : char -> Primitive.string
  (** Parses a leading character or C escape sequence. *)
  val fromCString : Primitive.string -> char option
end

(** Operations on 8-bit characters. *)
structure Char : CHAR
  where type char = char
  where type string = string

(** Operations on wide characters. *)
structure WideChar : CHAR
  where type char = Primitive.widechar
  where type string = Primitive.widestring
