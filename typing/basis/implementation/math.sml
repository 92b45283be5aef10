(* The Math structures. Each primitive answers in the precision of its argument. *)

functor MathOf (type real val zero : real) = struct
  type real = real

  val pi = Primitive.real_convert (zero, 3.141592653589793)
  val e = Primitive.real_convert (zero, 2.718281828459045)
  val sqrt = Primitive.math_sqrt
  val sin = Primitive.math_sin
  val cos = Primitive.math_cos
  val tan = Primitive.math_tan
  val asin = Primitive.math_asin
  val acos = Primitive.math_acos
  val atan = Primitive.math_atan
  val atan2 = Primitive.math_atan2
  val exp = Primitive.math_exp
  val pow = Primitive.math_power
  val ln = Primitive.math_log
  val log10 = Primitive.math_log10
  val sinh = Primitive.math_sinh
  val cosh = Primitive.math_cosh
  val tanh = Primitive.math_tanh
end

structure Math = MathOf (type real = real val zero = 0.0)
