(* Redirection, search paths and time limits. *)

(** Runs a function with standard input or output redirected, and restores it afterwards. *)
signature IO_UTIL = sig
  val withInputFile : string * ('a -> 'b) -> 'a -> 'b
  val withInstream : TextIO.instream * ('a -> 'b) -> 'a -> 'b
  val withOutputFile : string * ('a -> 'b) -> 'a -> 'b
  val withOutstream : TextIO.outstream * ('a -> 'b) -> 'a -> 'b
end

structure IOUtil : IO_UTIL

(** Looks for a file in a list of directories. *)
signature PATH_UTIL = sig
  (** The first path at which it exists. *)
  val findFile : string list -> string -> string option
  (** Every path at which it exists. *)
  val findFiles : string list -> string -> string list
  (** The first path that satisfies the predicate. *)
  val existsFile : (string -> bool) -> string list -> string -> string option
  val allFiles : (string -> bool) -> string list -> string -> string list
  (** The first path at which it can be executed. *)
  val findExe : string list -> string -> string option
end

structure PathUtil : PATH_UTIL

structure TimeLimit : sig
  exception TimeOut
  (** Applies the function, but raises TimeOut if that takes longer than the time given. *)
  val timeLimit : Time.time -> ('a -> 'b) -> 'a -> 'b
end
