(* The whole of SMLofNJ, and the signatures of its parts. *)

signature CONT = sig
  type 'a cont
  (** Calls the function with the current continuation. *)
  val callcc : ('_a cont -> '_a) -> '_a
  (** Abandons the current continuation for the given one. *)
  val throw : 'a cont -> 'a -> 'b
  (** A continuation that runs the function and then ends the program. *)
  val isolate : ('_a -> unit) -> '_a cont
  (** A continuation without its exception handler. *)
  type 'a control_cont
  val capture : ('_a control_cont -> '_a) -> '_a
  val escape : 'a control_cont -> 'a -> 'b
end

signature INTERVAL_TIMER = sig
  val minInterval : unit -> Time.time
  val setIntTimer : Time.time option -> unit
end

signature CLEAN_UP = sig
  datatype when = AtInit | AtInitFn | AtExit | AtExportML | AtExportFn
  val atAll : when list
  (** Registers an action under a name, and gives the one that it replaces. *)
  val addCleaner : string * when list * (when -> unit) -> (when list * (when -> unit)) option
  val removeCleaner : string -> (when list * (when -> unit)) option
  val clean : when -> unit
end

signature GC = sig
  (** Collects so many generations. *)
  val doGC : int -> unit
  (** Sets whether each collection is announced. *)
  val messages : bool -> unit
  val numGens : unit -> int
  val nurserySizeInBytes : unit -> int
  val signalThreshold : int -> unit
  val resetCounters : bool -> unit
  val readCounters :
    unit
    -> {nbAlloc : IntInf.int, nbAlloc1 : IntInf.int, nbPromote : IntInf.int,
        nStores : IntInf.int option, nGCs : int list}
end

signature INTERNALS = sig
  structure CleanUp : CLEAN_UP
  structure GC : GC
  structure ProfControl : sig
    val profMode : bool ref
    val profileOn : unit -> unit
    val profileOff : unit -> unit
    val reset : unit -> unit
    val getTimingMode : unit -> bool
    val getQuantum : unit -> int
    val getTimeArray : unit -> int array
    val current : int ref
    val runTimeIndex : int
    val minorGCIndex : int
    val majorGCIndex : int
    val compileIndex : int
    val otherIndex : int
    val numPredefIndices : int
    datatype compunit = UNIT of {names : string, base : int, size : int, counts : int array}
    val units : compunit list ref
    val spaceProfiling : bool ref
    val spaceProfRegister : (Unsafe.Object.object * string -> Unsafe.Object.object) ref
  end
  (** Instrumentation for tracing, debugging and profiling. *)
  structure TDP : sig
    (** Whether code compiled from now on is instrumented. *)
    val mode : bool ref
    type plugin =
      {name : string, register : int * int * int * string -> unit, save : unit -> unit -> unit,
       enter : int * int -> unit, push : int * int -> unit -> unit, nopush : int * int -> unit}
    type monitor = {name : string, monitor : bool * (unit -> unit) -> unit}
    val active_plugins : plugin list ref
    val active_monitors : monitor list ref
    val with_monitors : bool -> (unit -> unit) -> unit
    val reserve : int -> int
    val reset : unit -> unit
    val idk_entry_point : int
    val idk_tail_call : int
    val idk_non_tail_call : int
  end
  (** The function behind the top-level print. *)
  val prHook : (string -> unit) ref
  val initSigTbl : unit -> unit
  val clearSigTbl : unit -> unit
  val resetSigTbl : unit -> unit
  val resetTimers : unit -> unit
end

signature SYS_INFO = sig
  exception UNKNOWN
  datatype os_kind = UNIX | WIN32 | MACOS | OS2 | BEOS
  val getOSKind : unit -> os_kind
  val getOSName : unit -> string
  val getOSVersion : unit -> string
  val getArchName : unit -> string
  val getArchSize : unit -> int
  val getHostArch : unit -> string
  val getHostSize : unit -> int
  val getTargetArch : unit -> string
  (** The ending of a heap image's name. *)
  val getHeapSuffix : unit -> string
  val hasSoftwarePolling : unit -> bool
  val hasMultiprocessing : unit -> bool
end

signature WEAK = sig
  (** A pointer that does not keep its target alive. *)
  type 'a weak
  val weak : '_a -> '_a weak
  (** The target, unless it has been collected. *)
  val strong : 'a weak -> 'a option
  type weak'
  val weak' : '_a -> weak'
  val strong' : weak' -> bool
end

signature SUSP = sig
  type 'a susp
  (** A computation that runs at most once. *)
  val delay : (unit -> '_a) -> '_a susp
  val force : 'a susp -> 'a
end

(** The suspensions behind the keyword lazy. *)
structure Lazy : sig
  datatype 'a susp = $ of 'a
end

structure SMLofNJ : sig
  structure Cont : CONT where type 'a cont = 'a cont
  structure IntervalTimer : sig include INTERVAL_TIMER val tick : unit -> Time.time end
  structure Internals : INTERNALS
  structure SysInfo : SYS_INFO
  structure Weak : WEAK
  structure Susp : SUSP
  (** Writes a heap image; gives false now, and true when the image is resumed. *)
  val exportML : string -> bool
  (** Writes a heap image that runs the function on a name and arguments, and exits. *)
  val exportFn : string * (string * string list -> OS.Process.status) -> unit
  val getCmdName : unit -> string
  val getArgs : unit -> string list
  (** Like getArgs, with those for the run-time system. *)
  val getAllArgs : unit -> string list
  val shiftArgs : unit -> unit
  (** A piece of a quotation. *)
  datatype 'a frag = QUOTE of string | ANTIQUOTE of 'a
  (** The places through which an exception has passed. *)
  val exnHistory : exn -> string list
end
