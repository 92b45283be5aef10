datatype class = datatype IEEEReal.float_class
datatype mode = datatype IEEEReal.rounding_mode
datatype format = datatype StringCvt.realfmt

val (inf, nan) = (Real.posInf, 0.0 / 0.0)

(* Tells the zeros apart. *)
infix 4 is
fun x is y = Real.== (x, y) andalso Real.sameSign (x, y)
fun near (x, y : real) = abs (x - y) < 1E~12

val () = check "classes" (fn () =>
  [map Real.class [nan, ~inf, ~0.0, Real.minNormalPos, Real.minPos]
     = [NAN, INF, ZERO, NORMAL, SUBNORMAL],
   Real.isFinite Real.maxFinite, not (Real.isFinite nan), Real.isNan nan, not (Real.isNormal 0.0),
   Real.nextAfter (Real.maxFinite, inf) is inf, Real.nextAfter (0.0, 1.0) is Real.minPos,
   Real.nextAfter (inf, 0.0) is inf, Real.nextAfter (0.0, ~0.0) is 0.0,
   raises Overflow (fn () => Real.checkFloat inf), raises Div (fn () => Real.checkFloat nan)])

val () = check "comparisons" (fn () =>
  [Real.== (0.0, ~0.0), Real.!= (nan, nan), Real.?= (nan, 1.0), Real.unordered (1.0, nan),
   Real.compare (1.0, inf) = LESS, raises IEEEReal.Unordered (fn () => Real.compare (nan, 1.0)),
   Real.compareReal (nan, nan) = IEEEReal.UNORDERED, Real.min (nan, 1.0) is 1.0,
   Real.max (1.0, nan) is 1.0, Real.sign ~0.0 = 0, raises Domain (fn () => Real.sign nan),
   Real.signBit ~0.0, Real.copySign (2.0, ~0.0) is ~2.0])

