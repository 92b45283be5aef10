(* callcc from Felleisen's C, in the traditional way. C removes the context and k puts it back, but
   `f k` runs in between. So it misses the handlers around it, and each turn of a loop leaves a call
   of k waiting. Compare callcc-on-c-thunked.sml. *)

val top : string Prompt.prompt = Prompt.new_prompt ()
fun phrase body = print (Delimited.reset top body ^ "\n")

fun callcc f = Delimited.C top (fn k => k (f k))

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
the outer handler caught it
the loop ended
*)
