(* Reals of both precisions. *)

functor RealOf (
    type real
    val zero : real
    val precision : int
    val maxExponent : int
  ) = struct
  type real = real
  structure Math = MathOf (type real = real val zero = zero)
  structure IEEE = IEEEReal
  open Primitive.Operators

  fun fromInt n = Primitive.real_from_integer (zero, n)
  val fromLargeInt = fromInt

  val radix = 2
  val precision = precision
  val one = fromInt 1
  val posInf = one / zero
  val negInf = ~posInf
  val maxFinite = Primitive.real_scale (Primitive.real_next_after (one, zero), maxExponent)
  val minNormalPos = Primitive.real_scale (one, 2 - maxExponent)
  val minPos = Primitive.real_next_after (zero, one)

  val rem = Primitive.math_fmod
  fun *+ (a, b, c) = a * b + c
  fun *- (a, b, c) = a * b - c

  val min = Primitive.math_fmin
  val max = Primitive.math_fmax
  fun == (x, y) = x <= y andalso y <= x
  fun != (x, y) = not (x <= y andalso y <= x)
  fun ?= (x, y) = not (x < y orelse y < x)
  fun unordered (x, y) = not (x <= y orelse y <= x)

  fun compare (x, y) =
    if x < y then LESS
    else if x > y then GREATER
    else if x <= y then EQUAL
    else raise IEEE.Unordered

  fun compareReal (x, y) =
    if x < y then IEEE.LESS
    else if x > y then IEEE.GREATER
    else if x <= y then IEEE.EQUAL
    else IEEE.UNORDERED

  fun isNan x = not (x <= x)
  fun isFinite x = abs x < posInf
  fun isNormal x = isFinite x andalso abs x >= minNormalPos

  fun class x =
    if isNormal x then IEEE.NORMAL
    else if isNan x then IEEE.NAN
    else if not (isFinite x) then IEEE.INF
    else if == (x, zero) then IEEE.ZERO
    else IEEE.SUBNORMAL

  fun checkFloat x = if isFinite x then x else if isNan x then raise Div else raise Overflow

  val signBit = Primitive.real_sign_bit
  val copySign = Primitive.math_copysign
  fun sameSign (x, y) = signBit x = signBit y
  fun sign x = if x < zero then ~1 else if x > zero then 1 else if isNan x then raise Domain else 0

  val nextAfter = Primitive.real_next_after
  fun toManExp x = let val (man, exp) = Primitive.real_decompose x in {man = man, exp = exp} end
  fun fromManExp {man, exp} = Primitive.real_scale (man, exp)

  val realFloor = Primitive.math_floor
  val realCeil = Primitive.math_ceil
  val realTrunc = Primitive.math_trunc
  val realRound = Primitive.math_nearest
  val floor = Primitive.real_floor
  val trunc = Primitive.real_truncate
  fun ceil x = trunc (realCeil x)
  fun round x = trunc (realRound x)

  fun realMod x = if == (abs x, posInf) then copySign (zero, x) else rem (x, one)
  fun split x = {whole = realTrunc x, frac = realMod x}

  local
    fun integral IEEE.TO_NEAREST = realRound
      | integral IEEE.TO_NEGINF = realFloor
      | integral IEEE.TO_POSINF = realCeil
      | integral IEEE.TO_ZERO = realTrunc
  in
    fun toInt mode x = trunc (integral mode x)
    fun toLargeInt mode x = Primitive.real_truncate_large (integral mode x)
  end

  fun toLarge x = Primitive.real_convert (0.0, x)

  fun fromLarge mode x =
    let
      val saved = IEEE.getRoundingMode ()
    in
      IEEE.setRoundingMode mode;
      Primitive.real_convert (zero, x) before IEEE.setRoundingMode saved
    end

  fun toDecimal x =
    let
      val (digits, exp) =
        if isFinite x andalso != (x, zero) then Primitive.decimal_shortest x else ("", 0)
    in
      {class = class x, sign = signBit x, digits = map Scan.digitValue (explode digits), exp = exp}
    end

  local
    fun digitText digit =
      if digit < 0 orelse digit > 9 then raise Domain else chr (ord #"0" + digit)

    fun magnitude {class, digits, exp, sign = _} =
      case (class, implode (map digitText digits)) of
        (IEEE.ZERO, _) => zero
      | (IEEE.INF, _) => posInf
      | (IEEE.NAN, _) => abs (zero / zero)
      | (_, text) => Primitive.decimal_to_real (zero, text, exp)

    fun signed (decimal : IEEE.decimal_approx) = if #sign decimal then ~(magnitude decimal) else magnitude decimal
  in
    fun fromDecimal decimal = SOME (signed decimal) handle Domain => NONE
    fun scan getc source = Scan.convert signed (IEEE.scan getc source)
  end

  fun fromString text = Scan.string scan text

  local
    fun digitCount (NONE, default, _) = default
      | digitCount (SOME count, _, least) =
          if count < least orelse count > Primitive.sequence_max_length "" then raise Size
          else count

    fun notation (StringCvt.SCI places) = RealFormat.scientific (digitCount (places, 6, 0))
      | notation (StringCvt.FIX places) = RealFormat.fixed (digitCount (places, 6, 0))
      | notation (StringCvt.GEN digits) = RealFormat.general (digitCount (digits, 12, 1))
      | notation StringCvt.EXACT = IEEE.toString o toDecimal
  in
    fun fmt format =
      let
        val write = notation format
      in
        fn x =>
          if isNan x then "nan"
          else (if signBit x then "~" else "") ^ (if isFinite x then write (abs x) else "inf")
      end
  end

  val toString = fmt (StringCvt.GEN NONE)
end

structure Real = struct
  structure Default = RealOf (
    type real = real val zero = 0.0 val precision = 53 val maxExponent = 1024)
  open Default
  val fromInt = real
end

structure Real32 = RealOf (
  type real = Primitive.real32
  val zero : real = 0.0
  val precision = 24
  val maxExponent = 128)

structure Real64 = Real
structure LargeReal = Real