val () = check "parts" (fn () =>
  [Real.rem (~7.5, 2.0) is ~1.5, Real.rem (1.0, inf) is 1.0, Real.*+ (2.0, 3.0, 1.0) is 7.0,
   Real.*- (2.0, 3.0, 1.0) is 5.0, #man (Real.toManExp 12.0) is 0.75, #exp (Real.toManExp 12.0) = 4,
   Real.fromManExp {man = 0.75, exp = 4} is 12.0, Real.fromManExp {man = 1.0, exp = maxInt} is inf,
   #whole (Real.split ~2.25) is ~2.0, Real.realMod ~2.0 is ~0.0, Real.realMod inf is 0.0])

val () = check "rounding" (fn () =>
  [map round [0.5, 1.5, 2.5, ~2.5, 0.49999999999999994] = [0, 2, 2, ~2, 0], floor ~0.5 = ~1,
   ceil ~1.5 = ~1, trunc ~1.9 = ~1, Real.realRound ~0.25 is ~0.0, Real.realFloor inf is inf,
   Real.toInt TO_POSINF 0.1 = 1, floor (real minInt) = minInt,
   raises Overflow (fn () => floor (~(real minInt))), raises Domain (fn () => round nan),
   Real.toLargeInt TO_ZERO 1E22 = IntInf.pow (10, 22),
   raises Overflow (fn () => Real.toLargeInt TO_ZERO inf)])

fun under mode compute =
  (IEEEReal.setRoundingMode mode; compute () before IEEEReal.setRoundingMode TO_NEAREST)

val power = IntInf.pow (2, 100)
val halfStep = IntInf.pow (2, 47)

val () = check "large integers round once" (fn () =>
  [Real.fromLargeInt (power + halfStep) is Real.fromLargeInt power,
   Real.fromLargeInt (power + halfStep + 1) > Real.fromLargeInt power,
   Real.fromLargeInt (~(IntInf.pow (10, 400))) is ~inf,
   under TO_POSINF (fn () => Real.fromLargeInt (power + 1)) > Real.fromLargeInt power])

val () = check "rounding modes" (fn () =>
  [under TO_ZERO IEEEReal.getRoundingMode = TO_ZERO, under TO_POSINF (fn () => round 2.5) = 2,
   under TO_POSINF (fn () => 1.0 / real 3) > under TO_NEGINF (fn () => 1.0 / real 3)])

val () = check "fixed and scientific notation" (fn () =>
  [Real.fmt (FIX NONE) ~1.5 = "~1.500000", Real.fmt (FIX (SOME 0)) 2.5 = "2",
   Real.fmt (FIX (SOME 1)) 0.96 = "1.0", Real.fmt (FIX (SOME 0)) 1E22 = "10000000000000000000000",
   Real.fmt (FIX (SOME 2)) 0.004 = "0.00", size (Real.fmt (FIX (SOME 2000)) 0.1) = 2002,
   Real.fmt (SCI NONE) 0.0 = "0.000000E0", Real.fmt (SCI (SOME 1)) 0.0996 = "1.0E~1",
   Real.fmt (SCI (SOME 0)) 1234.0 = "1E3", raises Size (fn () => Real.fmt (FIX (SOME ~1))),
   raises Size (fn () => Real.fmt (GEN (SOME 0))), Real.fmt (SCI NONE) (~inf) = "~inf"])

val () = check "toString" (fn () =>
  map (fn (x, text) => Real.toString x = text)
    [(1.0, "1.0"), (~0.0, "~0.0"), (100.0, "100.0"), (0.1 + 0.2, "0.3"), (1E12, "1E12"),
     (123456789012.0, "123456789012.0"), (1E~6, "0.000001"), (1.5E~7, "1.5E~7"),
     (Math.pi, "3.14159265359"), (nan, "nan"), (~nan, "nan")])

val () = check "exact decimals" (fn () =>
  [Real.fmt EXACT 0.1 = "0.1", Real.fmt EXACT (0.1 + 0.2) = "0.30000000000000004",
   Real.fmt EXACT ~100.5 = "~0.1005E3", Real.fmt EXACT Real.minPos = "0.5E~323",
   Real.toDecimal ~0.0 = {class = ZERO, sign = true, digits = [], exp = 0},
   List.all (fn x => valOf (Real.fromDecimal (Real.toDecimal x)) is x)
     [Real.maxFinite, Real.minPos, Math.e, ~inf],
   not (isSome (Real.fromDecimal {class = NORMAL, sign = false, digits = [10], exp = 0}))])

fun reads (text, x, rest) =
  case scanned Real.scan text of SOME (y, left) => x is y andalso left = rest | NONE => false

val () = check "scanning" (fn () =>
  map reads
    [(" -1.5e+2x", ~150.0, "x"), (".5", 0.5, ""), ("1.", 1.0, "."), ("1e", 1.0, "e"),
     ("~0", ~0.0, ""), ("InFinity", inf, ""), ("-infi", ~inf, "i"), ("1e~400", 0.0, ""),
     ("1e99999999999999999999999", inf, "")]
  @ [not (isSome (Real.fromString ".")), Real.isNan (valOf (Real.fromString "NaN")),
     IEEEReal.fromString "00.0120e3"
       = SOME {class = NORMAL, sign = false, digits = [1, 2], exp = 2}])

val () = check "Math" (fn () =>
  [Math.sqrt ~0.0 is ~0.0, Real.isNan (Math.sqrt ~1.0), near (Math.sin (Math.pi / 6.0), 0.5),
   near (Math.acos (Math.cos 1.0), 1.0), near (Math.atan (Math.tan 1.0), 1.0),
   near (Math.asin 1.0, Math.pi / 2.0), Math.atan2 (~0.0, ~1.0) is ~Math.pi,
   near (Math.ln (Math.exp 2.0), 2.0), Math.log10 1000.0 is 3.0, Math.ln 0.0 is ~inf,
   near (Math.sinh 1.0 / Math.cosh 1.0, Math.tanh 1.0), Math.pow (nan, 0.0) is 1.0,
   Math.pow (~2.0, 3.0) is ~8.0, Real.isNan (Math.pow (~1.0, inf)),
   Real.isNan (Math.pow (1.0, nan))])

val () = check "Real32" (fn () =>
  [Real32.precision = 24, Real32.== (Real32.fromInt 16777217, 16777216.0),
   Real32.fmt EXACT 0.1 = "0.1", Real32.toLarge 0.1 > 0.1, Real32.class Real32.minPos = SUBNORMAL,
   Real32.toLarge (Real32.fromLarge TO_NEGINF 0.1) < 0.1,
   Real32.class (Real32.nextAfter (Real32.maxFinite, Real32.posInf)) = INF,
   Real32.class (valOf (Real32.fromString "1e39")) = INF, Real32.floor ~1.5 = ~2,
   Real32.== (Real32.Math.sqrt 4.0, 2.0), Real32.toString Real32.Math.pi = "3.14159274101"])
