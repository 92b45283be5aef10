(* Poly/ML's threads, and the signals and weak references that work with them. *)

signature THREAD = sig
  exception Thread of string
  structure Thread : sig
    eqtype thread
    (** When a thread takes an interrupt: later, at a test or a wait, or at any time. *)
    datatype interruptState =
      InterruptDefer | InterruptSynch | InterruptAsynch | InterruptAsynchOnce
    datatype threadAttribute =
        InterruptState of interruptState
      | EnableBroadcastInterrupt of bool
      | MaximumMLStack of int option
    (** Runs the function in a new thread. *)
    val fork : (unit -> unit) * threadAttribute list -> thread
    val self : unit -> thread
    val equal : thread * thread -> bool
    val isActive : thread -> bool
    (** Ends the calling thread. *)
    val exit : unit -> unit
    val kill : thread -> unit
    exception Interrupt
    (** Has Interrupt raised in the thread. *)
    val interrupt : thread -> unit
    val broadcastInterrupt : unit -> unit
    (** Raises Interrupt if one is pending. *)
    val testInterrupt : unit -> unit
    (** The calling thread's own value for a tag. *)
    val getLocal : 'a Universal.tag -> 'a option
    val setLocal : 'a Universal.tag * 'a -> unit
    val getAttributes : unit -> threadAttribute list
    val setAttributes : threadAttribute list -> unit
    val numProcessors : unit -> int
    val numPhysicalProcessors : unit -> int option
  end
  structure Mutex : sig
    type mutex
    val mutex : unit -> mutex
    val lock : mutex -> unit
    (** Like lock, but gives false instead of waiting. *)
    val trylock : mutex -> bool
    val unlock : mutex -> unit
  end
  structure ConditionVar : sig
    type conditionVar
    val conditionVar : unit -> conditionVar
    (** Gives up the mutex until the thread is woken. *)
    val wait : conditionVar * Mutex.mutex -> unit
    (** Like wait, but gives false once the clock reaches the time. *)
    val waitUntil : conditionVar * Mutex.mutex * Time.time -> bool
    (** Wakes one waiting thread. *)
    val signal : conditionVar -> unit
    (** Wakes every waiting thread. *)
    val broadcast : conditionVar -> unit
  end
end

structure Thread : THREAD

structure ThreadLib : sig
  (** Applies the function while holding the mutex. *)
  val protect : Thread.Mutex.mutex -> ('a -> 'b) -> 'a -> 'b
end

signature SIGNAL = sig
  datatype sig_handle = SIG_DFL | SIG_IGN | SIG_HANDLE of int -> unit
  (** Sets the action for a signal's number, and gives the one before. *)
  val signal : int * sig_handle -> sig_handle
end

structure Signal : SIGNAL

signature WEAK = sig
  (** A cell that becomes NONE once nothing else reaches the reference in it. *)
  val weak : '_a ref option -> '_a ref option ref
  val weakArray : int * '_a ref option -> '_a ref option array
  (** Keeps a reference alive up to this point. *)
  val touch : 'a ref -> unit
  val weakLock : Thread.Mutex.mutex
  (** Is broadcast when a weak cell has been cleared. *)
  val weakSignal : Thread.ConditionVar.conditionVar
end

structure Weak : WEAK
