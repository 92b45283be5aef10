(* The parts of SML/NJ's visible compiler that ordinary programs use. *)

structure SMLNJVersion : sig
  (** SML/NJ 110.79 has date, where 110.99 has releaseDate and suffix. *)
  val version :
    {system : string, version_id : int list, date : string, releaseDate : string, suffix : string}
  (** The version as text, such as "110.99.9". *)
  val version' : string
  val banner : string
end

structure Compiler : sig
  (** SML/NJ 110.79 has date, where 110.99 has releaseDate and suffix. *)
  val version :
    {system : string, version_id : int list, date : string, releaseDate : string, suffix : string}
  val architecture : string
end

structure MinimalCompiler = Compiler

structure Backend : sig
  val architecture : string
  val abi_variant : string option
  structure Interact : sig
    exception Interrupt
    (** Runs the prompt. *)
    val interact : unit -> unit
    (** Evaluates a file; false if that fails. *)
    val use : string -> bool
    val useFile : string -> bool
    (** Evaluates the text of a stream at top level. *)
    val useStream : TextIO.instream -> unit
    val withErrorHandling :
      bool -> {thunk : unit -> unit, flush : unit -> unit, cont : exn -> unit} -> unit
  end
  structure Profile : sig
    (** Whether code compiled from now on counts its calls. *)
    val setProfMode : bool -> unit
    val getProfMode : unit -> bool
    (** Whether running code is sampled. *)
    val setTimingMode : bool -> unit
    val getTimingMode : unit -> bool
    val reset : unit -> unit
    val report : TextIO.outstream -> unit
    val reportAll : TextIO.outstream -> unit
    val reportData : unit -> {name : string, count : int, time : Time.time} list
  end
end
