(* Cells from cupto, without `ref`. A cell is a prompt whose mark is applied to the contents. Reading
   or writing captures the context up to the mark, and puts it back over the right contents. *)

open Prompt

fun withCell initial body =
  let
    val cell = new_prompt ()
    fun get () = cupto cell (fn k => fn contents => set cell (fn () => k contents) contents)
    fun put contents = cupto cell (fn k => fn _ => set cell (fn () => k ()) contents)
  in
    set cell (fn () => let val result = body (get, put) in fn _ => result end) initial
  end

val summary =
  withCell 0 (fn (total, setTotal) =>
    withCell "" (fn (log, setLog) =>
      ( app (fn n => (setTotal (total () + n); setLog (log () ^ Int.toString (total ()) ^ " ")))
          [1, 2, 3, 4]
      ; log () ^ "makes " ^ Int.toString (total ()) )))

val () = print (summary ^ "\n")

(* Prints:
1 3 6 10 makes 10
*)
