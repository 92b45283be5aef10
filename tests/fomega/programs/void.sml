(* prenex: syntax=control continuations=void
   prints: 5 *)
val () = print (Int.toString (1 + (letcc k in hd (5 :: Void.ignore (k 4)))))
