(* MLton.Thread on continuations. No signal interrupts a thread, so atomicity is only counted. *)

structure MLtonThread = struct
  structure AtomicState = struct
    datatype t = NonAtomic | Atomic of int
  end

  (* A thread holds the function that resumes it with a computation, until it is used. *)
  type 'a t = ((unit -> 'a) -> unit) option ref

  structure Runnable = struct type t = unit t end

  val depth = ref 0

  fun atomicBegin () = depth := !depth + 1
  fun atomicEnd () = if !depth = 0 then raise Fail "Thread.atomicEnd" else depth := !depth - 1
  fun atomicState () = if !depth = 0 then AtomicState.NonAtomic else AtomicState.Atomic (!depth)

  fun atomically action =
    (atomicBegin (); (action () handle e => (atomicEnd (); raise e)) before atomicEnd ())

  fun take thread =
    case !thread of
      SOME resume => (thread := NONE; resume)
    | NONE => raise Fail "A thread can be resumed only once"

  fun paused continuation = ref (SOME (fn compute => MLtonCont.throw' (continuation, compute)))

  fun new body =
    paused (MLtonCont.isolate (fn x => (body x; raise Fail "A thread returned without switching")))

  fun prepend (thread, f) =
    let val resume = take thread
    in ref (SOME (fn compute => resume (fn () => f (compute ())))) end

  fun prepare (thread, x) = prepend (thread, fn () => x)

  fun atomicSwitch choose =
    MLtonCont.callcc (fn current =>
      let val resume = take (choose (paused current)) handle e => (atomicEnd (); raise e)
      in atomicEnd (); Primitive.cast (resume (fn () => ())) end)

  fun switch choose = (atomicBegin (); atomicSwitch choose)
end
