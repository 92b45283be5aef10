(* A prompt is set at one type, and control returns to it with another. *)
val () =
  let
    val p = Prompt.new_prompt ()
    val answer = Prompt.set p (fn () => (Prompt.cupto p (fn _ => "text"); 1))
  in
    print (Int.toString (answer + 1) ^ "\n")
  end
