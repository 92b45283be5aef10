fun split [] = ([], [])
  | split [x] = ([x], [])
  | split (x :: y :: rest) =
      let val (xs, ys) = split rest
      in (x :: xs, y :: ys) end

fun merge _ ([], ys) = ys
  | merge _ (xs, []) = xs
  | merge less (x :: xs, y :: ys) =
      if less (y, x) then y :: merge less (x :: xs, ys)
      else x :: merge less (xs, y :: ys)

fun sort _ [] = []
  | sort _ [x] = [x]
  | sort less items =
      let
        val (front, back) = split items
      in
        merge less (sort less front, sort less back)
      end

fun median numbers =
  case sort (op <) numbers of
    [] => NONE
  | sorted => SOME (List.nth (sorted, length sorted div 2))

fun runs [] = []
  | runs (first :: rest) =
      let
        fun gather (current, n, []) = [(current, n)]
          | gather (current, n, next :: others) =
              if next = current then gather (current, n + 1, others)
              else (current, n) :: gather (next, 1, others)
      in
        gather (first, 1, rest)
      end

fun encode text =
  concat (map (fn (c, n) => if n = 1 then str c else Int.toString n ^ str c) (runs (explode text)))

fun isEven 0 = true
  | isEven n = isOdd (n - 1)
and isOdd 0 = false
  | isOdd n = isEven (n - 1)

fun subsets [] = [[]]
  | subsets (x :: xs) =
      let val without = subsets xs
      in without @ map (fn subset => x :: subset) without end

val () = print (encode "aaabcc" ^ " " ^ Int.toString (length (subsets [1, 2, 3])) ^ "\n")
val () = case median [5, 3, 8] of
           SOME m => print (if isEven m then "even\n" else "odd\n")
         | NONE => ()
