(* callcc from Felleisen's C, after Keith. The context is put back first and is handed a thunk, so
   `f` runs inside it: the right handler catches, and a loop needs constant space. Compare
   callcc-on-c-traditional.sml. *)

val top : string Prompt.prompt = Prompt.new_prompt ()
fun phrase body = print (Delimited.reset top body ^ "\n")

fun callcc f = Delimited.C top (fn k => k (fn () => f (fn value => k (fn () => value)))) ()

val () = phrase (fn () => "k gave " ^ callcc (fn k => k "this" ^ " and not this"))

exception Trouble

val () =
  phrase (fn () => callcc (fn _ => raise Trouble) handle Trouble => "the inner handler caught it")
  handle Trouble => print "the outer handler caught it\n"

(* Run with --stats and a number of turns. *)
val turns = case CommandLine.arguments () of [n] => valOf (Int.fromString n) | _ => 100

fun loop 0 = "the loop ended"
  | loop n = callcc (fn _ => loop (n - 1))

val () = phrase (fn () => loop turns)

(* Prints:
k gave this
the inner handler caught it
the loop ended
*)
