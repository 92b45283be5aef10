(* The REAL signature and its structures. *)

(** IEEE floating-point numbers. Their type does not admit equality. *)
signature REAL = sig
  type real

  structure Math : MATH where type real = real

  (** The base of the representation. *)
  val radix : int
  (** The number of digits of the mantissa in that base, the hidden one included. *)
  val precision : int

  (** The largest finite number. *)
  val maxFinite : real
  (** The smallest positive number. *)
  val minPos : real
  (** The smallest positive number that is normalised. *)
  val minNormalPos : real

  (** Positive infinity. *)
  val posInf : real
  (** Negative infinity. *)
  val negInf : real

  (** Addition. *)
  val + : real * real -> real
  (** Subtraction. *)
  val - : real * real -> real
  (** Multiplication. *)
  val * : real * real -> real
  (** Division. A zero divisor gives an infinity or NaN and raises nothing. *)
  val / : real * real -> real
  (** The remainder after division rounding toward zero; it has the dividend's sign. *)
  val rem : real * real -> real
  (** Given (a, b, c), computes a * b + c. *)
  val *+ : real * real * real -> real
  (** Given (a, b, c), computes a * b - c. *)
  val *- : real * real * real -> real
  (** Negation. *)
  val ~ : real -> real
  (** The absolute value. *)
  val abs : real -> real

  (** The smaller of the two; if just one is NaN, the other. *)
  val min : real * real -> real
  (** The larger of the two; if just one is NaN, the other. *)
  val max : real * real -> real

  (** ~1, 0 or 1, for a negative, zero or positive number. Raises Domain on NaN. *)
  val sign : real -> int
  (** Whether the sign bit is set, as it is in ~0.0. *)
  val signBit : real -> bool
  (** Whether the sign bits agree. *)
  val sameSign : real * real -> bool
  (** The magnitude of the first with the sign of the second. *)
  val copySign : real * real -> real

  (** Compares numerically. Raises IEEEReal.Unordered if either is NaN. *)
  val compare : real * real -> order
  (** Compares numerically, giving UNORDERED if either is NaN. *)
  val compareReal : real * real -> IEEEReal.real_order
  (** Less than; false if either is NaN. *)
  val < : real * real -> bool
  (** Less than or equal; false if either is NaN. *)
  val <= : real * real -> bool
  (** Greater than; false if either is NaN. *)
  val > : real * real -> bool
  (** Greater than or equal; false if either is NaN. *)
  val >= : real * real -> bool
  (** IEEE equality: the two zeros are equal, and NaN equals nothing. *)
  val == : real * real -> bool
  (** The negation of ==. *)
  val != : real * real -> bool
  (** Whether they are equal or either is NaN. *)
  val ?= : real * real -> bool
  (** Whether either is NaN. *)
  val unordered : real * real -> bool

  (** Whether it is neither infinite nor NaN. *)
  val isFinite : real -> bool
  (** Whether it is NaN. *)
  val isNan : real -> bool
  (** Whether it is finite, not zero and not subnormal. *)
  val isNormal : real -> bool
  (** Tells NaN, infinite, zero, normal and subnormal numbers apart. *)
  val class : real -> IEEEReal.float_class

  (** Splits a number into a mantissa and a power of radix. *)
  val toManExp : real -> {man : real, exp : int}
  (** The mantissa times radix to the power exp. *)
  val fromManExp : {man : real, exp : int} -> real
  (** The whole and fractional parts, both with the sign of the argument. *)
  val split : real -> {whole : real, frac : real}
  (** The fractional part, with the sign of the argument. *)
  val realMod : real -> real

  (** The neighbour of the first number in the direction of the second. *)
  val nextAfter : real * real -> real
  (** Gives back a finite argument. Raises Overflow on an infinity and Div on NaN. *)
  val checkFloat : real -> real

  (** Rounds down to a whole real. *)
  val realFloor : real -> real
  (** Rounds up to a whole real. *)
  val realCeil : real -> real
  (** Rounds toward zero to a whole real. *)
  val realTrunc : real -> real
  (** Rounds to the nearest whole real. *)
  val realRound : real -> real
  (** Rounds down. Raises Overflow if it does not fit and Domain on NaN. *)
  val floor : real -> int
  (** Rounds up. Raises Overflow if it does not fit and Domain on NaN. *)
  val ceil : real -> int
  (** Rounds toward zero. Raises Overflow if it does not fit and Domain on NaN. *)
  val trunc : real -> int
  (** Rounds to nearest, ties to even. Raises Overflow if it does not fit and Domain on NaN. *)
  val round : real -> int
  (** Rounds in the given mode. Raises Overflow if it does not fit and Domain on NaN. *)
  val toInt : IEEEReal.rounding_mode -> real -> int
  (** Rounds in the given mode. Raises Overflow on an infinity and Domain on NaN. *)
  val toLargeInt : IEEEReal.rounding_mode -> real -> LargeInt.int
  (** The integer as a real, rounded if need be. *)
  val fromInt : int -> real
  (** The integer as a real, rounded if need be; infinite if it is too large. *)
  val fromLargeInt : LargeInt.int -> real
  (** The same number as a LargeReal.real. *)
  val toLarge : real -> Primitive.real
  (** Converts from LargeReal.real, rounding in the given mode. *)
  val fromLarge : IEEEReal.rounding_mode -> Primitive.real -> real

  (** Writes the number in the given format. Raises Size on an invalid digit count. *)
  val fmt : StringCvt.realfmt -> real -> string
  (** Writes up to 12 significant digits, with ~ for minus. *)
  val toString : real -> string
  (** Reads a real from a stream, after any white space. *)
  val scan : (char, 'a) StringCvt.reader -> (real, 'a) StringCvt.reader
  (** Parses a leading real, after any white space. *)
  val fromString : string -> real option

  (** The decimal digits, exponent, sign and class of the number. *)
  val toDecimal : real -> IEEEReal.decimal_approx
  (** The real nearest to the decimal, or NONE if a digit is out of range. *)
  val fromDecimal : IEEEReal.decimal_approx -> real option
end

(** The default floating-point numbers, of 64 bits. *)
structure Real : REAL where type real = real

(** Floating-point numbers of 32 bits. *)
structure Real32 : REAL where type real = Primitive.real32

(** Another name for Real. *)
structure Real64 = Real

(** The widest floating-point numbers: Real. *)
structure LargeReal = Real
