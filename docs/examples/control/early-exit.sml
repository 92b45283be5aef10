(* A continuation as a way out: a zero ends the product at once, and nothing is multiplied. *)

val multiplications = ref 0

fun product numbers =
  callcc (fn leave =>
    let
      fun walk [] = 1
        | walk (0 :: _) = throw leave 0
        | walk (n :: rest) = n * walk rest before multiplications := !multiplications + 1
    in
      walk numbers
    end)

fun report numbers =
  ( multiplications := 0
  ; print (Int.toString (product numbers))
  ; print (" after " ^ Int.toString (!multiplications) ^ " multiplications\n") )

val () = report [2, 3, 7]
val () = report [2, 3, 0, 7]

(* Prints:
42 after 3 multiplications
0 after 0 multiplications
*)
