(* Signatures hide names and constructor status, and functors are generative. *)

fun say words = print (String.concatWith " " words ^ "\n")
val int = Int.toString

val hidden = 1
structure S : sig type t val A : t val shown : int val code : t -> int end = struct
  datatype t = A | B
  val hidden = 2
  val shown = hidden
  fun code A = 10 | code B = 20
end
open S
val B = 3
fun variable A = A + 1
val () = say (map int [hidden, shown, code A, B, variable 4])

functor Counter (val start : int) = struct
  exception Stop
  datatype t = Count of int
  val cell = ref start
  fun next () = (cell := !cell + hidden; Count (!cell))
end
val hidden = 100
structure One = Counter (val start = 0 val hidden = 50)
structure Two = Counter (val start = 10)
val (One.Count a, One.Count b, Two.Count c) = (One.next (), One.next (), Two.next ())
val () = say (map int [a, b, c] @ [(raise One.Stop) handle Two.Stop => "two" | One.Stop => "one"])

signature TREE = sig datatype tree = Leaf | Node of tree * tree end
functor Size (T : TREE) = struct
  datatype copy = datatype T.tree
  fun size Leaf = 1 | size (Node (l, r)) = size l + size r
end
structure Z = Size (struct type both = int datatype tree = Node of tree * tree | Leaf end)
val () = say [int (Z.size (Z.Node (Z.Leaf, Z.Node (Z.Leaf, Z.Leaf))))]

abstype stack = Stack of int list with
  val empty = Stack []
  fun depth (Stack items) = length items
end
val Stack = 7
local val secret = 8 in val told = secret end
structure L = let val inner = 9 in struct structure Deep = struct val it = inner end end end
val () = say (map int [depth empty, Stack, told, L.Deep.it])

fun asFunction x = x + 1
open Prompt
val () = say [int (asFunction 1)]

(* Prints:
1 2 10 3 5
1 2 11 one
3
0 7 8 9
2
*)
