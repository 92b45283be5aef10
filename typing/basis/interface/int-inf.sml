(* The INT_INF signature and the IntInf structure. *)

(** Integers of unbounded size. *)
signature INT_INF = sig
  include INTEGER
  (** The results of div and mod together. Raises Div on zero. *)
  val divMod : int * int -> int * int
  (** The results of quot and rem together. Raises Div on zero. *)
  val quotRem : int * int -> int * int
  (** pow (i, n) is i to the power n. Raises Div if i is 0 and n is negative. *)
  val pow : int * Primitive.int -> int
  (** The base-2 logarithm, rounded down. Raises Domain unless the argument is positive. *)
  val log2 : int -> Primitive.int
  (** Bitwise or, in two's complement. *)
  val orb : int * int -> int
  (** Bitwise exclusive or, in two's complement. *)
  val xorb : int * int -> int
  (** Bitwise and, in two's complement. *)
  val andb : int * int -> int
  (** Bitwise complement: ~(i + 1). *)
  val notb : int -> int
  (** Shifts left, multiplying by a power of two. *)
  val << : int * word -> int
  (** Shifts right, dividing by a power of two and rounding down. *)
  val ~>> : int * word -> int
end

(** Integers of unbounded size. *)
structure IntInf : INT_INF where type int = Primitive.intinf
