(* The MLton structure and the signatures of its parts. *)

signature MLTON_ARRAY = sig
  (** Builds an array from its length and a state; gives the final state too. *)
  val unfoldi : int * 'b * (int * 'b -> '_a * 'b) -> '_a array * 'b
end

signature MLTON_VECTOR = sig
  (** A vector under construction: fill it with update, then call done. *)
  val create : int -> {done : unit -> '_a vector, sub : int -> '_a, update : int * '_a -> unit}
  (** Builds a vector from its length and a state; gives the final state too. *)
  val unfoldi : int * 'b * (int * 'b -> 'a * 'b) -> 'a vector * 'b
end

signature MLTON_MONO_ARRAY = sig
  type t
  type elem
  val fromPoly : elem array -> t
  val toPoly : t -> elem array
end

signature MLTON_MONO_VECTOR = sig
  type t
  type elem
  val fromPoly : elem vector -> t
  val toPoly : t -> elem vector
end

(** First-class continuations. *)
signature MLTON_CONT = sig
  type 'a t
  (** Calls the function with the current continuation. *)
  val callcc : ('_a t -> '_a) -> '_a
  (** A continuation that runs the function in an empty context. *)
  val isolate : ('_a -> unit) -> '_a t
  (** A continuation that applies the function, then resumes the given one with the result. *)
  val prepend : 'a t * ('_b -> 'a) -> '_b t
  (** Abandons the current context and resumes the continuation with a value. *)
  val throw : 'a t * 'a -> 'b
  (** Like throw, but computes the value in the context of the continuation. *)
  val throw' : 'a t * (unit -> 'a) -> 'b
end

signature MLTON_EXN = sig
  (** Registers a function that exnMessage consults. *)
  val addExnMessager : (exn -> string option) -> unit
  (** The call stack at the place where the exception was first raised. *)
  val history : exn -> string list

  val defaultTopLevelHandler : exn -> 'a
  val getTopLevelHandler : unit -> exn -> unit
  val setTopLevelHandler : (exn -> unit) -> unit
  val topLevelHandler : exn -> 'a
end

(** Values with actions that run once they become unreachable. *)
signature MLTON_FINALIZABLE = sig
  type 'a t
  val addFinalizer : 'a t * ('a -> unit) -> unit
  val finalizeBefore : 'a t * 'b t -> unit
  val new : '_a -> '_a t
  val touch : 'a t -> unit
  val withValue : 'a t * ('a -> 'b) -> 'b
end

signature MLTON_GC = sig
  (** Collects garbage now. *)
  val collect : unit -> unit
  val pack : unit -> unit
  val setMessages : bool -> unit
  val setSummary : bool -> unit
  val unpack : unit -> unit

  structure Statistics : sig
    val bytesAllocated : unit -> IntInf.int
    val lastBytesLive : unit -> IntInf.int
    val numCopyingGCs : unit -> IntInf.int
    val numMarkCompactGCs : unit -> IntInf.int
    val numMinorGCs : unit -> IntInf.int
    val maxBytesLive : unit -> IntInf.int
  end
end

signature MLTON_INT_INF = sig
  type t = IntInf.int
  val areSmall : t * t -> bool
  (** The greatest common divisor. *)
  val gcd : t * t -> t
  val isSmall : t -> bool

  structure BigWord : WORD
  structure SmallInt : INTEGER
  datatype rep = Big of BigWord.word vector | Small of SmallInt.int
  val rep : t -> rep
  val fromRep : rep -> t option
end

(** Temporary files, and streams over file descriptors. *)
signature MLTON_IO = sig
  type instream
  type outstream
  val inFd : instream -> Posix.IO.file_desc
  (** Creates and opens a file whose fresh name starts with the prefix. *)
  val mkstemp : string -> string * outstream
  (** Like mkstemp, with a suffix too. *)
  val mkstemps : {prefix : string, suffix : string} -> string * outstream
  val newIn : Posix.IO.file_desc * string -> instream
  val newOut : Posix.IO.file_desc * string -> outstream
  val outFd : outstream -> Posix.IO.file_desc
  (** Puts the directory for temporary files in front of a name. *)
  val tempPrefix : string -> string
end

signature MLTON_BIN_IO = MLTON_IO

signature MLTON_TEXT_IO = MLTON_IO

signature MLTON_ITIMER = sig
  datatype t = Prof | Real | Virtual
  val set : t * {interval : Time.time, value : Time.time} -> unit
  val signal : t -> Posix.Signal.signal
end

signature MLTON_PLATFORM = sig
  structure Arch : sig
    datatype t =
        Alpha | AMD64 | ARM | ARM64 | HPPA | IA64 | LoongArch64 | m68k
      | MIPS | PowerPC | PowerPC64 | RISCV | S390 | Sparc | Wasm32 | X86
    val fromString : string -> t option
    val host : t
    val toString : t -> string
  end

  structure Format : sig
    datatype t = Archive | Executable | LibArchive | Library
    val fromString : string -> t option
    val host : t
    val toString : t -> string
  end

  structure OS : sig
    datatype t =
        AIX | Cygwin | Darwin | FreeBSD | Hurd | HPUX
      | Linux | MinGW | NetBSD | OpenBSD | Solaris | WASI
    val fromString : string -> t option
    val host : t
    val toString : t -> string
  end
end

(** Raw addresses outside the heap. Indices count whole elements. *)
signature MLTON_POINTER = sig
  eqtype t
  val add : t * word -> t
  val compare : t * t -> order
  val diff : t * t -> word
  val getInt8 : t * int -> Int8.int
  val getInt16 : t * int -> Int16.int
  val getInt32 : t * int -> Int32.int
  val getInt64 : t * int -> Int64.int
  val getPointer : t * int -> t
  val getReal32 : t * int -> Real32.real
  val getReal64 : t * int -> Real64.real
  val getWord8 : t * int -> Word8.word
  val getWord16 : t * int -> Word16.word
  val getWord32 : t * int -> Word32.word
  val getWord64 : t * int -> Word64.word
  val null : t
  val setInt8 : t * int * Int8.int -> unit
  val setInt16 : t * int * Int16.int -> unit
  val setInt32 : t * int * Int32.int -> unit
  val setInt64 : t * int * Int64.int -> unit
  val setPointer : t * int * t -> unit
  val setReal32 : t * int * Real32.real -> unit
  val setReal64 : t * int * Real64.real -> unit
  val setWord8 : t * int * Word8.word -> unit
  val setWord16 : t * int * Word16.word -> unit
  val setWord32 : t * int * Word32.word -> unit
  val setWord64 : t * int * Word64.word -> unit
  val sizeofPointer : word
  val sub : t * word -> t
end

signature MLTON_PROC_ENV = sig
  type gid
  val setenv : {name : string, value : string} -> unit
  val setgroups : gid list -> unit
end

(** Child processes with redirected standard streams. *)
signature MLTON_PROCESS = sig
  type pid
  val spawn : {args : string list, path : string} -> pid
  val spawne : {args : string list, env : string list, path : string} -> pid
  val spawnp : {args : string list, file : string} -> pid

  type ('stdin, 'stdout, 'stderr) t
  type input
  type output
  type none
  type chain
  type any
  exception MisuseOfForget
  exception DoublyRedirected

  structure Child : sig
    type ('use, 'dir) t
    val binIn : (BinIO.instream, input) t -> BinIO.instream
    val binOut : (BinIO.outstream, output) t -> BinIO.outstream
    val fd : (Posix.FileSys.file_desc, 'dir) t -> Posix.FileSys.file_desc
    val remember : (any, 'dir) t -> ('use, 'dir) t
    val textIn : (TextIO.instream, input) t -> TextIO.instream
    val textOut : (TextIO.outstream, output) t -> TextIO.outstream
  end

  structure Param : sig
    type ('use, 'dir) t
    val child : (chain, 'dir) Child.t -> (none, 'dir) t
    val fd : Posix.FileSys.file_desc -> (none, 'dir) t
    val file : string -> (none, 'dir) t
    val forget : ('use, 'dir) t -> (any, 'dir) t
    val null : (none, 'dir) t
    val pipe : ('use, 'dir) t
    val self : (none, 'dir) t
  end

  val create :
    {args : string list,
     env : string list option,
     path : string,
     stderr : ('stderr, output) Param.t,
     stdin : ('stdin, input) Param.t,
     stdout : ('stdout, output) Param.t}
    -> ('stdin, 'stdout, 'stderr) t
  val getStderr : ('stdin, 'stdout, 'stderr) t -> ('stderr, input) Child.t
  val getStdin : ('stdin, 'stdout, 'stderr) t -> ('stdin, output) Child.t
  val getStdout : ('stdin, 'stdout, 'stderr) t -> ('stdout, input) Child.t
  val kill : ('stdin, 'stdout, 'stderr) t * Posix.Signal.signal -> unit
  val reap : ('stdin, 'stdout, 'stderr) t -> Posix.Process.exit_status
end

signature MLTON_PROFILE = sig
  structure Data : sig
    type t
    val equals : t * t -> bool
    val free : t -> unit
    val malloc : unit -> t
    val write : t * string -> unit
  end

  val isOn : bool
  val withData : Data.t * (unit -> 'a) -> 'a
end

signature MLTON_RANDOM = sig
  val alphaNumChar : unit -> char
  val alphaNumString : int -> string
  (** The next pseudo-random word. *)
  val rand : unit -> word
  (** A word from /dev/random, or NONE if it cannot be read. *)
  val seed : unit -> word option
  (** Sets the seed that rand uses. *)
  val srand : word -> unit
  (** A word from /dev/urandom, or NONE if it cannot be read. *)
  val useed : unit -> word option
end

signature MLTON_REAL = sig
  type t
  val fromWord : word -> t
  val fromLargeWord : Primitive.word64 -> t
  val toWord : IEEEReal.rounding_mode -> t -> word
  val toLargeWord : IEEEReal.rounding_mode -> t -> Primitive.word64
end

signature MLTON_RLIMIT = sig
  structure RLim : sig
    type t
    val castFromSysWord : SysWord.word -> t
    val castToSysWord : t -> SysWord.word
  end

  val infinity : RLim.t

  type t
  val coreFileSize : t
  val cpuTime : t
  val dataSize : t
  val fileSize : t
  val numFiles : t
  val lockedInMemorySize : t
  val numProcesses : t
  val residentSetSize : t
  val stackSize : t
  val virtualMemorySize : t

  val get : t -> {hard : RLim.t, soft : RLim.t}
  val set : t * {hard : RLim.t, soft : RLim.t} -> unit
end

signature MLTON_RUSAGE = sig
  type t = {utime : Time.time, stime : Time.time}
  val measureGC : bool -> unit
  val rusage : unit -> {children : t, gc : t, self : t}
end

signature MLTON_SYSLOG = sig
  type openflag
  val CONS : openflag
  val NDELAY : openflag
  val NOWAIT : openflag
  val ODELAY : openflag
  val PERROR : openflag
  val PID : openflag

  type facility
  val AUTHPRIV : facility
  val CRON : facility
  val DAEMON : facility
  val KERN : facility
  val LOCAL0 : facility
  val LOCAL1 : facility
  val LOCAL2 : facility
  val LOCAL3 : facility
  val LOCAL4 : facility
  val LOCAL5 : facility
  val LOCAL6 : facility
  val LOCAL7 : facility
  val LPR : facility
  val MAIL : facility
  val NEWS : facility
  val SYSLOG : facility
  val USER : facility
  val UUCP : facility

  type loglevel
  val EMERG : loglevel
  val ALERT : loglevel
  val CRIT : loglevel
  val ERR : loglevel
  val WARNING : loglevel
  val NOTICE : loglevel
  val INFO : loglevel
  val DEBUG : loglevel

  val closelog : unit -> unit
  val log : loglevel * string -> unit
  val openlog : string * openflag list * facility -> unit
end

(** Threads that can be resumed once, from which schedulers are built. *)
signature MLTON_THREAD = sig
  structure AtomicState : sig
    datatype t = NonAtomic | Atomic of int
  end

  (** Runs the function with signal handlers held off. *)
  val atomically : (unit -> 'a) -> 'a
  val atomicBegin : unit -> unit
  val atomicEnd : unit -> unit
  val atomicState : unit -> AtomicState.t

  structure Runnable : sig
    type t
  end

  type 'a t
  val atomicSwitch : ('_a t -> Runnable.t) -> '_a
  (** A paused thread that will run the function on the value it is given. *)
  val new : ('_a -> unit) -> '_a t
  (** A thread that applies the function, then resumes the given one with the result. *)
  val prepend : 'a t * ('_b -> 'a) -> '_b t
  (** Gives a paused thread its value, making it ready to run. *)
  val prepare : 'a t * 'a -> Runnable.t
  (** Pauses this thread, passes it to the function and runs the thread that comes back. *)
  val switch : ('_a t -> Runnable.t) -> '_a
end

signature MLTON_WEAK = sig
  type 'a t
  (** The target, or NONE once it has been collected. *)
  val get : 'a t -> 'a option
  (** A pointer that does not keep its target alive. *)
  val new : '_a -> '_a t
end

signature MLTON_WORD = sig
  type t
  (** Reverses the order of the bytes. *)
  val bswap : t -> t
  (** Rotates the bits to the left. *)
  val rol : t * word -> t
  (** Rotates the bits to the right. *)
  val ror : t * word -> t
end

(* A substructure hides the top-level structure of the same name from the specifications after it,
   so these use Primitive where the order would matter. *)

(** The extensions of the MLton compiler. *)
signature MLTON = sig
  val debug : bool
  (** Whether the two are the same object in memory. *)
  val eq : 'a * 'a -> bool
  (** Structural equality at any type. *)
  val equal : 'a * 'a -> bool
  (** A structural hash that agrees with equal. *)
  val hash : 'a -> Word32.word
  (** Whether the program was compiled by MLton. *)
  val isMLton : bool
  (** Whether bounds and overflow checks are on. *)
  val safe : bool
  (** Merges the equal immutable objects reachable from the value. *)
  val share : 'a -> unit
  (** Merges the equal immutable objects of the whole heap. *)
  val shareAll : unit -> unit
  (** The number of heap bytes reachable from the value. *)
  val size : 'a -> IntInf.int
  (** The number of live bytes in the heap. *)
  val sizeAll : unit -> IntInf.int

  structure Array : MLTON_ARRAY
  structure BinIO : MLTON_BIN_IO
    where type instream = BinIO.instream
    where type outstream = BinIO.outstream
  structure CharArray : MLTON_MONO_ARRAY where type t = CharArray.array where type elem = char
  structure CharVector : MLTON_MONO_VECTOR where type t = string where type elem = char
  structure Cont : MLTON_CONT where type 'a t = 'a cont
  structure Exn : MLTON_EXN
  structure Finalizable : MLTON_FINALIZABLE
  structure GC : MLTON_GC
  structure IntInf : MLTON_INT_INF
  structure Itimer : MLTON_ITIMER
  structure LargeReal : MLTON_REAL where type t = real
  structure LargeWord : MLTON_WORD where type t = Primitive.word64
  structure Platform : MLTON_PLATFORM
  structure Pointer : MLTON_POINTER
  structure ProcEnv : MLTON_PROC_ENV where type gid = Posix.ProcEnv.gid
  structure Process : MLTON_PROCESS where type pid = Posix.Process.pid
  structure Profile : MLTON_PROFILE
  structure Random : MLTON_RANDOM
  structure Real : MLTON_REAL where type t = real
  structure Real32 : sig
    include MLTON_REAL where type t = Primitive.real32
    val castFromWord : Primitive.word32 -> t
    val castToWord : t -> Primitive.word32
  end
  structure Real64 : sig
    include MLTON_REAL where type t = real
    val castFromWord : Primitive.word64 -> t
    val castToWord : t -> Primitive.word64
  end
  structure Rlimit : MLTON_RLIMIT
  structure Rusage : MLTON_RUSAGE
  structure Syslog : MLTON_SYSLOG
  structure TextIO : MLTON_TEXT_IO
    where type instream = TextIO.instream
    where type outstream = TextIO.outstream
  structure Thread : MLTON_THREAD
  structure Vector : MLTON_VECTOR
  structure Weak : MLTON_WEAK
  structure Word : MLTON_WORD where type t = word
  structure Word8 : MLTON_WORD where type t = Primitive.word8
  structure Word16 : MLTON_WORD where type t = Primitive.word16
  structure Word32 : MLTON_WORD where type t = Primitive.word32
  structure Word64 : MLTON_WORD where type t = Primitive.word64
  structure Word8Array : MLTON_MONO_ARRAY
    where type t = Word8Array.array
    where type elem = Primitive.word8
  structure Word8Vector : MLTON_MONO_VECTOR
    where type t = Word8Vector.vector
    where type elem = Primitive.word8

  (* Signal and World mention Thread, so they have no signatures of their own. *)

  structure Signal : sig
    type t = Posix.Signal.signal
    type signal = t

    structure Handler : sig
      type t
      val default : t
      val handler : (Thread.Runnable.t -> Thread.Runnable.t) -> t
      val ignore : t
      val isDefault : t -> bool
      val isIgnore : t -> bool
      val simple : (unit -> unit) -> t
    end

    structure Mask : sig
      type t
      val all : t
      val allBut : signal list -> t
      val block : t -> unit
      val getBlocked : unit -> t
      val isMember : t * signal -> bool
      val none : t
      val setBlocked : t -> unit
      val some : signal list -> t
      val unblock : t -> unit
    end

    val getHandler : t -> Handler.t
    val handled : unit -> Mask.t
    val prof : t
    val restart : bool ref
    val setHandler : t * Handler.t -> unit
    val suspend : Mask.t -> unit
    val vtalrm : t
  end

  structure World : sig
    datatype status = Clone | Original
    val load : string -> 'a
    val save : string -> status
    val saveThread : string * Thread.Runnable.t -> unit
  end
end

(** The extensions of the MLton compiler. *)
structure MLton : MLTON
