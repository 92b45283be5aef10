(* shift and reset from callcc and one cell, after Keith. The jump comes first and carries a thunk,
   so the body of a shift runs once its context is gone: the right handler catches, and a loop needs
   constant space. Compare shift-on-callcc-traditional.sml. *)

(* Runs a thunk in place of the nearest reset. *)
val deliver : ((unit -> string) -> Void.void) ref = ref (fn _ => raise Fail "no reset")

fun abort thunk = Void.ignore (!deliver thunk)

fun reset body =
  callcc (fn k =>
    let val outer = !deliver
    in
      deliver := (fn thunk => (deliver := outer; throw k thunk));
      abort (let val answer = body () in fn () => answer end handle e => fn () => raise e)
    end) ()

fun shift f =
  callcc (fn k => abort (fn () => reset (fn () => f (fn value => reset (fn () => throw k value)))))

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
the outer handler caught it
the loop ended
*)
