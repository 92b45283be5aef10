(* prints: 3 7 12 odd 2 ab 5 caught 1 true 6 *)
fun say text = print (text ^ " ")
val show = say o Int.toString

type 'a pair = 'a * 'a
datatype 'a tree = Leaf | Node of 'a forest * 'a
withtype 'a forest = 'a tree list
fun count Leaf = 0
  | count (Node (children, _)) = 1 + total children
and total [] = 0
  | total (tree :: rest) = count tree + total rest
val () = show (count (Node ([Node ([], "a"), Leaf, Node ([], "b")], "c")))

abstype counter = Counter of int
with
  val zero = Counter 0
  fun add (Counter n) m = Counter (n + m)
  fun read (Counter n) = n
end
val () = show (read (add zero 7))

local
  val x = 3
  val x = x * 4
in
  val twelve = x
end
val () = show twelve

(* Each function generalises a variable that the other does not. *)
fun even 0 _ = "even"
  | even n x = (fn _ => odd (n - 1) []) x
and odd 0 _ = "odd"
  | odd n (ys : 'b list) = even (n - 1) (raise Empty) handle Empty => odd (n mod 2 - 1) ys
val () = say (odd 1 [true])

val (first, [second]) = (fn (x, _) => x, [fn (_, y) => y])
val () = show (first (2, "a"))
val () = say (first ("a", 1) ^ second (1, "b"))

(* The datatype mentions a type variable of the function. *)
fun through (x : 'a) =
  let
    datatype box = Box of 'a
    type same = box
    fun unbox (Box y : same) = y
  in
    unbox (Box x)
  end
val () = show (through 5)

exception Oops of string
exception Again = Oops
val () = (raise Again "caught") handle Oops text => say text

datatype maybe = datatype option
val SOME one = SOME 1
val () = show one

val rec loop as same = fn 0 => true | n => same (n - 1)
val () = say (Bool.toString (loop 3))

infix 6 +++
fun (a, b) +++ ((c, d) : int pair) = a + b + c + d
val () = show ((1, 2) +++ (3, 0))
