(* callcc from cupto. Each phrase runs beneath one prompt, whose type is the type of its answer, so a
   whole continuation is the context up to that prompt. *)

functor Callcc (type answer) :> sig
  type 'a cont
  val phrase : (unit -> answer) -> answer
  val callcc : ('a cont -> 'a) -> 'a
  val throw : 'a cont -> 'a -> 'b
end = struct
  open Prompt

  val top : answer prompt = new_prompt ()
  fun phrase body = set top body

  (* The context takes a thunk, so that whatever it is given runs inside it. *)
  type 'a cont = (unit -> 'a) -> answer

  fun callcc f = cupto top (fn k => phrase (fn () => k (fn () => f k))) ()
  fun throw k value = cupto top (fn _ => phrase (fn () => k (fn () => value)))
end

structure K = Callcc (type answer = int)

fun show n = print (Int.toString n ^ "\n")

val () = show (K.phrase (fn () => 1 + K.callcc (fn k => 10 + K.throw k 5)))

(* A later phrase can finish an earlier one, since both have answers of the same type. *)
val saved : int K.cont option ref = ref NONE
val () = show (K.phrase (fn () => 2 * K.callcc (fn k => (saved := SOME k; 1))))
val () = show (K.phrase (fn () => 1000 + K.throw (valOf (!saved)) 21))

(* Prints:
6
2
42
*)
