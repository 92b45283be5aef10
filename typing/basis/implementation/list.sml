(* The List structure. The machine's stack is on the heap, so plain recursion is safe at any
   length. *)

structure List = struct
  datatype list = datatype list
  exception Empty = Empty

  val null = null
  val length = length
  val op @ = op @
  val hd = hd
  val tl = tl
  val rev = rev
  val revAppend = Primitive.list_reverse_onto
  val app = app
  val map = map
  val foldl = foldl
  val foldr = foldr

  fun last [x] = x
    | last (_ :: rest) = last rest
    | last [] = raise Empty

  fun getItem (x :: rest) = SOME (x, rest)
    | getItem [] = NONE

  fun drop (list, 0) = list
    | drop (_ :: rest, count) = if count < 0 then raise Subscript else drop (rest, count - 1)
    | drop ([], _) = raise Subscript

  fun nth (list, index) =
    case drop (list, index) of
      x :: _ => x
    | [] => raise Subscript

  fun take (_, 0) = []
    | take (x :: rest, count) = if count < 0 then raise Subscript else x :: take (rest, count - 1)
    | take ([], _) = raise Subscript

  fun concat [] = []
    | concat [list] = list
    | concat (list :: rest) = list @ concat rest

  fun mapPartial _ [] = []
    | mapPartial f (x :: rest) =
        case f x of
          SOME y => y :: mapPartial f rest
        | NONE => mapPartial f rest

  fun find _ [] = NONE
    | find test (x :: rest) = if test x then SOME x else find test rest

  fun filter _ [] = []
    | filter test (x :: rest) = if test x then x :: filter test rest else filter test rest

  fun partition test list =
    let
      fun loop ([], yes, no) = (rev yes, rev no)
        | loop (x :: rest, yes, no) =
            if test x then loop (rest, x :: yes, no) else loop (rest, yes, x :: no)
    in
      loop (list, [], [])
    end

  fun exists _ [] = false
    | exists test (x :: rest) = test x orelse exists test rest

  fun all _ [] = true
    | all test (x :: rest) = test x andalso all test rest

  fun tabulate (count, f) =
    let
      fun loop (i, done) = if i < count then loop (i + 1, f i :: done) else rev done
    in
      if count < 0 then raise Size else loop (0, [])
    end

  fun collate _ ([], []) = EQUAL
    | collate _ ([], _) = LESS
    | collate _ (_, []) = GREATER
    | collate compare (x :: xs, y :: ys) =
        case compare (x, y) of
          EQUAL => collate compare (xs, ys)
        | unequal => unequal
end
