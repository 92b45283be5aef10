(* The WORD signature and its structures. *)

(** Unsigned integers with wrapping arithmetic and bit operations. *)
signature WORD = sig
  eqtype word

  (** The number of bits. *)
  val wordSize : int

  (** Widens to LargeWord.word, filling with zeros. *)
  val toLarge : word -> Primitive.word64
  (** Widens to LargeWord.word, copying the top bit. *)
  val toLargeX : word -> Primitive.word64
  (** A deprecated name for toLarge. *)
  val toLargeWord : word -> Primitive.word64
  (** A deprecated name for toLargeX. *)
  val toLargeWordX : word -> Primitive.word64
  (** Keeps the low wordSize bits. *)
  val fromLarge : Primitive.word64 -> word
  (** A deprecated name for fromLarge. *)
  val fromLargeWord : Primitive.word64 -> word
  (** The value read as unsigned. *)
  val toLargeInt : word -> Primitive.intinf
  (** The value read as two's complement. *)
  val toLargeIntX : word -> Primitive.intinf
  (** The low wordSize bits of the number in two's complement. *)
  val fromLargeInt : Primitive.intinf -> word
  (** The value read as unsigned. Raises Overflow if it does not fit. *)
  val toInt : word -> int
  (** The value read as two's complement. Raises Overflow if it does not fit. *)
  val toIntX : word -> int
  (** The low wordSize bits of the number in two's complement. *)
  val fromInt : int -> word

  (** Bitwise and. *)
  val andb : word * word -> word
  (** Bitwise or. *)
  val orb : word * word -> word
  (** Bitwise exclusive or. *)
  val xorb : word * word -> word
  (** Bitwise complement. *)
  val notb : word -> word
  (** Shifts left, filling with zeros. *)
  val << : word * Primitive.word -> word
  (** Shifts right, filling with zeros. *)
  val >> : word * Primitive.word -> word
  (** Shifts right, copying the top bit. *)
  val ~>> : word * Primitive.word -> word

  (** Addition that wraps around. *)
  val + : word * word -> word
  (** Subtraction that wraps around. *)
  val - : word * word -> word
  (** Multiplication that wraps around. *)
  val * : word * word -> word
  (** Unsigned division. Raises Div on zero. *)
  val div : word * word -> word
  (** Unsigned remainder. Raises Div on zero. *)
  val mod : word * word -> word

  (** Compares as unsigned numbers. *)
  val compare : word * word -> order
  (** Unsigned less than. *)
  val < : word * word -> bool
  (** Unsigned less than or equal. *)
  val <= : word * word -> bool
  (** Unsigned greater than. *)
  val > : word * word -> bool
  (** Unsigned greater than or equal. *)
  val >= : word * word -> bool

  (** Two's complement negation. *)
  val ~ : word -> word
  (** The smaller of the two, as unsigned numbers. *)
  val min : word * word -> word
  (** The larger of the two, as unsigned numbers. *)
  val max : word * word -> word

  (** The digits in the given base, with no prefix. *)
  val fmt : StringCvt.radix -> word -> string
  (** The upper-case hexadecimal digits, with no prefix. *)
  val toString : word -> string
  (** Reads a word in the given base, after white space. Raises Overflow if too large. *)
  val scan : StringCvt.radix -> (char, 'a) StringCvt.reader -> (word, 'a) StringCvt.reader
  (** Parses a leading hexadecimal word, after white space. Raises Overflow if too large. *)
  val fromString : string -> word option
end

(** The default words, of 63 bits. *)
structure Word : WORD where type word = word

(** Unsigned words of 8 bits. *)
structure Word8 : WORD where type word = Primitive.word8

(** Unsigned words of 16 bits. *)
structure Word16 : WORD where type word = Primitive.word16

(** Unsigned words of 31 bits. *)
structure Word31 : WORD where type word = Primitive.word31

(** Unsigned words of 32 bits. *)
structure Word32 : WORD where type word = Primitive.word32

(** Unsigned words of 64 bits. *)
structure Word64 : WORD where type word = Primitive.word64

(** Another name for Word. *)
structure Word63 = Word

(** The widest words: Word64. *)
structure LargeWord = Word64

(** Words that hold operating-system values: Word64. *)
structure SysWord = Word64
