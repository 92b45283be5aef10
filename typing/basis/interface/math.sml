(* The MATH signature and the Math structure. *)

(** Elementary functions and constants. *)
signature MATH = sig
  type real
  (** The ratio of a circle's circumference to its diameter. *)
  val pi : real
  (** The base of the natural logarithm. *)
  val e : real
  (** The square root; NaN for a negative number. *)
  val sqrt : real -> real
  (** The sine of an angle in radians. *)
  val sin : real -> real
  (** The cosine of an angle in radians. *)
  val cos : real -> real
  (** The tangent of an angle in radians. *)
  val tan : real -> real
  (** The inverse sine, in radians; NaN outside [~1, 1]. *)
  val asin : real -> real
  (** The inverse cosine, in radians; NaN outside [~1, 1]. *)
  val acos : real -> real
  (** The inverse tangent, in radians. *)
  val atan : real -> real
  (** atan2 (y, x) is the angle of the point (x, y), from ~pi to pi. *)
  val atan2 : real * real -> real
  (** e to the given power. *)
  val exp : real -> real
  (** pow (x, y) is x to the power y. *)
  val pow : real * real -> real
  (** The natural logarithm; NaN for a negative number and negative infinity for zero. *)
  val ln : real -> real
  (** The base-10 logarithm; NaN for a negative number and negative infinity for zero. *)
  val log10 : real -> real
  (** The hyperbolic sine. *)
  val sinh : real -> real
  (** The hyperbolic cosine. *)
  val cosh : real -> real
  (** The hyperbolic tangent. *)
  val tanh : real -> real
end

(** Elementary functions and constants on the default reals. *)
structure Math = Real.Math
