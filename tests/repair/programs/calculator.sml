datatype token = Number of int | Plus | Times | Open | Close

datatype term =
    Constant of int
  | Sum of term * term
  | Product of term * term

exception Syntax of string

fun digits (n, c :: cs) =
      if Char.isDigit c then digits (10 * n + ord c - ord #"0", cs) else (n, c :: cs)
  | digits (n, []) = (n, [])

fun scan [] = []
  | scan (#"+" :: cs) = Plus :: scan cs
  | scan (#"*" :: cs) = Times :: scan cs
  | scan (#"(" :: cs) = Open :: scan cs
  | scan (#")" :: cs) = Close :: scan cs
  | scan (c :: cs) =
      if not (Char.isDigit c) then scan cs
      else
        let val (n, rest) = digits (0, c :: cs)
        in Number n :: scan rest
        end

fun atom (Number n :: rest) = (Constant n, rest)
  | atom (Open :: rest) =
      (case sum rest of
         (inner, Close :: after) => (inner, after)
       | _ => raise Syntax "a parenthesis is open")
  | atom _ = raise Syntax "expected a number"

and product tokens =
  case atom tokens of
    (left, Times :: rest) =>
      let val (right, after) = product rest in (Product (left, right), after) end
  | other => other

and sum tokens =
  case product tokens of
    (left, Plus :: rest) =>
      let val (right, after) = sum rest in (Sum (left, right), after) end
  | other => other

fun evaluate (Constant n) = n
  | evaluate (Sum (a, b)) = evaluate a + evaluate b
  | evaluate (Product (a, b)) = evaluate a * evaluate b

fun calculate text =
  Int.toString (evaluate (#1 (sum (scan (explode text)))))
  handle Syntax reason => "error: " ^ reason

val () = app (fn line => print (calculate line ^ "\n")) ["1 + 2 * 3", "(4", "2 * (3 + 4)"]
