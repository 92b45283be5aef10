val xs = [1, 2, 3, 4]

val () = check "access" (fn () =>
  [null [], length xs = 4, hd xs = 1, tl xs = [2, 3, 4], List.last xs = 4, List.nth (xs, 3) = 4,
   List.getItem [1] = SOME (1, []), List.take (xs, 4) = xs, List.take (xs, 0) = [],
   List.drop (xs, 4) = [], List.drop (xs, 1) = tl xs])

val () = check "access out of range" (fn () =>
  [raises Empty (fn () => hd []), raises Empty (fn () => tl []),
   raises Empty (fn () => List.last []), raises Subscript (fn () => List.nth (xs, 4)),
   raises Subscript (fn () => List.nth (xs, minInt)), raises Subscript (fn () => List.take (xs, 5)),
   raises Subscript (fn () => List.take (xs, ~1)), raises Subscript (fn () => List.drop (xs, 5)),
   raises Size (fn () => List.tabulate (~1, even))])

val () = check "building" (fn () =>
  [xs @ [5] = [1, 2, 3, 4, 5], [] @ xs = xs, rev xs = [4, 3, 2, 1],
   List.revAppend ([2, 1], [3, 4]) = xs, List.concat [[1], [], [2, 3], [4]] = xs,
   List.tabulate (4, fn i => i + 1) = xs])

val () = check "traversals" (fn () =>
  [map even xs = [false, true, false, true], List.mapPartial (Option.filter even) xs = [2, 4],
   List.find even xs = SOME 2, List.filter even xs = [2, 4],
   List.partition even xs = ([2, 4], [1, 3]), foldl op:: [] xs = rev xs, foldr op:: [] xs = xs,
   List.exists even xs, not (List.all even xs), List.all even []])

val () = check "order of effects" (fn () =>
  [calls (fn note => map note xs) = xs, calls (fn note => app note xs) = xs,
   calls (fn note => List.filter (fn x => (note x; true)) xs) = xs,
   calls (fn note => List.exists (fn x => (note x; even x)) xs) = [1, 2],
   calls (fn note => foldr (note o #1) () xs) = rev xs,
   calls (fn note => List.tabulate (3, note)) = [0, 1, 2]])

val () = check "collate" (fn () =>
  map (fn (a, b, order) => List.collate Int.compare (a, b) = order)
    [([], [], EQUAL), ([], [1], LESS), ([1, 2], [1], GREATER), ([1, 2, 9], [1, 3], LESS)])

val uneven = ([1, 2, 3], [10, 20])
fun collect (x, y, rest) = x + y :: rest : int list

val () = check "ListPair ignores the excess" (fn () =>
  [ListPair.zip uneven = [(1, 10), (2, 20)], ListPair.unzip [(1, 2), (3, 4)] = ([1, 3], [2, 4]),
   ListPair.map op+ uneven = [11, 22], ListPair.foldl collect [] uneven = [22, 11],
   ListPair.foldr collect [] uneven = [11, 22], ListPair.all op< uneven,
   not (ListPair.exists op> uneven), calls (fn note => ListPair.app (note o #1) uneven) = [1, 2]])

val () = check "ListPair refuses the excess" (fn () =>
  [ListPair.mapEq op+ (xs, xs) = [2, 4, 6, 8], ListPair.allEq op= (xs, xs),
   not (ListPair.allEq op< uneven),
   raises ListPair.UnequalLengths (fn () => ListPair.zipEq uneven),
   raises ListPair.UnequalLengths (fn () => ListPair.foldlEq collect [] uneven),
   raises ListPair.UnequalLengths (fn () => ListPair.foldrEq collect [] uneven),
   calls (fn note => ListPair.appEq (note o #1) uneven handle _ => note 0) = [1, 2, 0]])
