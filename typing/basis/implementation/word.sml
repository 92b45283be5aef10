(* Words of every width. *)

functor WordOf (
    eqtype word
    val zero : word
    val wordSize : int
  ) = struct
  type word = word
  open Ordered Primitive.Operators

  val wordSize = wordSize

  fun fromInt number = Primitive.word_convert (zero, number)
  val fromLargeInt = fromInt
  val fromLarge = fromInt
  val fromLargeWord = fromInt

  val toInt = Primitive.word_to_int
  val toIntX = Primitive.word_to_signed_int
  val toLargeInt = Primitive.word_to_large_int
  val toLargeIntX = Primitive.word_to_signed_large_int
  fun toLarge word = Primitive.word_convert (0w0 : Primitive.word64, word)
  fun toLargeX word = toLarge (toLargeIntX word)
  val toLargeWord = toLarge
  val toLargeWordX = toLargeX

  val ones = fromInt ~1

  val andb = Primitive.word_and
  val orb = Primitive.word_or
  val xorb = Primitive.word_xor
  fun notb word = xorb (word, ones)
  val << = Primitive.word_shift_left
  val >> = Primitive.word_shift_right
  val ~>> = Primitive.word_shift_right_signed

  fun ~ word = zero - word

  fun min (v, w) = if v < w then v else w
  fun max (v, w) = if v < w then w else v

  fun fmt radix word = Primitive.number_format (word, StringCvt.baseOf radix)
  fun toString word = Primitive.number_format (word, 16)

  fun scan radix getc source =
    Scan.convert (fn n => if n > toLargeInt ones then raise Overflow else fromLargeInt n)
      (Scan.word (StringCvt.baseOf radix) getc source)

  fun fromString text = Scan.string (scan StringCvt.HEX) text
end

structure Word = struct
  structure Default = WordOf (type word = word val zero = 0w0 val wordSize = 63)
  open Default
  val fromInt = Primitive.word_from_int
end

structure Word8 = WordOf (type word = Primitive.word8 val zero : word = 0w0 val wordSize = 8)
structure Word16 = WordOf (type word = Primitive.word16 val zero : word = 0w0 val wordSize = 16)
structure Word31 = WordOf (type word = Primitive.word31 val zero : word = 0w0 val wordSize = 31)
structure Word32 = WordOf (type word = Primitive.word32 val zero : word = 0w0 val wordSize = 32)
structure Word64 = WordOf (type word = Primitive.word64 val zero : word = 0w0 val wordSize = 64)
structure Word63 = Word
structure LargeWord = Word64
structure SysWord = Word64
