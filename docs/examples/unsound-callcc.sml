(* The first call jumps back and binds `identity` again, to a function that always returns "text". *)
val () =
  let val identity = callcc (fn k => fn x => throw k (fn _ => x))
  in identity "text"; print (Int.toString (identity 1 + 1)) end
