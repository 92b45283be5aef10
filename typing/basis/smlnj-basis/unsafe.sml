(* What SML/NJ adds to Unsafe, and the signatures of its parts. *)

signature UNSAFE_VECTOR = sig
  val sub : 'a vector * int -> 'a
  val create : int * 'a list -> 'a vector
end

signature UNSAFE_ARRAY = sig
  val sub : 'a array * int -> 'a
  val update : 'a array * int * 'a -> unit
  val create : int * '_a -> '_a array
end

(** Values as the run-time system holds them. *)
signature UNSAFE_OBJECT = sig
  type object
  datatype representation =
      Unboxed | Raw | Raw64 | Pair | Record | Ref | Susp | WeakPtr
    | PolyVector | PolyArray | ByteVector | ByteArray | RealArray
  val toObject : 'a -> object
  val mkTuple : object list -> object
  val rep : object -> representation
  val boxed : object -> bool
  val unboxed : object -> bool
  val length : object -> int
  (** Raised by the functions below for an object of another kind. *)
  exception Representation
  val nth : object * int -> object
  val toTuple : object -> object list
  val toRef : object -> object ref
  val toVector : object -> object vector
  val toArray : object -> object array
  val toByteVector : object -> Word8Vector.vector
  val toByteArray : object -> Word8Array.array
  val toRealArray : object -> RealArray.array
  val toString : object -> string
  val toExn : object -> exn
  val toInt : object -> int
  val toInt32 : object -> Int32.int
  val toInt64 : object -> Int64.int
  val toWord : object -> word
  val toWord8 : object -> Word8.word
  val toWord32 : object -> Word32.word
  val toWord64 : object -> Word64.word
  val toReal : object -> real
  val toReal64 : object -> real
end

signature POLL = sig
  exception BadPollFreq
  val pollEvent : bool ref
  val setHandler : (unit cont -> unit cont) option -> unit
  val inqHandler : unit -> (unit cont -> unit cont) option
  val setFreq : int option -> unit
  val inqFreq : unit -> int option
end

structure Unsafe : sig
  include UNSAFE
  (** The bits in a machine word. *)
  val wordSize : unit -> int
  val isBigEndian : unit -> bool
  val scalb : real * int -> real
  val getPseudo : int -> 'a
  val setPseudo : 'a * int -> unit
  val sigHandler : (int * int * unit cont -> unit cont) ref
  structure Object : UNSAFE_OBJECT
  datatype runDynEnv = NILrde | CONSrde of Word8Vector.vector * Object.object * runDynEnv
  val pStruct : runDynEnv ref
  structure Poll : POLL
  structure CInterface : sig
    exception CFunNotFound of string
    (** A function of the run-time system, by its library and its name. *)
    val c_function : string -> string -> 'a -> 'b
    type c_function
    val bindCFun : string * string -> c_function
    type system_const = int * string
    exception SysConstNotFound of string
    val findSysConst : string * system_const list -> system_const option
    val bindSysConst : string * system_const list -> system_const
  end
  structure Pointer : sig
    structure AddrWord : WORD where type word = Word64.word
    eqtype t
    val null : t
    val sizeofPointer : word
    val toWord : t -> AddrWord.word
    val compare : t * t -> order
    val hash : t -> word
  end
  structure Real64 : sig
    val castToWord : real -> Word64.word
    val castFromWord : Word64.word -> real
  end
  structure IntInf : sig
    datatype rep = BI of {negative : bool, digits : word list}
    val baseBits : int
    val concrete : IntInf.int -> rep
    val abstract : rep -> IntInf.int
  end
end
