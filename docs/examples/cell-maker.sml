(* A function that makes a new cell at each call is safe at any type. *)
fun fresh x = ref x

val () = print (Int.toString (!(fresh 1)) ^ " " ^ !(fresh "one") ^ "\n")
