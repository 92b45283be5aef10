(* prints: 3 1 2 5 6 abc 2 4 t f 7 3 b 98 t t t t f 9 2 ab,c 0 t Chr Option Subscript Size *)
fun say text = print (text ^ " ")
val show = say o Int.toString
fun tell truth = say (if truth then "t" else "f")
fun raises f = ignore (f ()) handle Chr => say "Chr" | Option => say "Option"
                                  | Subscript => say "Subscript" | Size => say "Size"

val () = app show [abs ~3, Int.min (1, 2), Int.max (1, 2), foldl op+ 0 [2, 3], foldr op* 1 [2, 3]]
val () = say (concat (List.concat [["a"], ["b"] @ ["c"]]))
val () = List.app show (List.filter (fn n => n mod 2 = 0) (List.tabulate (4, fn n => n + 1)))
val () = (tell (List.exists null [[1], []]); tell (List.all isSome [SOME 1, NONE]))
val () = show (getOpt (Option.map (fn n => op- (n, ~1)) (SOME 6), 0) before ())
val () = show (length (tl [1, 2, 3, 4]))
val () = (say (str (String.sub ("abc", 1))); show (ord (chr 98)))
val () = tell (Int.compare (1, 2) = LESS andalso String.compare ("b", "ab") = GREATER)
val () = tell (2 > 1 andalso 2 >= 2 andalso 1 <= 1 andalso 1 <> 2 andalso op< (~ 1, 1))
val () = tell (#"a" < #"b" andalso #"b" > #"a" andalso #"a" <= #"a")
val () = tell ("b" > "a" andalso "a" <= "a" andalso "a" >= "")
val () = tell (not (vector [1] = vector [1]))
val () = (show (List.nth ([8, 9], 1)); show (size "ab"); say (String.concatWith "," ["ab", "c"]))
val () = show (callcc (fn k => 1 + throw k 0))
val () = tell (Int.toString ~4611686018427387904 = "~4611686018427387904")
val () = (raises (fn () => chr 256); raises (fn () => valOf NONE))
val () = (raises (fn () => List.nth ([], 0)); raises (fn () => List.tabulate (~1, ignore)))
