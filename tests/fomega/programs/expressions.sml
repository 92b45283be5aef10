(* prints: 10 3 b x yes 2 ~12 ~4 1 true true false olleh own other 4 Bind Match Overflow *)
fun say text = print (text ^ " ")
val show = say o Int.toString

val (n, sum) = (ref 0, ref 0)
val () = while !n < 4 do (n := !n + 1; sum := !sum + !n)
val () = case sum of ref total => show total

val record = {set = 1, ++ = 2, 1 = "b"}
val () = let fun both {set, ++ = more, ...} = set + more in show (both record) end
val () = say (#1 record)
val () = app (say o #name) [{name = "x", age = 1}]

fun vowel (#"a" | #"e") = "yes"
  | vowel _ = "no"
val () = say (vowel #"e")
fun either ((0, x) | (x, _)) = x
val () = show (either (0, 2))

val () = app show [~12, ~7 div 2, ~7 mod 2]
val () = app (say o Bool.toString) ["ab" < "b", [SOME 1] = [SOME 1], n = sum orelse #"a" >= #"b"]
val () = say (implode (rev (explode "hello")))

(* Each call makes a new exception. *)
fun make () = let exception Mine in (Mine, fn Mine => "own" | _ => "other") end
val ((mine, test), (theirs, _)) = (make (), make ())
val () = (say (test mine); say (test theirs))

val () = case (#[4], 0w3, 1.5) of (#[x], 0w3, _) => show x | _ => ()

val () = let val [_] = [1, 2] in () end handle Bind => say "Bind"
val () = (fn 0 => ()) 1 handle Match => say "Match"
val () = show (4611686018427387903 + 1) handle Overflow => say "Overflow"
