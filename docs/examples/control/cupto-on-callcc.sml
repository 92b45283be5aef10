(* Prompts and cupto from callcc and a list of marks. A mark holds the continuation of its `set`, and
   a stretch of context ends by jumping to whichever mark is then innermost. *)

structure Marks :> sig
  type 'a prompt
  exception Uncaught_prompt
  val new_prompt : unit -> 'a prompt
  val set : 'a prompt -> (unit -> 'a) -> 'a
  val cupto : 'a prompt -> (('b -> 'a) -> 'a) -> 'b
end = struct
  (* A local exception lets answers of any type travel as `exn`. *)
  type 'a prompt = {name : unit ref, wrap : 'a -> exn, unwrap : exn -> 'a}

  exception Uncaught_prompt

  fun 'a new_prompt () : 'a prompt =
    let exception Answer of 'a
    in {name = ref (), wrap = Answer, unwrap = fn Answer x => x | other => raise other} end

  (* A mark without a name is where a captured context was resumed. *)
  val marks : (unit ref option * (unit -> exn) cont) list ref = ref []

  fun mark name body = callcc (fn k => (marks := (name, k) :: !marks; body ())) ()

  fun leave thunk =
    case !marks of
      (_, k) :: outer => (marks := outer; throw k thunk)
    | [] => raise Uncaught_prompt

  fun set ({name, wrap, unwrap} : 'a prompt) body =
    unwrap (mark (SOME name) (fn () =>
      leave (let val answer = wrap (body ()) in fn () => answer end
             handle e => fn () => raise e)))

  fun split (_, _, []) = raise Uncaught_prompt
    | split (name, inner, all as (innermost as (other, _)) :: outer) =
        if other = SOME name then (rev inner, all) else split (name, innermost :: inner, outer)

  fun cupto ({name, wrap, unwrap} : 'a prompt) f =
    callcc (fn here =>
      let
        val (inner, outer) = split (name, [], !marks)
        fun resume value =
          unwrap (mark NONE (fn () => (marks := inner @ !marks; throw here value)))
      in
        marks := outer;
        leave (fn () => wrap (f resume))
      end)
end

open Marks

val text : string prompt = new_prompt ()
val number : int prompt = new_prompt ()

val answer =
  set text (fn () =>
    Int.toString (set number (fn () =>
      cupto text (fn k => k 1 ^ " and " ^ k 2) + cupto number (fn k => 10 * k 3))))

val () = print (answer ^ "\n")
val () = cupto text (fn _ => "") handle Uncaught_prompt => print "no mark\n"

(* Prints:
40 and 50
no mark
*)
