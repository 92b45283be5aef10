(* A name means at run time what the checker took it for. *)

fun say words = print (String.concatWith " " words ^ "\n")
val int = Int.toString

(* A replication of an abbreviation has no constructors to bring along. *)
local datatype hidden = A | B
in
  type alias = hidden
  structure X : sig datatype t = datatype alias end = struct datatype t = datatype hidden end
end
val A = 5
open X
val () = say ["replicated", int (A + 1)]

(* Two applications of a functor have the same members, and different values. *)
functor Counter (val start : int) = struct val start = start exception Stop end
structure One = Counter (val start = 1) and Two = Counter (val start = 2)
open One
local open Two in val inner = start end
val () = say ["opened", int start, int inner, (raise Two.Stop) handle Stop => "same" | _ => "apart"]

(* A signature hides a member, or makes a variable of a constructor. *)
val hidden = "outer"
structure S : sig type t val C : t val show : t -> string end = struct
  datatype t = C | D
  val hidden = "inner"
  fun show C = "C" | show D = "D"
end
open S
val () = say [hidden, show C, case 7 of C => int C]

(* Structures that are declared together do not see each other. *)
structure P = struct val n = 1 end
structure P = struct val n = 2 end and Q = P
val () = say ["together", int P.n, int Q.n]

(* The library's helpers are not among its members. *)
val one = "mine"
open Real
val () = say [one]

(* Prints:
replicated 6
opened 1 2 apart
outer C 7
together 2 1
mine
*)
