(* The COMMAND_LINE signature and the CommandLine structure. *)

(** The name and arguments of the running program. *)
signature COMMAND_LINE = sig
  (** The name by which the program was started. *)
  val name : unit -> string
  (** The program's arguments, without its name. *)
  val arguments : unit -> string list
end

(** The name and arguments of the running program. *)
structure CommandLine : COMMAND_LINE
