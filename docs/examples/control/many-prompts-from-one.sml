(* Any number of prompts from a single one. Every mark is a mark of that prompt. A capture stops at
   the nearest; if that belongs to another prompt, it captures the next stretch and asks again. *)

structure Many :> sig
  type 'a prompt
  val new_prompt : unit -> 'a prompt
  val set : 'a prompt -> (unit -> 'a) -> 'a
  val cupto : 'a prompt -> (('b -> 'a) -> 'a) -> 'b
end = struct
  (* A local exception lets answers of any type travel as `exn`. *)
  type 'a prompt = {name : unit ref, wrap : 'a -> exn, unwrap : exn -> 'a}

  fun 'a new_prompt () : 'a prompt =
    let exception Answer of 'a
    in {name = ref (), wrap = Answer, unwrap = fn Answer x => x | other => raise other} end

  (* A seeker is given a function that runs the innermost stretch inside all the others. *)
  datatype signal = Returned of exn | Seeking of unit ref * (((unit -> signal) -> exn) -> exn)

  val only : signal Prompt.prompt = Prompt.new_prompt ()

  fun beneath name stretch =
    case Prompt.set only stretch of
      Returned answer => answer
    | Seeking (target, seeker) =>
        if name = SOME target then seeker (beneath NONE)
        else
          Prompt.cupto only (fn k =>
            Seeking (target, fn outer =>
              seeker (fn inner => outer (fn () => k (fn () => beneath name inner))))) ()

  fun set ({name, wrap, unwrap} : 'a prompt) body =
    unwrap (beneath (SOME name) (fn () => Returned (wrap (body ()))))

  fun cupto ({name, wrap, unwrap} : 'a prompt) f =
    Prompt.cupto only (fn k =>
      Seeking (name, fn rebuild => wrap (f (fn value => unwrap (rebuild (fn () => k value))))))
end

open Many

val text : string prompt = new_prompt ()
val number : int prompt = new_prompt ()

(* The first capture takes the mark of `number` with it, and each call of k brings that back. *)
val answer =
  set text (fn () =>
    Int.toString (set number (fn () =>
      cupto text (fn k => k 1 ^ " and " ^ k 2) + cupto number (fn k => 10 * k 3))))

val () = print (answer ^ "\n")

(* Prints:
40 and 50
*)
