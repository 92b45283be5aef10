functor Width (I : INTEGER) = struct
  val bits = valOf I.precision
  val (low, high) = (valOf I.minInt, valOf I.maxInt)
  val n = I.fromInt
  val limit = IntInf.pow (2, bits - 1)
  val name = "Int" ^ Int.toString bits

  val () = check (name ^ " arithmetic") (fn () =>
    [I.toLarge low = ~limit, I.toLarge high = limit - 1, I.+ (low, high) = n ~1,
     I.div (n ~7, n 2) = n ~4, I.mod (n ~7, n 2) = n 1, I.quot (n ~7, n 2) = n ~3,
     I.rem (n ~7, n 2) = n ~1, I.rem (low, n ~1) = n 0, I.mod (low, n ~1) = n 0,
     I.compare (low, high) = LESS, I.min (low, high) = low, I.max (low, high) = high,
     map I.sign [low, n 0, high] = [~1, 0, 1], not (I.sameSign (n 0, n 1)), I.toInt (n ~5) = ~5,
     raises Div (fn () => I.quot (n 1, n 0)), raises Div (fn () => I.rem (n 1, n 0))])

  val () = check (name ^ " overflow") (fn () =>
    map (raises Overflow)
      [fn () => I.+ (high, n 1), fn () => I.- (low, n 1), fn () => I.* (high, n 2),
       fn () => I.~ low, fn () => I.abs low, fn () => I.div (low, n ~1),
       fn () => I.quot (low, n ~1), fn () => I.fromLarge limit, fn () => I.fromLarge (~limit - 1),
       fn () => valOf (I.fromString (IntInf.toString limit))])

  val () = check (name ^ " text") (fn () =>
    [I.fromString (I.toString low) = SOME low, I.fromString (I.toString high) = SOME high,
     I.fmt StringCvt.BIN high = CharVector.tabulate (bits - 1, fn _ => #"1"),
     I.fmt StringCvt.HEX (n ~26) = "~1A", I.fmt StringCvt.OCT (n 0) = "0"])
end

structure T = Width (Int)
structure T = Width (Int8)
structure T = Width (Int16)
structure T = Width (Int31)
structure T = Width (Int32)
structure T = Width (Int64)

val () = check "narrowing" (fn () =>
  [Int.precision = SOME 63, raises Overflow (fn () => Int8.fromInt 128),
   raises Overflow (fn () => Int64.toInt (valOf Int64.maxInt))])

val hex = Int.scan StringCvt.HEX

val () = check "scanning" (fn () =>
  [Int.fromString " \n+12x" = SOME 12, Int.fromString "-0" = SOME 0, Int.fromString "~ 1" = NONE,
   Int.fromString "999999999999999999." = SOME 999999999999999999,
   Int.fromString "00000000000000000012" = SOME 12, Int.fromString "" = NONE,
   scanned hex "-0XfFg" = SOME (~255, "g"),
   scanned hex "0xg" = SOME (0, "xg"), scanned (Int.scan StringCvt.BIN) "102" = SOME (2, "2"),
   scanned (Int.scan StringCvt.DEC) "0x1" = SOME (0, "x1")])

val huge = IntInf.pow (10, 30)

val () = check "IntInf arithmetic" (fn () =>
  [IntInf.toString (~huge) = "~1000000000000000000000000000000", IntInf.precision = NONE,
   IntInf.fromString "1000000000000000000000000000000" = SOME huge,
   IntInf.divMod (~huge - 1, huge) = (~2, huge - 1), IntInf.quotRem (~huge - 1, huge) = (~1, ~1),
   raises Div (fn () => IntInf.quotRem (huge, 0)), raises Overflow (fn () => IntInf.toInt huge),
   IntInf.sign (~huge) = ~1, IntInf.fromInt minInt - 1 < IntInf.fromInt minInt])

val () = check "IntInf powers" (fn () =>
  [IntInf.pow (0, 0) = 1, IntInf.pow (~3, 3) = ~27, IntInf.pow (2, ~1) = 0,
   IntInf.pow (~1, ~3) = ~1, IntInf.pow (~1, maxInt) = ~1, IntInf.pow (1, minInt) = 1,
   IntInf.pow (0, maxInt) = 0, raises Div (fn () => IntInf.pow (0, ~1)), IntInf.log2 1 = 0,
   IntInf.log2 huge = 99, raises Domain (fn () => IntInf.log2 0)])

val () = check "IntInf bits" (fn () =>
  [IntInf.andb (~1, huge) = huge, IntInf.orb (~huge, huge) = ~(IntInf.pow (2, 30)),
   IntInf.xorb (huge, huge) = 0, IntInf.notb huge = ~huge - 1,
   IntInf.<< (~1, 0w100) = ~(IntInf.pow (2, 100)), IntInf.<< (0, Word.notb 0w0) = 0,
   IntInf.~>> (~5, 0w1) = ~3, IntInf.~>> (~huge, Word.notb 0w0) = ~1])
