(* prenex: syntax=control continuations=polymorphic
   prints: 6 5 *)
val p : int prompt = new_prompt ()
val six = set p in 1 + (cupto p as k in 2 + k 3)
val five = 1 + (letcc k in hd (if false then [k 3 + 1] else 5 :: k 4))
val () = print (Int.toString six ^ " " ^ Int.toString five)
