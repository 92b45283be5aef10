signature DICTIONARY =
sig
  type 'a t
  val empty : 'a t
  val insert : string -> 'a -> 'a t -> 'a t
  val find : string -> 'a t -> 'a option
  val toList : 'a t -> (string * 'a) list
end

structure Dictionary :> DICTIONARY =
struct
  datatype 'a t = Leaf | Node of 'a t * string * 'a * 'a t

  val empty = Leaf

  fun insert key value Leaf = Node (Leaf, key, value, Leaf)
    | insert key value (Node (left, k, v, right)) =
        case String.compare (key, k) of
          LESS => Node (insert key value left, k, v, right)
        | GREATER => Node (left, k, v, insert key value right)
        | EQUAL => Node (left, key, value, right)

  fun find _ Leaf = NONE
    | find key (Node (left, k, v, right)) =
        if key = k then SOME v
        else if key < k then find key left
        else find key right

  fun toList Leaf = []
    | toList (Node (left, k, v, right)) = toList left @ [(k, v)] @ toList right
end

fun count words =
  let
    fun note (word, counts) =
      Dictionary.insert word (getOpt (Dictionary.find word counts, 0) + 1) counts
  in
    foldl note Dictionary.empty words
  end

fun report text =
  let
    val words = String.tokens (fn c => not (Char.isAlpha c) andalso c <> #"'") text
    val lines = map (fn (word, n) => word ^ ": " ^ Int.toString n)
                    (Dictionary.toList (count words))
  in
    String.concatWith "\n" lines
  end

val () = print (report "the cat and the hat" ^ "\n")
