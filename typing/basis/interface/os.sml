(* The OS signature and the OS structure. *)

(** Portable access to files, paths, processes and polling. *)
signature OS = sig
  structure FileSys : OS_FILE_SYS
  structure IO : OS_IO
  structure Path : OS_PATH
  structure Process : OS_PROCESS

  eqtype syserror

  (** Raised when a system call fails: a message and, if known, the error code. *)
  exception SysErr of string * syserror option

  (** A description of the error for people to read. *)
  val errorMsg : syserror -> string
  (** A unique name for the error. *)
  val errorName : syserror -> string
  (** The error with this errorName, if any. *)
  val syserror : string -> syserror option
end

(** Portable access to files, paths, processes and polling. *)
structure OS : OS where type Process.status = Primitive.status
