fun ofVector v = Vector.foldr op:: [] v
fun ofArray a = Array.foldr op:: [] a
val v = vector [1, 2, 3, 4]
fun fresh () = Array.fromList [1, 2, 3, 4]
fun after change = let val a = fresh () in change a; ofArray a end
fun indexed (i, x, rest) = (i, x) :: rest

val () = check "Vector" (fn () =>
  [Vector.length v = 4, Vector.sub (v, 3) = 4, Vector.tabulate (4, fn i => i + 1) = v,
   ofVector (Vector.update (v, 0, 9)) = [9, 2, 3, 4], Vector.sub (v, 0) = 1,
   Vector.concat [vector [1], vector [], vector [2, 3, 4]] = v,
   Vector.length (Vector.concat []) = 0, Vector.tabulate (0, even) = vector [],
   ofVector (Vector.mapi op+ v) = [1, 3, 5, 7], Vector.map ~ v = vector [~1, ~2, ~3, ~4]])

val () = check "traversals" (fn () =>
  [Vector.foldli indexed [] (vector [7, 8]) = [(1, 8), (0, 7)],
   Vector.foldri indexed [] (vector [7, 8]) = [(0, 7), (1, 8)],
   Vector.foldl op:: [] v = [4, 3, 2, 1], Vector.findi (even o #2) v = SOME (1, 2),
   Vector.find (fn x => x > 4) v = NONE, Vector.exists even v, not (Vector.all even v),
   calls (fn note => Vector.app note v) = [1, 2, 3, 4],
   calls (fn note => Vector.appi (note o #1) v) = [0, 1, 2, 3],
   calls (fn note => Vector.map note v) = [1, 2, 3, 4],
   Vector.collate Int.compare (v, vector [1, 2]) = GREATER,
   Array.collate Int.compare (fresh (), fresh ()) = EQUAL])

val () = check "Array" (fn () =>
  [ofArray (Array.array (2, "a")) = ["a", "a"], Array.vector (fresh ()) = v,
   ofArray (Array.tabulate (3, even)) = [true, false, true],
   after (fn a => Array.update (a, 3, 0)) = [1, 2, 3, 0],
   after (Array.modify ~) = [~1, ~2, ~3, ~4], after (Array.modifyi op+) = [1, 3, 5, 7],
   after (fn a => Array.copyVec {src = vector [8, 9], dst = a, di = 2}) = [1, 2, 8, 9],
   after (fn a => Array.copy {src = a, dst = a, di = 0}) = [1, 2, 3, 4]])

val () = check "arrays have identity" (fn () =>
  [fresh () <> fresh (), let val a = fresh () in a = a end,
   Array.array (0, 1) <> Array.array (0, 1), Array.tabulate (0, even) <> Array.tabulate (0, even)])

val () = check "bounds" (fn () =>
  [raises Subscript (fn () => Vector.sub (v, 4)), raises Subscript (fn () => Vector.sub (v, ~1)),
   raises Subscript (fn () => Vector.update (v, 4, 0)),
   raises Subscript (fn () => Array.update (fresh (), maxInt, 0)),
   raises Subscript (fn () => Array.copyVec {src = v, dst = fresh (), di = 1}),
   raises Subscript (fn () => Array.copyVec {src = v, dst = fresh (), di = maxInt}),
   raises Size (fn () => Array.array (~1, 0)),
   raises Size (fn () => Array.array (Array.maxLen + 1, 0)),
   raises Size (fn () => Array.tabulate (Array.maxLen + 1, fn _ => raise Div)),
   raises Size (fn () => Vector.tabulate (~1, even))])

val middle = VectorSlice.slice (v, 1, SOME 2)
val ofSlice = ofVector o VectorSlice.vector

val () = check "VectorSlice" (fn () =>
  [ofSlice middle = [2, 3], VectorSlice.base middle = (v, 1, 2), VectorSlice.sub (middle, 1) = 3,
   ofSlice (VectorSlice.subslice (middle, 1, NONE)) = [3],
   VectorSlice.isEmpty (VectorSlice.slice (v, 4, NONE)),
   ofVector (VectorSlice.concat [middle, VectorSlice.full v]) = [2, 3, 1, 2, 3, 4],
   Option.map (ofSlice o #2) (VectorSlice.getItem middle) = SOME [3],
   VectorSlice.foldri indexed [] middle = [(0, 2), (1, 3)],
   ofVector (VectorSlice.mapi op+ middle) = [2, 4],
   VectorSlice.findi (not o even o #2) middle = SOME (1, 3)])

val () = check "slice bounds" (fn () =>
  map (raises Subscript)
    [fn () => VectorSlice.slice (v, 5, NONE), fn () => VectorSlice.slice (v, ~1, NONE),
     fn () => VectorSlice.slice (v, 1, SOME maxInt), fn () => VectorSlice.slice (v, 1, SOME ~1),
     fn () => VectorSlice.slice (v, minInt, SOME 0),
     fn () => VectorSlice.subslice (middle, 1, SOME 2)]
  @ [raises Subscript (fn () => VectorSlice.sub (middle, 2)),
     raises Subscript (fn () => VectorSlice.sub (middle, ~1))])

fun shift (from, to) a =
  ArraySlice.copy {src = ArraySlice.slice (a, from, SOME 3), dst = a, di = to}

val () = check "ArraySlice" (fn () =>
  [after (shift (0, 1)) = [1, 1, 2, 3], after (shift (1, 0)) = [2, 3, 4, 4],
   raises Subscript (fn () => after (shift (0, 2))),
   after (fn a => ArraySlice.modifyi #1 (ArraySlice.slice (a, 2, NONE))) = [1, 2, 0, 1],
   after (fn a => ArraySlice.update (ArraySlice.slice (a, 2, NONE), 1, 0)) = [1, 2, 3, 0],
   after (fn a => ArraySlice.copyVec {src = middle, dst = a, di = 0}) = [2, 3, 3, 4],
   raises Subscript (fn () => ArraySlice.update (ArraySlice.slice (fresh (), 0, SOME 1), 1, 0))])

val () = check "a finished vector survives the re-entry of its making" (fn () =>
  let
    val (again, made) = (ref NONE, ref [])
    val v = Vector.tabulate (2, fn 0 => 0 | _ => callcc (fn k => (again := SOME k; 1)))
  in
    made := v :: !made;
    if length (!made) = 1 then throw (valOf (!again)) 2
    else [map ofVector (!made) = [[0, 2], [0, 1]]]
  end)
