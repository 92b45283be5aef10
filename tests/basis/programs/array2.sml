open Array2

fun fresh () = fromList [[1, 2, 3], [4, 5, 6], [7, 8, 9]]
fun elements order a = rev (fold order op:: [] a)
fun after change = let val a = fresh () in change a; elements RowMajor a end
fun region (a, row, col, nrows, ncols) =
  {base = a, row = row, col = col, nrows = nrows, ncols = ncols}

val () = check "shape" (fn () =>
  [dimensions (array (2, 3, 0)) = (2, 3), nRows (array (0, 3, 0)) = 0, nCols (array (0, 3, 0)) = 3,
   dimensions (fromList []) = (0, 0), dimensions (fromList [[], []]) = (2, 0),
   raises Size (fn () => fromList [[1], []]), raises Size (fn () => array (~1, 0, 0)),
   raises Size (fn () => array (maxInt, maxInt, 0)), fresh () <> fresh (),
   let val a = array (1, 1, 0.0) in a = a end])

val () = check "elements" (fn () =>
  [sub (fresh (), 1, 2) = 6, row (fresh (), 1) = vector [4, 5, 6],
   column (fresh (), 2) = vector [3, 6, 9],
   after (fn a => update (a, 2, 0, 0)) = [1, 2, 3, 4, 5, 6, 0, 8, 9],
   raises Subscript (fn () => sub (fresh (), 0, 3)),
   raises Subscript (fn () => sub (fresh (), 1, ~1)),
   raises Subscript (fn () => sub (fresh (), maxInt, 0)),
   raises Subscript (fn () => row (array (2, 0, 0), 2)),
   raises Subscript (fn () => column (array (0, 2, 0), 2))])

val () = check "traversals" (fn () =>
  [elements ColMajor (fresh ()) = [1, 4, 7, 2, 5, 8, 3, 6, 9],
   calls (fn note => tabulate ColMajor (2, 2, note)) = [(0, 0), (1, 0), (0, 1), (1, 1)],
   calls (fn note => appi RowMajor note (region (fresh (), 1, 2, NONE, NONE)))
     = [(1, 2, 6), (2, 2, 9)],
   after (fn a => modifyi ColMajor #1 (region (a, 0, 1, SOME 2, SOME 1)))
     = [1, 0, 3, 4, 1, 6, 7, 8, 9],
   after (modify RowMajor (fn x => x mod 2)) = [1, 0, 1, 0, 1, 0, 1, 0, 1],
   raises Subscript (fn () => appi RowMajor ignore (region (fresh (), 2, 0, SOME 2, NONE)))])

fun move (from, to) a =
  copy {src = region (a, from, from, SOME 2, SOME 2), dst = a, dst_row = to, dst_col = to}

val () = check "overlapping copies" (fn () =>
  [after (move (0, 1)) = [1, 2, 3, 4, 1, 2, 7, 4, 5],
   after (move (1, 0)) = [5, 6, 3, 8, 9, 6, 7, 8, 9],
   raises Subscript (fn () => after (move (0, 2)))])
