(* The ListPair structure. *)

structure ListPair = struct
  exception UnequalLengths

  local
    (* What to do with the lists that remain once one of them is empty. *)
    fun allowExcess _ = ()
    fun refuseExcess ([], []) = ()
      | refuseExcess _ = raise UnequalLengths

    fun fromLeft finish f initial (xs, ys) =
      let
        fun loop (x :: xs, y :: ys, result) = loop (xs, ys, f (x, y, result))
          | loop (xs, ys, result) = (finish (xs, ys); result)
      in
        loop (xs, ys, initial)
      end

    fun fromRight finish f initial (xs, ys) =
      let
        fun loop (x :: xs, y :: ys) = f (x, y, loop (xs, ys))
          | loop (xs, ys) = (finish (xs, ys); initial)
      in
        loop (xs, ys)
      end
  in
    fun foldl f initial lists = fromLeft allowExcess f initial lists
    fun foldlEq f initial lists = fromLeft refuseExcess f initial lists
    fun foldr f initial lists = fromRight allowExcess f initial lists
    fun foldrEq f initial lists = fromRight refuseExcess f initial lists
  end

  fun app f lists = foldl (fn (x, y, ()) => f (x, y)) () lists
  fun appEq f lists = foldlEq (fn (x, y, ()) => f (x, y)) () lists
  fun map f lists = rev (foldl (fn (x, y, done) => f (x, y) :: done) [] lists)
  fun mapEq f lists = rev (foldlEq (fn (x, y, done) => f (x, y) :: done) [] lists)
  fun zip lists = map (fn pair => pair) lists
  fun zipEq lists = mapEq (fn pair => pair) lists

  fun unzip pairs =
    let
      fun loop ((x, y) :: rest, xs, ys) = loop (rest, x :: xs, y :: ys)
        | loop ([], xs, ys) = (rev xs, rev ys)
    in
      loop (pairs, [], [])
    end

  fun all test (x :: xs, y :: ys) = test (x, y) andalso all test (xs, ys)
    | all _ _ = true

  fun exists test (x :: xs, y :: ys) = test (x, y) orelse exists test (xs, ys)
    | exists _ _ = false

  fun allEq test (x :: xs, y :: ys) = test (x, y) andalso allEq test (xs, ys)
    | allEq _ (xs, ys) = null xs andalso null ys
end
