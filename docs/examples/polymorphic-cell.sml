(* One cell, written at one type and read at another. *)
val () =
  let
    val cell = ref (fn x => x)
  in
    cell := (fn n => n + 1);
    print (Bool.toString (not (!cell true)) ^ "\n")
  end
