exception Original
exception Alias = Original

val () = check "exception names" (fn () =>
  [exnName Div = "Div", exnName Alias = "Original", exnName (Fail "why") = "Fail",
   String.isSubstring "why" (exnMessage (Fail "why")), exnMessage Subscript = "Subscript",
   (raise General.Size) handle Size => true, (hd [] handle List.Empty => true),
   (valOf NONE handle Option.Option => true), (1 div 0 = 0 handle General.Div => true)])

val () = check "combinators" (fn () =>
  [(size o Int.toString) 100 = 3, calls (fn note => note 1 before note 2) = [1, 2],
   let val cell = ref 1 in General.:= (cell, 2); General.! cell = 2 end,
   General.LESS = LESS, map ! [ref 1] = [1]])

val () = check "Option" (fn () =>
  [getOpt (NONE, 1) = 1, getOpt (SOME 2, 1) = 2, isSome (SOME 1), not (isSome NONE),
   raises Option (fn () => valOf NONE), Option.filter even 2 = SOME 2, Option.filter even 1 = NONE,
   Option.join (SOME (SOME 1)) = SOME 1, Option.map even (SOME 1) = SOME false,
   Option.mapPartial (Option.filter even) (SOME 1) = NONE,
   calls (fn note => Option.app note (SOME 1)) = [1],
   Option.compose (even, Int.fromString) "4" = SOME true,
   Option.composePartial (Option.filter even, Int.fromString) "3" = NONE])

val () = check "Bool" (fn () =>
  [Bool.toString true = "true", Bool.not false, scanned Bool.scan " \nFaLsey" = SOME (false, "y"),
   Bool.fromString "tru" = NONE, Bool.fromString "" = NONE, Bool.fromString "true" = SOME true])
