(* The comparisons of any type for which the machine's operators are a total order. *)

structure Ordered = struct
  val op < = Primitive.Operators.<
  val op <= = Primitive.Operators.<=
  val op > = Primitive.Operators.>
  val op >= = Primitive.Operators.>=

  fun compare (x, y) = if x < y then LESS else if x = y then EQUAL else GREATER
end
