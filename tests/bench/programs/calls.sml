(* Calls: deep and wide recursion, curried and tupled arguments, closures and an exception. *)

fun fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)

fun tak (x, y, z) =
  if y < x then tak (tak (x - 1, y, z), tak (y - 1, z, x), tak (z - 1, x, y)) else z

fun ackermann 0 n = n + 1
  | ackermann m 0 = ackermann (m - 1) 1
  | ackermann m n = ackermann (m - 1) (ackermann m (n - 1))

fun iterate 0 _ x = x
  | iterate n f x = iterate (n - 1) f (f x)

exception Found of int

fun firstMultiple (k, n) = if n mod k = 0 then raise Found n else 1 + firstMultiple (k, n + 1)

fun main () =
  let
    fun step k = fn x => (x * k + 1) mod 1000003
    fun search n = firstMultiple (7, n + 1) handle Found m => m
  in
    fib 35 + tak (28, 19, 9) + ackermann 3 9 + iterate 3000000 (step 3 o step 5) 1
    + iterate 500000 search 0
  end
