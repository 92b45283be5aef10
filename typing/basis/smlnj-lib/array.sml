(* Arrays that grow, arrays of bits, and monomorphic arrays of any type. *)

(** Arrays without an upper limit. An element that was never set has the default value. *)
signature DYNAMIC_ARRAY = sig
  type 'a array
  (** array (n, default) is a new array with room for about n elements. *)
  val array : int * '_a -> '_a array
  (** A new array of the elements from one index to another, both included. *)
  val subArray : '_a array * int * int -> '_a array
  val fromList : '_a list * '_a -> '_a array
  val fromVector : '_a vector * '_a -> '_a array
  val toList : 'a array -> 'a list
  val toVector : 'a array -> 'a vector
  val vector : 'a array -> 'a vector
  val tabulate : int * (int -> '_a) * '_a -> '_a array
  val default : 'a array -> 'a
  (** The element at an index. Raises Subscript if that is negative. *)
  val sub : 'a array * int -> 'a
  (** Stores an element, and grows if need be. Raises Subscript for a negative index. *)
  val update : 'a array * int * 'a -> unit
  (** The greatest index that has been set, or ~1. *)
  val bound : 'a array -> int
  (** Keeps only this many elements. *)
  val truncate : 'a array * int -> unit
  val appi : (int * 'a -> unit) -> 'a array -> unit
  val app : ('a -> unit) -> 'a array -> unit
  val modifyi : (int * 'a -> 'a) -> 'a array -> unit
  val modify : ('a -> 'a) -> 'a array -> unit
  val foldli : (int * 'a * 'b -> 'b) -> 'b -> 'a array -> 'b
  val foldri : (int * 'a * 'b -> 'b) -> 'b -> 'a array -> 'b
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a array -> 'b
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a array -> 'b
  val findi : (int * 'a -> bool) -> 'a array -> (int * 'a) option
  val find : ('a -> bool) -> 'a array -> 'a option
  val exists : ('a -> bool) -> 'a array -> bool
  val all : ('a -> bool) -> 'a array -> bool
  val collate : ('a * 'a -> order) -> 'a array * 'a array -> order
end

structure DynamicArray : DYNAMIC_ARRAY

(** Like DYNAMIC_ARRAY, for one type of element. *)
signature MONO_DYNAMIC_ARRAY = sig
  type elem
  type array
  val array : int * elem -> array
  val subArray : array * int * int -> array
  val fromList : elem list * elem -> array
  val toList : array -> elem list
  val tabulate : int * (int -> elem) * elem -> array
  val default : array -> elem
  val sub : array * int -> elem
  val update : array * int * elem -> unit
  val bound : array -> int
  val truncate : array * int -> unit
end

functor DynamicArrayFn (A : MONO_ARRAY) : MONO_DYNAMIC_ARRAY where type elem = A.elem

functor MonoArrayFn (type elem) : sig
    include MONO_ARRAY where type elem = elem
    val toList : array -> elem list
    val fromVector : vector -> array
    val toVector : array -> vector
  end

(** Packed arrays of truth values. *)
signature BIT_ARRAY = sig
  include MONO_ARRAY where type elem = bool
  val toList : array -> elem list
  val fromVector : vector -> array
  val toVector : array -> vector
  (** Reads hexadecimal digits. *)
  val fromString : string -> array option
  val toString : array -> string
  (** An array of this length in which the listed bits are set. *)
  val bits : int * int list -> array
  (** The indices of the bits that are set, in increasing order. *)
  val getBits : array -> int list
  val isZero : array -> bool
  (** A copy that is padded with clear bits to this length. *)
  val extend0 : array * int -> array
  (** A copy that is padded with set bits to this length. *)
  val extend1 : array * int -> array
  (** Whether the same bits are set, whatever the lengths. *)
  val eqBits : array * array -> bool
  val equal : array * array -> bool
  val andb : array * array * int -> array
  val orb : array * array * int -> array
  val xorb : array * array * int -> array
  val notb : array -> array
  val << : array * word -> array
  val >> : array * word -> array
  val lshift : array * int -> array
  val rshift : array * int -> array
  val setBit : array * int -> unit
  val clrBit : array * int -> unit
  (** Sets in the first array the bits that are set in the second. *)
  val union : array -> array -> unit
  (** Clears in the first array the bits that are clear in the second. *)
  val intersection : array -> array -> unit
  (** Flips every bit in place. *)
  val complement : array -> unit
end

structure BitArray : BIT_ARRAY
