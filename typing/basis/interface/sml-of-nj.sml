(* The commonly used parts of SML/NJ's SMLofNJ structure. *)

(** The extensions of Standard ML of New Jersey. *)
signature SML_OF_NJ = sig
  structure Cont : sig
    type 'a cont
    (** Calls the function with the current continuation. *)
    val callcc : ('_a cont -> '_a) -> '_a
    (** Abandons the current context and resumes the continuation with a value. *)
    val throw : 'a cont -> 'a -> 'b
    (** A continuation that runs the function in an empty context. *)
    val isolate : ('_a -> unit) -> '_a cont

    type 'a control_cont
    (** Like callcc, but the exception handlers are not captured. *)
    val capture : ('_a control_cont -> '_a) -> '_a
    (** Like throw, but the current exception handlers stay in force. *)
    val escape : 'a control_cont -> 'a -> 'b
  end

  structure IntervalTimer : sig
    val tick : unit -> Time.time
    val minInterval : unit -> Time.time
    val setIntTimer : Time.time option -> unit
  end

  structure Internals : sig
    structure CleanUp : sig
      datatype when = AtExportML | AtExportFn | AtExit | AtInit | AtInitFn
      val atAll : when list
      val addCleaner : string * when list * (when -> unit) -> (when list * (when -> unit)) option
      val removeCleaner : string -> (when list * (when -> unit)) option
      val clean : when -> unit
    end

    structure GC : sig
      (** Collects garbage up to the given generation. *)
      val doGC : int -> unit
      (** Turns the collector's messages on or off. *)
      val messages : bool -> unit
    end
  end

  structure SysInfo : sig
    exception UNKNOWN
    datatype os_kind = UNIX | WIN32 | MACOS | OS2 | BEOS
    val getOSKind : unit -> os_kind
    val getOSName : unit -> string
    val getOSVersion : unit -> string
    val getArchName : unit -> string
    val getArchSize : unit -> int
    val getHostSize : unit -> int
    val getHostArch : unit -> string
    val getTargetArch : unit -> string
    val hasSoftwarePolling : unit -> bool
    val hasMultiprocessing : unit -> bool
    val getHeapSuffix : unit -> string
  end

  structure Weak : sig
    type 'a weak
    (** A pointer that does not keep its target alive. *)
    val weak : '_a -> '_a weak
    (** The target, or NONE once it has been collected. *)
    val strong : 'a weak -> 'a option

    type weak'
    val weak' : '_a -> weak'
    val strong' : weak' -> bool
  end

  structure Susp : sig
    type 'a susp
    (** Puts off a computation until it is forced. *)
    val delay : (unit -> '_a) -> '_a susp
    (** The result of the computation, which is remembered after the first time. *)
    val force : 'a susp -> 'a
  end

  (** Saves the heap to a file. Gives false now and true when the saved heap is resumed. *)
  val exportML : string -> bool
  (** Saves a heap that starts by calling the function on the command line, then exits. *)
  val exportFn : string * (string * string list -> OS.Process.status) -> unit

  (** The name by which the program was started. *)
  val getCmdName : unit -> string
  (** The arguments, without those meant for the runtime system. *)
  val getArgs : unit -> string list
  (** The arguments, with those meant for the runtime system. *)
  val getAllArgs : unit -> string list
  (** Drops the first argument. *)
  val shiftArgs : unit -> unit

  (** A piece of a quotation. *)
  datatype 'a frag = QUOTE of string | ANTIQUOTE of 'a

  (** The source locations that the exception has passed through. *)
  val exnHistory : exn -> string list
end

(** The extensions of Standard ML of New Jersey. *)
structure SMLofNJ : SML_OF_NJ where type 'a Cont.cont = 'a cont
