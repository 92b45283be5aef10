(* Trees: a red-black map made by a functor, and short-lived complete trees. *)

functor Map (type key val compare : key * key -> order) = struct
  datatype colour = Red | Black
  datatype 'a map = Leaf | Node of colour * 'a map * (key * 'a) * 'a map

  fun rebuilt (a, x, b, y, c, z, d) = Node (Red, Node (Black, a, x, b), y, Node (Black, c, z, d))

  fun balance (Black, Node (Red, Node (Red, a, x, b), y, c), z, d) = rebuilt (a, x, b, y, c, z, d)
    | balance (Black, Node (Red, a, x, Node (Red, b, y, c)), z, d) = rebuilt (a, x, b, y, c, z, d)
    | balance (Black, a, x, Node (Red, Node (Red, b, y, c), z, d)) = rebuilt (a, x, b, y, c, z, d)
    | balance (Black, a, x, Node (Red, b, y, Node (Red, c, z, d))) = rebuilt (a, x, b, y, c, z, d)
    | balance (colour, left, entry, right) = Node (colour, left, entry, right)

  fun insert (map, key, value) =
    let
      fun into Leaf = Node (Red, Leaf, (key, value), Leaf)
        | into (Node (colour, left, entry as (other, _), right)) =
            case compare (key, other) of
              LESS => balance (colour, into left, entry, right)
            | GREATER => balance (colour, left, entry, into right)
            | EQUAL => Node (colour, left, (key, value), right)
    in
      case into map of
        Node (_, left, entry, right) => Node (Black, left, entry, right)
      | Leaf => Leaf
    end

  fun find (Leaf, _) = NONE
    | find (Node (_, left, (other, value), right), key) =
        case compare (key, other) of
          LESS => find (left, key)
        | GREATER => find (right, key)
        | EQUAL => SOME value
end

structure IntMap = Map (type key = int val compare = Int.compare)

datatype tree = Tip | Fork of tree * tree

fun grow 0 = Tip
  | grow depth = Fork (grow (depth - 1), grow (depth - 1))

fun count Tip = 1
  | count (Fork (left, right)) = count left + count right

fun upTo (n, f, start) =
  let fun from (i, result) = if i = n then result else from (i + 1, f (i, result))
  in from (0, start) end

fun main () =
  let
    fun key i = i * 7919 mod 20011
    val map = upTo (300000, fn (i, map) => IntMap.insert (map, key i, i), IntMap.Leaf)
    val found = upTo (600000, fn (i, sum) => sum + getOpt (IntMap.find (map, key i), 0) mod 10, 0)
  in
    upTo (400, fn (_, sum) => sum + count (grow 13), found)
  end
