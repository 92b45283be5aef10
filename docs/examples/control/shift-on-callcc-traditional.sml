(* shift and reset from callcc and one cell, in the traditional way. The body of a shift runs before
   the jump that removes its context. So a handler that should be gone catches, and each turn of a
   loop leaves a jump waiting. Compare shift-on-callcc-thunked.sml. *)

(* Gives an answer to the nearest reset. *)
val deliver : (string -> Void.void) ref = ref (fn _ => raise Fail "no reset")

fun abort body = let val answer = body () in Void.ignore (!deliver answer) end

fun reset body =
  callcc (fn k =>
    let val outer = !deliver
    in deliver := (fn answer => (deliver := outer; throw k answer)); abort body end)

fun shift f = callcc (fn k => abort (fn () => f (fn value => reset (fn () => throw k value))))

fun say text = print (text ^ "\n")

val () = say (reset (fn () => "(" ^ shift (fn k => k (k "twice")) ^ ")"))

exception Trouble

(* shift removes the inner handler with the rest of its context. *)
val () =
  say (reset (fn () => shift (fn _ => raise Trouble) handle Trouble => "the inner handler caught it")
       handle Trouble => "the outer handler caught it")

(* Run with --stats and a number of turns. *)
val turns = case CommandLine.arguments () of [n] => valOf (Int.fromString n) | _ => 100

fun loop 0 = "the loop ended"
  | loop n = shift (fn _ => loop (n - 1))

val () = say (reset (fn () => loop turns))

(* Prints:
((twice))
the inner handler caught it
the loop ended
*)
