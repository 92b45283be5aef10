(* Old objects that point at young ones, large objects, and frames with many slots. *)

val table = Array.tabulate (20, fn i => [i])
val cell = ref "start"
fun churn 0 = ()
  | churn n =
      ( Array.update (table, n mod 20, n :: Array.sub (table, n mod 20))
      ; cell := Int.toString n
      ; churn (n - 1) )
val () = churn 100
val () = print (Int.toString (Array.foldl (fn (l, sum) => foldl op + sum l) 0 table) ^ " " ^ !cell ^ "\n")

fun wide x =
  let
    fun ten n = (ref n, ref n, ref n, ref n, ref n, ref n, ref n, ref n, ref n, ref (n + x))
    val (a0, _, _, _, _, _, _, _, _, a9) = ten 1
  in
    #[[a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9],
      [a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9],
      [a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9],
      [a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9], [a0], [a9],
      [a0], [a9], [a0], [#1 (ten 1000)], [#10 (ten 100)], [a9]]
  end
val () = print (Int.toString (Vector.foldl (fn (l, sum) => !(hd l) + sum) 0 (wide 1)) ^ "\n")

(* Larger than any nursery, and filled with a young object. *)
val large = Array.array (600000, ref 1E100)
val () = print (Real.toString (!(Array.sub (large, 599999))) ^ "\n")

(* Prints:
5240 1
1203
1E100
*)
