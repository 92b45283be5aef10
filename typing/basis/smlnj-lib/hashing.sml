(* Hash functions, hashed sets and interned strings. *)

structure HashString : sig
  (** A hash of the characters, fit for HASH_KEY. *)
  val hashString : string -> word
  val hashSubstring : substring -> word
end

(** The Fowler-Noll-Vo hash, a byte at a time or all at once. *)
structure FNVHash : sig
  (** The state before any byte. *)
  val offsetBasis : Word64.word
  val hashByte : Word8.word * Word64.word -> Word64.word
  val hashChar : char * Word64.word -> Word64.word
  val hashString : string -> word
  val hashSubstring : substring -> word
end

structure PrimeSizes : sig
  (** A prime near the number, to size a hash table. *)
  val pick : int -> int
end

(** Interned strings, which compare and hash in constant time. *)
signature ATOM = sig
  type atom
  (** The one atom with this text. *)
  val atom : string -> atom
  val atom' : substring -> atom
  val toString : atom -> string
  (** Whether both have the same text. *)
  val same : atom * atom -> bool
  (** The older name of same. *)
  val sameAtom : atom * atom -> bool
  (** A quick total order, which is not the alphabetical one. *)
  val compare : atom * atom -> order
  (** The order of their texts. *)
  val lexCompare : atom * atom -> order
  val hash : atom -> word
end

structure Atom : ATOM

(** Mutable sets of hashed items. Lists and traversals have no particular order. *)
signature MONO_HASH_SET = sig
  structure Key : HASH_KEY
  type item = Key.hash_key
  type set
  (** An empty set with room for about this many items. *)
  val mkEmpty : int -> set
  val mkSingleton : item -> set
  val mkFromList : item list -> set
  val copy : set -> set
  val toList : set -> item list
  val listItems : set -> item list
  val add : set * item -> unit
  val add' : item * set -> unit
  val addc : set -> item -> unit
  val addList : set * item list -> unit
  (** Adds the items of the second to the first. *)
  val addSet : set * set -> unit
  (** Removes an item, which need not be there. *)
  val subtract : set * item -> unit
  val subtract' : item * set -> unit
  val subtractc : set -> item -> unit
  val subtractList : set * item list -> unit
  val subtractSet : set * set -> unit
  val without : set * item -> unit
  (** Removes an item, and tells whether it was there. *)
  val delete : set * item -> bool
  val member : set * item -> bool
  val isEmpty : set -> bool
  val isSubset : set * set -> bool
  val disjoint : set * set -> bool
  val numItems : set -> int
  val union : set * set -> set
  val intersection : set * set -> set
  val difference : set * set -> set
  val map : (item -> item) -> set -> set
  val mapPartial : (item -> item option) -> set -> set
  val app : (item -> unit) -> set -> unit
  val fold : (item * 'a -> 'a) -> 'a -> set -> 'a
  val partition : (item -> bool) -> set -> set * set
  (** Removes the items that fail the predicate. *)
  val filter : (item -> bool) -> set -> unit
  val exists : (item -> bool) -> set -> bool
  val all : (item -> bool) -> set -> bool
  val find : (item -> bool) -> set -> item option
end

functor HashSetFn (Key : HASH_KEY) : MONO_HASH_SET where type Key.hash_key = Key.hash_key

(** A lexer's table of reserved words. *)
functor KeywordFn (
    type token
    type pos
    val ident : Atom.atom * pos * pos -> token
    val keywords : (string * (pos * pos -> token)) list
  ) : sig
    type token = token
    type pos = pos
    (** The token of a reserved word, or else an identifier. *)
    val keyword : string * pos * pos -> token
  end
