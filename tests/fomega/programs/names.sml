(* prints: 1 2 3 4 5 6 7 *)
(* Names that mean something else in a .fw file, or that the output needs for itself. *)
fun show n = print (Int.toString n ^ " ")
datatype int' = Int of int | Match | Cons
datatype ans = Nil of {12345678901 : int, forall : bool} | Uncaught_prompt
type unit = int
fun match (set : 'in, abort) = case set of match => abort
val () = show (match (true, 1))
val () = case Nil {12345678901 = 2, forall = true} of Nil r => show (#12345678901 r) | _ => ()
val (arg, parts, join, record) = (1, 2, 3, 4)
val () = (fn (Int ~1, _) => show (arg + parts) | _ => ()) (Int ~1, Match)
val () = show ((fn f => f {a = record}) #a)
val () = show (size ("abcd" ^ "e"))
val () = let fun loop () = 6 in while false do ignore loop; show (loop ()) end
val frozen = ref [];
val () = show (7 + length (!frozen))
