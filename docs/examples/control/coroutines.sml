(* Coroutines: one that is not running is a continuation in a queue. *)

val waiting : unit cont list ref = ref []

fun suspend k = waiting := !waiting @ [k]

fun dispatch () =
  case !waiting of
    next :: rest => (waiting := rest; throw next ())
  | [] => raise Fail "nothing to run"

fun yield () = callcc (fn me => (suspend me; dispatch ()))

(* The child runs first, and its parent waits. *)
fun fork child = callcc (fn parent => (suspend parent; child (); dispatch ()))

fun join () = while not (null (!waiting)) do yield ()

fun count (name, limit) () =
  app (fn i => (print (name ^ " " ^ Int.toString i ^ "\n"); yield ()))
    (List.tabulate (limit, fn i => i + 1))

val () = (fork (count ("ping", 3)); fork (count ("pong", 2)); join (); print "done\n")

(* Prints:
ping 1
pong 1
ping 2
pong 2
ping 3
done
*)
