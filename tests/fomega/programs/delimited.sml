(* prints: 6 5 11 1 5 3 0 0 122 4 *)
open Delimited
val p : int Prompt.prompt = Prompt.new_prompt ()
val q : int Prompt.prompt = Prompt.new_prompt ()
fun within body = reset p body
val answers =
  [ 2 + within (fn () => 1 + shift p (fn k => k (k 2)))
  , 2 + within (fn () => 1 + C p (fn k => k (k 2)))
  , within (fn () => shift p (fn k => 10 + k 100) + shift p (fn _ => 1))
  , within (fn () => control p (fn k => 10 + k 100) + control p (fn _ => 1))
  , within (fn () => 2 + callcc p (fn _ => 3))
  , within (fn () => 2 + C p (fn _ => 3))
  , within (fn () => (shift p (fn _ => raise Div) handle Div => 99)) handle Div => 0
  , within (fn () => (abort p (fn () => raise Div) handle Div => 99)) handle Div => 0
  , within (fn () => 1 + Prompt.set q (fn () => 10 + Prompt.cupto p (fn k => k (k 100))))
  , 1 + Void.callcc (fn k => 10 + Void.ignore (k 3)) ]
val () = print (String.concatWith " " (map Int.toString answers))
