(* What every program in programs/ starts with. A check prints one line, which starts with "ok" only
   if every claim in it holds. *)

fun check name (claims : unit -> bool list) =
  let
    fun report (_, []) = "ok " ^ name
      | report (index, true :: rest) = report (index + 1, rest)
      | report (index, false :: _) = "FAILED " ^ name ^ ": claim " ^ Int.toString index
  in
    print ((report (1, claims ()) handle e => "FAILED " ^ name ^ ": " ^ exnMessage e) ^ "\n")
  end

fun raises expected action = (ignore (action ()); false) handle e => exnName e = exnName expected

fun failsWith cause action =
  (ignore (action ()); false) handle IO.Io failure => exnName (#cause failure) = exnName cause

(* What `action` passes to the function that it is given, in order. *)
fun calls action =
  let val seen = ref [] in ignore (action (fn x => seen := x :: !seen)); rev (!seen) end

(* The result of a scanner, with the text that it leaves. *)
fun scanned scan text =
  case scan Substring.getc (Substring.full text) of
    SOME (result, rest) => SOME (result, Substring.string rest)
  | NONE => NONE

val maxInt = valOf Int.maxInt
val minInt = valOf Int.minInt
fun even n = n mod 2 = 0;
