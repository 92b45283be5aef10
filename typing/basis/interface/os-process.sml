(* The OS_PROCESS signature. *)

(** Exit, the environment and shell commands. *)
signature OS_PROCESS = sig
  type status
  (** The status of a program that succeeded. *)
  val success : status
  (** A status of a program that failed. *)
  val failure : status
  (** Whether the status means success. *)
  val isSuccess : status -> bool
  (** Runs a shell command and waits for it. Raises OS.SysErr if it cannot be started. *)
  val system : string -> status
  (** Registers an action for exit to run; the latest runs first. *)
  val atExit : (unit -> unit) -> unit
  (** Runs the atExit actions, flushes and closes streams, and ends the program. *)
  val exit : status -> 'a
  (** Ends the program at once, without atExit actions or flushing. *)
  val terminate : status -> 'a
  (** The value of an environment variable, if it is set. *)
  val getEnv : string -> string option
  (** Pauses for the given time. *)
  val sleep : Time.time -> unit
end
