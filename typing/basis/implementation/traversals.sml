(* The loops that vectors, arrays and slices have in common. *)

functor Traversals (
    type 'a sequence
    type 'a elem
    val length : 'a sequence -> int
    val sub : 'a sequence * int -> 'a elem
  ) = struct
  fun appi f sequence =
    let
      val count = length sequence
      fun loop i = if i < count then (f (i, sub (sequence, i)); loop (i + 1)) else ()
    in
      loop 0
    end

  fun app f sequence =
    let
      val count = length sequence
      fun loop i = if i < count then (f (sub (sequence, i)); loop (i + 1)) else ()
    in
      loop 0
    end

  fun foldli f initial sequence =
    let
      val count = length sequence
      fun loop (i, result) =
        if i < count then loop (i + 1, f (i, sub (sequence, i), result)) else result
    in
      loop (0, initial)
    end

  fun foldl f initial sequence =
    let
      val count = length sequence
      fun loop (i, result) =
        if i < count then loop (i + 1, f (sub (sequence, i), result)) else result
    in
      loop (0, initial)
    end

  fun foldri f initial sequence =
    let
      fun loop (i, result) =
        if i >= 0 then loop (i - 1, f (i, sub (sequence, i), result)) else result
    in
      loop (length sequence - 1, initial)
    end

  fun foldr f initial sequence = foldri (fn (_, x, result) => f (x, result)) initial sequence

  fun findi test sequence =
    let
      val count = length sequence
      fun loop i =
        if i < count then
          let val found = (i, sub (sequence, i))
          in if test found then SOME found else loop (i + 1) end
        else NONE
    in
      loop 0
    end

  fun find test sequence =
    let
      val count = length sequence
      fun loop i =
        if i < count then
          let val x = sub (sequence, i) in if test x then SOME x else loop (i + 1) end
        else NONE
    in
      loop 0
    end

  fun exists test sequence = isSome (find test sequence)
  fun all test sequence = not (exists (fn x => not (test x)) sequence)

  fun collate compare (left, right) =
    let
      fun loop i =
        if i = length left orelse i = length right then Ordered.compare (length left, length right)
        else case compare (sub (left, i), sub (right, i)) of EQUAL => loop (i + 1) | order => order
    in
      loop 0
    end
end
