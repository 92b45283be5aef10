(* Arrays and reals: a matrix product, the Mandelbrot set and a sieve. *)

fun for (first, limit, body) =
  if first < limit then (body first : unit; for (first + 1, limit, body)) else ()

fun product (size, a, b) =
  let
    val c = Array.array (size * size, 0.0)
    fun dot (i, j, k, sum) =
      if k = size then sum
      else dot (i, j, k + 1, sum + Array.sub (a, i * size + k) * Array.sub (b, k * size + j))
  in
    for (0, size, fn i => for (0, size, fn j => Array.update (c, i * size + j, dot (i, j, 0, 0.0))));
    c
  end

fun escapes (re, im) =
  let
    fun turn (n, x, y) =
      if n = 200 orelse x * x + y * y > 4.0 then n
      else turn (n + 1, x * x - y * y + re, 2.0 * x * y + im)
  in
    turn (0, 0.0, 0.0)
  end

fun primesBelow limit =
  let
    val isPrime = Array.array (limit, true)
    fun cross (step, i) =
      if i < limit then (Array.update (isPrime, i, false); cross (step, i + step)) else ()
    val found = ref 0
  in
    for (2, limit, fn i =>
      if Array.sub (isPrime, i) then (found := !found + 1; cross (i, i * i)) else ());
    !found
  end

fun main () =
  let
    val size = 200
    val matrix = Array.tabulate (size * size, fn i => Math.sqrt (real (i mod 17)))
    val turns = ref 0
  in
    for (0, 400, fn i => for (0, 400, fn j =>
      turns := !turns + escapes (real i / 160.0 - 2.0, real j / 160.0 - 1.25)));
    floor (Array.foldl op+ 0.0 (product (size, matrix, matrix))) + !turns + primesBelow 2000000
  end
