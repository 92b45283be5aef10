(* What the Util library of SML/NJ 110.79 exports and that of 110.99 does not. *)

structure SplayTree : SPLAY_TREE

(** The forerunner of MONO_HASH_SET. *)
signature HASH_SET = sig
  structure Key : HASH_KEY
  type item = Key.hash_key
  type set
  val mkEmpty : int -> set
  val mkSingleton : item -> set
  val mkFromList : item list -> set
  val add : set * item -> unit
  val addc : set -> item -> unit
  val addList : set * item list -> unit
  val without : set * item -> unit
  val delete : set * item -> bool
  val member : set * item -> bool
  val isEmpty : set -> bool
  val isSubset : set * set -> bool
  val numItems : set -> int
  val listItems : set -> item list
  val app : (item -> unit) -> set -> unit
  val map : (item -> item) -> set -> set
  val fold : (item * 'a -> 'a) -> 'a -> set -> 'a
end

(** Packed vectors of truth values. *)
signature BIT_VECTOR = sig
  include MONO_VECTOR where type elem = bool
  val toList : vector -> elem list
  val append : vector * elem -> vector
  val prepend : elem * vector -> vector
  val fromString : string -> vector
  val toString : vector -> string
  val bits : int * int list -> vector
  val getBits : vector -> int list
  val isZero : vector -> bool
  val eqBits : vector * vector -> bool
  val equal : vector * vector -> bool
  val extend0 : vector * int -> vector
  val extend1 : vector * int -> vector
  val notb : vector -> vector
  val andb : vector * vector * int -> vector
  val orb : vector * vector * int -> vector
  val xorb : vector * vector * int -> vector
  val lshift : vector * int -> vector
  val rshift : vector * int -> vector
end
