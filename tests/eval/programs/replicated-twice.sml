(* A replication can itself be replicated, even where the constructors' names mean something else. *)
datatype t = A | B of int
datatype u = datatype t
datatype other = B | A of string
structure S = struct datatype v = datatype u end
fun show S.A = "A"
  | show (S.B n) = Int.toString n
val () = print (show S.A ^ show (S.B 2) ^ "\n")

(* Prints:
A2
*)
