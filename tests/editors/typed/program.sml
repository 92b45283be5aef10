(* Counts words (by length), and prints the totals.
 * A comment may hold a lone ( or a ", and (* another comment *). *)
signature COUNTER =
sig
  type 'a tree
  val insert : ('a * 'a -> order) -> 'a * 'a tree -> 'a tree
end
structure Counter =
struct
  datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
  fun insert compare (item, Leaf) = Node (Leaf, item, Leaf)
    | insert compare (item, whole as Node (left, middle, right)) =
      case compare (item, middle) of
        LESS => Node (insert compare (item, left), middle, right)
      | GREATER => Node (left, middle,
          insert compare (item, right))
      | EQUAL => whole
end
type entry = {word : string, size : int}
  * int list
  * bool
fun double n =
  let
    val le
      = n + n
  in
    if le > 10 andalso Word.< (0w1, 0w2) then
      le
    else
      List.foldl (op *) 1 [le, ~2]
  end
val words = [
  "let (", "a \"quoted\" word", "back\\", String.str #"\\", str #"("
]
val sizes = map (fn word' =>
  {word = word', size = double (String.size word')}) words
val total = ref 0
val () = app (fn {size = s, ...} => total := !total + s) sizes
val first = #word (hd sizes) handle Empty => "none"
val () = print ("The first of these words is " ^ first ^ ", and all their sizes add up to " ^ Int.toString (!total) ^ "\n")
