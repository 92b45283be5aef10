(* Exceptions from cupto. An exception is a prompt, a handler is a mark of it, and raising drops the
   context up to the nearest mark. *)

structure Exceptions :> sig
  type 'a name
  val new : unit -> 'a name
  val signal : 'a name -> 'a -> 'b
  val try : 'a name -> (unit -> 'b) -> ('a -> 'b) -> 'b
end = struct
  open Prompt

  type 'a name = 'a prompt
  val new = new_prompt

  fun signal name value = cupto name (fn _ => value)

  (* Only a signal reaches the handler: a normal result leaves by a prompt of its own. *)
  fun try name body handler =
    let val result = new_prompt ()
    in set result (fn () => handler (set name (fn () => signal result (body ())))) end
end

open Exceptions

val negative : int name = new ()
val empty : unit name = new ()

fun mean [] = signal empty ()
  | mean numbers =
      foldl (fn (n, sum) => if n < 0 then signal negative n else n + sum) 0 numbers
      div length numbers

fun describe numbers =
  try empty
    (fn () => try negative (fn () => Int.toString (mean numbers))
                (fn n => Int.toString n ^ " is negative"))
    (fn () => "no numbers")

val () = app (fn numbers => print (describe numbers ^ "\n")) [[2, 4, 9], [2, ~4, 9], []]

(* Prints:
5
~4 is negative
no numbers
*)
