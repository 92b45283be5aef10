(* The comparisons of any type for which the machine's operators are a total order. *)

structure Ordered = struct
  fun compare (x, y) = if x < y then LESS else if x = y then EQUAL else GREATER

  val op < = op <
  val op <= = op <=
  val op > = op >
  val op >= = op >=
end
