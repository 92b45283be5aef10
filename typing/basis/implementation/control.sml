(* First-class and delimited continuations, over the machine's control instructions. *)

val callcc = Primitive.callcc

fun throw k value = Primitive.throw (k, value)

structure Void = struct
  fun callcc receiver = Primitive.callcc (fn k => receiver (fn value => Primitive.throw (k, value)))

  (* No value has the type void, so only a program that has gone wrong gets here. *)
  datatype void = Void of void
  fun ignore (Void inner) = ignore inner
end

structure Prompt = struct
  type 'a prompt = 'a Primitive.prompt
  exception Uncaught_prompt = Primitive.Uncaught_prompt

  (* A captured context knows what its operator does to the context in which it is resumed. *)
  fun asFunction receiver = fn context => receiver (fn value => Primitive.resume (context, value))

  val new_prompt = Primitive.new_prompt
  fun set prompt body = Primitive.set (prompt, body)
  fun cupto prompt receiver = Primitive.cupto (prompt, asFunction receiver)
end

structure Delimited = struct
  val reset = Prompt.set
  fun shift prompt receiver = Primitive.shift (prompt, Prompt.asFunction receiver)
  fun control prompt receiver = Primitive.control (prompt, Prompt.asFunction receiver)
  fun C prompt receiver = Primitive.C (prompt, Prompt.asFunction receiver)
  fun callcc prompt receiver = Primitive.K (prompt, Prompt.asFunction receiver)
  fun abort prompt body = Primitive.abort (prompt, body)
end

structure SMLofNJCont = struct
  type 'a cont = 'a cont
  type 'a control_cont = 'a cont

  val callcc = callcc
  val throw = throw

  fun isolate f =
    callcc (fn caller => Primitive.isolate (fn () => f (callcc (fn k => throw caller k))))

  (* Handlers belong to frames here, so a continuation cannot be taken without them. *)
  val capture = callcc
  val escape = throw
end

structure MLtonCont = struct
  type 'a t = 'a cont

  val callcc = callcc
  val throw = Primitive.throw
  val throw' = Primitive.call_in
  val isolate = SMLofNJCont.isolate

  fun prepend (k, f) =
    callcc (fn caller => throw' (k, fn () => f (callcc (fn entry => throw (caller, entry)))))
end
