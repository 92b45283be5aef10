(* Continuations are entered many times, and carry their handlers. *)

fun say words = print (String.concatWith " " words ^ "\n")
val int = Int.toString

(* A closure made on the first pass keeps the first value of a top-level variable. *)
val again : int cont option ref = ref NONE
val closures : (unit -> int) list ref = ref []
val pass = callcc (fn k => (again := SOME k; 1))
val () = closures := (fn () => pass) :: !closures
val () = if pass < 3 then throw (valOf (!again)) (pass + 1) else ()
val () = say (map (fn f => int (f ())) (!closures))

fun beneath 0 f = f () | beneath n f = n + beneath (n - 1) f
val () =
  let
    val sums = ref []
    val sum = beneath 100 (fn () => callcc (fn k => (again := SOME k; 0)))
  in
    sums := sum :: !sums;
    if length (!sums) < 3 then throw (valOf (!again)) (length (!sums)) else say (map int (!sums))
  end

val () = say [(if callcc (fn k => throw k true handle Div => false) then raise Div else "plain")
              handle Div => "outer"]
val () = say [int (1 + Void.callcc (fn k => 10 + Void.ignore (k 2)))]

val () = say [int (MLton.Cont.callcc (fn k => MLton.Cont.throw (MLton.Cont.prepend (k, size), "four"))),
              MLton.Cont.callcc (fn k => MLton.Cont.throw' (k, fn () => raise Div) handle Div => "in")
              handle Div => "out"]

val () = SMLofNJ.Cont.throw (SMLofNJ.Cont.isolate say) ["isolated"]
val () = say ["not reached"]

(* Prints:
3 2 1
5052 5051 5050
outer
3
4 out
isolated
*)
