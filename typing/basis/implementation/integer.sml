(* Integers of every width. The machine's operators already check for overflow. *)

functor IntegerOf (
    eqtype int
    val zero : int
    val precision : Primitive.int option
  ) = struct
  type int = int
  open Ordered Primitive.Operators

  fun toLarge n = Primitive.integer_convert (0 : Primitive.intinf, n)
  fun toInt n = Primitive.integer_convert (0, n)
  fun fromLarge n = Primitive.integer_convert (zero, n)
  val fromInt = fromLarge

  val precision = precision

  val (minInt, maxInt) =
    case precision of
      NONE => (NONE, NONE)
    | SOME bits =>
        let val limit = Primitive.large_power (toLarge 2, bits - 1)
        in (SOME (fromLarge (~limit)), SOME (fromLarge (limit - toLarge 1))) end

  val quot = Primitive.int_quot
  val rem = Primitive.int_rem

  fun min (m, n) = if m < n then m else n
  fun max (m, n) = if m < n then n else m
  fun sign n = if n < zero then ~1 else if n = zero then 0 else 1
  fun sameSign (m, n) = sign m = sign n

  fun fmt radix n = Primitive.number_format (n, StringCvt.baseOf radix)
  val toString = Primitive.number_decimal

  fun scan radix getc source =
    Scan.convert fromLarge (Scan.integer (StringCvt.baseOf radix) getc source)

  fun fromString text =
    case Primitive.plain_decimal text of
      SOME n => SOME (fromInt n)
    | NONE => Scan.string (scan StringCvt.DEC) text
end

structure Int = IntegerOf (type int = int val zero = 0 val precision = SOME 63)
structure Int8 = IntegerOf (
  type int = Primitive.int8 val zero : int = 0 val precision = SOME 8)
structure Int16 = IntegerOf (
  type int = Primitive.int16 val zero : int = 0 val precision = SOME 16)
structure Int31 = IntegerOf (
  type int = Primitive.int31 val zero : int = 0 val precision = SOME 31)
structure Int32 = IntegerOf (
  type int = Primitive.int32 val zero : int = 0 val precision = SOME 32)
structure Int64 = IntegerOf (
  type int = Primitive.int64 val zero : int = 0 val precision = SOME 64)
structure Int63 = Int
structure FixedInt = Int64
structure Position = Int64
structure LargeInt = IntInf

structure IntInf = struct
  structure Integer = IntegerOf (
    type int = Primitive.intinf val zero : int = 0 val precision = NONE)
  open Integer

  fun divMod (m, n) = (m div n, m mod n)
  fun quotRem (m, n) = (quot (m, n), rem (m, n))
  val pow = Primitive.large_power
  val log2 = Primitive.large_log2
  val orb = Primitive.large_or
  val xorb = Primitive.large_xor
  val andb = Primitive.large_and
  fun notb n = ~1 - (n : int)
  val << = Primitive.large_shift_left
  val ~>> = Primitive.large_shift_right
end
