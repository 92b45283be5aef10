(* Prints a letter each time a right side runs. *)
val () =
  let
    val polymorphic = (print "p"; [])
    val monomorphic = (print "m"; 1)
  in
    print (Int.toString (length polymorphic + length polymorphic + monomorphic + monomorphic) ^ "\n")
  end
