(* Handlers, generative exceptions, and those that the machine raises. *)

fun say words = print (String.concatWith " " words ^ "\n")
fun attempt f = (ignore (f ()); "none") handle e => exnName e

val largest = valOf Int.maxInt
val least = valOf Int.minInt
val () = say (map attempt [fn () => largest + 1, fn () => least - 1, fn () => largest * 2,
                           fn () => ~least, fn () => abs least, fn () => least div ~1,
                           fn () => 1 div 0, fn () => 1 mod 0, fn () => largest + least])
val () = say [attempt (fn () => Array.sub (Array.array (2, 0), 2)),
              attempt (fn () => String.sub ("a", ~1)), attempt (fn () => chr 256)]

fun nest 0 outer = outer ()
  | nest n outer =
      let exception Mine
      in nest (n - 1) (if n = 2 then fn () => raise Mine else outer) handle Mine => n end
val () = say [Int.toString (nest 3 (fn () => 0))]

exception Pair of int * string
exception Same = Pair
fun deep 0 = raise Pair (1, "one")
  | deep n = (1 + deep (n - 1)) handle Div => 0
val () = say [Int.toString (deep 200) handle Same (2, _) => "two" | Same (_, text) => text]

(* What a handler needs stays alive while its body runs. *)
fun guarded items = (length (List.tabulate (50, fn i => [i])) div 0) handle Div => hd items
val () = say [Int.toString (guarded (List.tabulate (3, fn i => i + 5)))]
val () = say [((raise Div) handle Div => raise Empty | Empty => "inner") handle Empty => "outer"]

(* Prints:
Overflow Overflow Overflow Overflow Overflow Overflow Div Div none
Subscript Subscript Chr
2
one
5
outer
*)
