(* `copy` is pure, but it is not a value. *)
fun compose f g x = f (g x)

val () =
  let
    val copy = compose rev rev
  in
    print (Int.toString (hd (copy [1])) ^ " " ^ Bool.toString (hd (copy [true])) ^ "\n")
  end
