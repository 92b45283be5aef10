(* Calls of every kind, closures, and the order of evaluation. *)

fun say words = print (String.concatWith " " words ^ "\n")
val int = Int.toString
fun noted text value = (print text; value)

fun mixed a (b, c) d = a + 10 * b + 100 * c + 1000 * d
val pair = (2, 3)
val partial = mixed 1 pair
val () = say (map int [mixed 1 (2, 3) 4, mixed 1 pair 4, partial 4, partial 5])

val _ = mixed (noted "a" 1) (noted "b" pair) (noted "c" 4)
val _ = (noted "d" (fn x => x)) (noted "e" 0)
val record = {z = noted "f" 1, a = noted "g" 2}
val _ = noted "h" 1 > noted "i" 2
val _ = [noted "j" 0, 1, 2, 3, 4, 5, 6, 7, 8, noted "k" 9]
val () = say ["", int (#z record), int (#a record)]

(* Tail calls that permute their arguments. *)
fun rotate (0, a, b, c) = [a, b, c]
  | rotate (n, a, b, c) = rotate (n - 1, b, c, a)
fun swap (0, a, b) = [a, b]
  | swap (n, a, b) = swap (n - 1, b, a + b)
val () = say (map int (rotate (4, 1, 2, 3) @ swap (10, 0, 1)))

fun parity offset =
  let
    fun even 0 = offset | even n = odd (n - 1) ()
    and odd 0 () = ~offset | odd n () = even (n - 1)
  in
    (even, odd)
  end
val (even, odd) = parity 5
val () = say (map int [even 10, even 7, odd 3 ()])

fun apply f = f (3, 4)
val () = say (map int [apply op +, apply #2, apply (fn p => #1 p), apply (fn (a, b) => a * b)])

val counters = let val i = ref 0 and made = ref []
               in while !i < 3 do (let val n = !i in made := (fn () => n) :: !made end; i := !i + 1);
                  !made
               end
val () = say (map (fn f => int (f ())) counters)

val x = 1
val x = 2 and y = x
val rec fact = fn 0 => 1 | n => n * fact (n - 1)
val f = fn n => n + 1
val f = fn n => 2 * f n
val () = say (map int [x, y, fact 5, f 1])

(* Prints:
4321 4321 4321 5321
abcdefghijk 1 2
2 3 1 55 89
5 ~5 5
7 4 3 12
2 1 0
2 1 120 4
*)
