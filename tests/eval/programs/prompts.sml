(* prenex: syntax=control *)

(* Each operator's effect on the mark and on the context, as in docs/control.md. *)

fun say numbers = print (String.concatWith " " (map Int.toString numbers) ^ "\n")
val p : int prompt = new_prompt ()
val q : int prompt = new_prompt ()
fun within body = Delimited.reset p body

val () = say [ set p in 1 + (cupto p as k in 2 + k (k 3))
             , set p in 1000 + (set p in 1 + (cupto p as _ in 10 + (cupto p as _ in 5)))
             , set p in 1 + (set q in 10 + (cupto p as k in k (k 100)))
             , set p in 1 + (set q in 10 + (cupto p as k in k 0) + (cupto q as _ in 7))
             , (cupto p as _ in 1) handle Uncaught_prompt => 0
             , 1 + (letcc k in set p in 10 + throw k 1) ]

(* Adjacent marks of one prompt are still removed one at a time. *)
val () = say [ 1 + (set p in set p in set p in cupto p as _ in cupto p as _ in cupto p as _ in 1)
             , (set p in set p in cupto p as _ in cupto p as _ in cupto p as _ in 1)
               handle Uncaught_prompt => 0 ]

local open Delimited in
  val () = say [ 2 + within (fn () => 1 + shift p (fn k => k (k 2)))
               , 2 + within (fn () => 1 + C p (fn k => k (k 2)))
               , within (fn () => shift p (fn k => 10 + k 100) + shift p (fn _ => 1))
               , within (fn () => control p (fn k => 10 + k 100) + control p (fn _ => 1))
               , within (fn () => 2 + callcc p (fn _ => 3))
               , within (fn () => 2 + callcc p (fn k => 100 + k 4))
               , within (fn () => 2 + abort p (fn () => 3 + abort p (fn () => 4))) ]

  (* The body sees the outer handlers, and a resumed context has its own back. *)
  val () = say [ within (fn () => shift p (fn _ => raise Div) handle Div => 99) handle Div => 0
               , within (fn () => 1 div shift p (fn k => k 0 + k 1) handle Div => 50)
               , within (fn () => 1 div shift p (fn k => k 0 handle Div => 7)) ]
end

(* Prints:
7 5 122 8 0 2
2 0
6 5 11 1 5 6 4
0 51 7
*)
