(* The cell never leaves `reverse`, so nothing can go wrong, but its type does not show that. *)
fun reverse list =
  case ref [] of result => (app (fn x => result := x :: !result) list; !result)

val () =
  let
    val twice = reverse o reverse
  in
    print (Int.toString (hd (twice [1])) ^ " " ^ hd (twice ["one"]) ^ "\n")
  end
