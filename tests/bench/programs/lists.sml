(* Lists: merge sort, the library's traversals, and the n queens. *)

fun merge ([], ys) = ys
  | merge (xs, []) = xs
  | merge (xs as x :: xs', ys as y :: ys') =
      if x <= (y : int) then x :: merge (xs', ys) else y :: merge (xs, ys')

fun halve (x :: y :: rest, xs, ys) = halve (rest, x :: xs, y :: ys)
  | halve (rest, xs, ys) = (rest @ xs, ys)

fun sort [] = []
  | sort [x] = [x]
  | sort items = let val (xs, ys) = halve (items, [], []) in merge (sort xs, sort ys) end

fun queens size =
  let
    val columns = List.tabulate (size, fn i => i)
    fun isSafe (_, _, []) = true
      | isSafe (column, distance, other :: rest) =
          column <> other andalso abs (column - other) <> distance
          andalso isSafe (column, distance + 1, rest)
    fun extend board = map (fn c => c :: board) (List.filter (fn c => isSafe (c, 1, board)) columns)
    fun place 0 = [[]]
      | place rows = List.concat (map extend (place (rows - 1)))
  in
    length (place size)
  end

fun main () =
  let
    fun round (seed, total) =
      let val items = List.tabulate (2000, fn i => (i * 7919 + seed) * 104729 mod 65521)
      in foldl (fn (x, sum) => (3 * sum + x) mod 1000003) total (rev (sort items)) end
  in
    foldl round (queens 11) (List.tabulate (300, fn i => i))
  end
