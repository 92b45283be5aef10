(* The structures that SML/NJ adds to the Basis Library. *)

(** A value of one of two types. *)
signature EITHER = sig
  datatype ('a, 'b) either = INL of 'a | INR of 'b
  val isLeft : ('a, 'b) either -> bool
  val isRight : ('a, 'b) either -> bool
  val asLeft : ('a, 'b) either -> 'a option
  val asRight : ('a, 'b) either -> 'b option
  val map : ('a -> 'c) * ('b -> 'd) -> ('a, 'b) either -> ('c, 'd) either
  val mapLeft : ('a -> 'c) -> ('a, 'b) either -> ('c, 'b) either
  val mapRight : ('b -> 'c) -> ('a, 'b) either -> ('a, 'c) either
  val app : ('a -> unit) * ('b -> unit) -> ('a, 'b) either -> unit
  val appLeft : ('a -> unit) -> ('a, 'b) either -> unit
  val appRight : ('b -> unit) -> ('a, 'b) either -> unit
  val fold : ('a * 'c -> 'c) * ('b * 'c -> 'c) -> 'c -> ('a, 'b) either -> 'c
  (** The contents, on whichever side. *)
  val proj : ('a, 'a) either -> 'a
  val partition : ('a, 'b) either list -> 'a list * 'b list
end

structure Either : EITHER

(** Combinators for functions. *)
signature FN = sig
  val id : 'a -> 'a
  val const : 'a -> 'b -> 'a
  val apply : ('a -> 'b) * 'a -> 'b
  val o : ('b -> 'c) * ('a -> 'b) -> 'a -> 'c
  val curry : ('a * 'b -> 'c) -> 'a -> 'b -> 'c
  val uncurry : ('a -> 'b -> 'c) -> 'a * 'b -> 'c
  val flip : ('a * 'b -> 'c) -> 'b * 'a -> 'c
  (** Applies the function so many times. *)
  val repeat : int -> ('a -> 'a) -> 'a -> 'a
  val equal : ''a -> ''a -> bool
  val notEqual : ''a -> ''a -> bool
end

structure Fn : FN

signature REF = sig
  datatype ref = datatype ref
  val ! : 'a ref -> 'a
  val := : 'a ref * 'a -> unit
  (** Stores a value, and gives the one before. *)
  val exchange : 'a ref * 'a -> 'a
  val swap : 'a ref * 'a ref -> unit
  val app : ('a -> unit) -> 'a ref -> unit
  val map : ('a -> '_b) -> 'a ref -> '_b ref
  (** Transforms the contents in place. *)
  val modify : ('a -> 'a) -> 'a ref -> unit
end

structure Ref : REF

(** Handling signals, with the interrupted computation as a continuation. *)
signature SIGNALS = sig
  eqtype signal
  datatype sig_action = IGNORE | DEFAULT | HANDLER of signal * int * unit cont -> unit cont
  datatype sigmask = MASKALL | MASK of signal list
  val sigINT : signal
  val sigALRM : signal
  val sigTERM : signal
  val sigGC : signal
  val listSignals : unit -> signal list
  val toString : signal -> string
  val fromString : string -> signal option
  (** Sets the action for a signal, and gives the one before. *)
  val setHandler : signal * sig_action -> sig_action
  (** Like setHandler, but leaves a signal that is ignored as it is. *)
  val overrideHandler : signal * sig_action -> sig_action
  val inqHandler : signal -> sig_action
  val maskSignals : sigmask -> unit
  val unmaskSignals : sigmask -> unit
  val masked : unit -> sigmask
  val pause : unit -> unit
end

structure Signals : SIGNALS

signature UNIX_SIGNALS = sig
  include SIGNALS
  val sigPIPE : signal
  val sigQUIT : signal
  val sigUSR1 : signal
  val sigUSR2 : signal
  val sigCHLD : signal
  val sigCONT : signal
  val sigTSTP : signal
  val sigTTIN : signal
  val sigTTOU : signal
end

structure UnixSignals : UNIX_SIGNALS
  where type signal = Signals.signal
  where type sig_action = Signals.sig_action
  where type sigmask = Signals.sigmask

(** A type into which every other can be injected. *)
signature UNIVERSAL = sig
  type universal
  type 'a tag
  (** A tag unlike any other. *)
  val tag : unit -> '_a tag
  val tagInject : 'a tag -> 'a -> universal
  val tagIs : 'a tag -> universal -> bool
  (** Raises Match if the value was injected with another tag. *)
  val tagProject : 'a tag -> universal -> 'a
end

structure Universal : UNIVERSAL

(** The database of networks. *)
signature NET_DB = sig
  eqtype net_addr
  type addr_family
  type entry
  val getByName : string -> entry option
  val getByAddr : net_addr * addr_family -> entry option
  val name : entry -> string
  val aliases : entry -> string list
  val addr : entry -> net_addr
  val addrType : entry -> addr_family
  val toString : net_addr -> string
  val fromString : string -> net_addr option
  val scan : (char, 'a) StringCvt.reader -> (net_addr, 'a) StringCvt.reader
end

structure NetDB : NET_DB where type addr_family = NetHostDB.addr_family
