(* The TIMER signature and the Timer structure. *)

(** Processor and wall-clock timers. *)
signature TIMER = sig
  type cpu_timer
  type real_timer
  (** Starts measuring processor time. *)
  val startCPUTimer : unit -> cpu_timer
  (** User and system time since the start, with garbage collection shown apart. *)
  val checkCPUTimes :
    cpu_timer
    -> {nongc : {usr : Time.time, sys : Time.time}, gc : {usr : Time.time, sys : Time.time}}
  (** User and system time since the start, garbage collection included. *)
  val checkCPUTimer : cpu_timer -> {usr : Time.time, sys : Time.time}
  (** User time spent collecting garbage since the start. *)
  val checkGCTime : cpu_timer -> Time.time
  (** A processor timer that has run since the program began. *)
  val totalCPUTimer : unit -> cpu_timer
  (** Starts measuring wall-clock time. *)
  val startRealTimer : unit -> real_timer
  (** The wall-clock time since the start. *)
  val checkRealTimer : real_timer -> Time.time
  (** A wall-clock timer that has run since the program began. *)
  val totalRealTimer : unit -> real_timer
end

(** Processor and wall-clock timers. *)
structure Timer : TIMER
