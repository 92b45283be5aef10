(* Persistent maps over ordered keys. *)

(** A type with a total order, to key maps and sets. *)
signature ORD_KEY = sig
  type ord_key
  val compare : ord_key * ord_key -> order
end

(** Persistent finite maps. Lists and traversals go by increasing key. *)
signature ORD_MAP = sig
  structure Key : ORD_KEY
  type 'a map
  (** The map without keys. *)
  val empty : 'a map
  val isEmpty : 'a map -> bool
  (** The map with one entry. *)
  val singleton : Key.ord_key * 'a -> 'a map
  (** Adds an entry, replacing any with the same key. *)
  val insert : 'a map * Key.ord_key * 'a -> 'a map
  (** Like insert, in the shape that a fold needs. *)
  val insert' : (Key.ord_key * 'a) * 'a map -> 'a map
  (** Like insert, but a key that is present gets the function of its old and new values. *)
  val insertWith : ('a * 'a -> 'a) -> 'a map * Key.ord_key * 'a -> 'a map
  val insertWithi : (Key.ord_key * 'a * 'a -> 'a) -> 'a map * Key.ord_key * 'a -> 'a map
  (** The value of a key, if it has one. *)
  val find : 'a map * Key.ord_key -> 'a option
  (** The value of a key. Raises LibBase.NotFound if it has none. *)
  val lookup : 'a map * Key.ord_key -> 'a
  (** Whether the key has a value. *)
  val inDomain : 'a map * Key.ord_key -> bool
  (** The map without a key, and that key's value. Raises LibBase.NotFound if it has none. *)
  val remove : 'a map * Key.ord_key -> 'a map * 'a
  (** Like remove, but gives NONE for an absent key. *)
  val findAndRemove : 'a map * Key.ord_key -> ('a map * 'a) option
  (** The value of the least key. *)
  val first : 'a map -> 'a option
  (** The entry with the least key. *)
  val firsti : 'a map -> (Key.ord_key * 'a) option
  (** The number of entries. *)
  val numItems : 'a map -> int
  (** The values, by increasing key. *)
  val listItems : 'a map -> 'a list
  (** The entries, by increasing key. *)
  val listItemsi : 'a map -> (Key.ord_key * 'a) list
  (** The keys, in increasing order. *)
  val listKeys : 'a map -> Key.ord_key list
  (** Whether both have the same keys, with values that the predicate relates. *)
  val equiv : ('a * 'b -> bool) -> 'a map * 'b map -> bool
  (** Orders maps as their lists of entries, given an order on values. *)
  val collate : ('a * 'b -> order) -> 'a map * 'b map -> order
  (** Whether the first has every key of the second, with values that the predicate relates. *)
  val extends : ('a * 'b -> bool) -> 'a map * 'b map -> bool
  (** The entries of both. The function combines the values of a key that they share. *)
  val unionWith : ('a * 'a -> 'a) -> 'a map * 'a map -> 'a map
  val unionWithi : (Key.ord_key * 'a * 'a -> 'a) -> 'a map * 'a map -> 'a map
  (** The keys that both have, each with the function of its two values. *)
  val intersectWith : ('a * 'b -> 'c) -> 'a map * 'b map -> 'c map
  val intersectWithi : (Key.ord_key * 'a * 'b -> 'c) -> 'a map * 'b map -> 'c map
  (** Asks the function about each key of either map, and keeps those for which it has a value. *)
  val mergeWith : ('a option * 'b option -> 'c option) -> 'a map * 'b map -> 'c map
  val mergeWithi : (Key.ord_key * 'a option * 'b option -> 'c option) -> 'a map * 'b map -> 'c map
  (** Calls the function on each value. *)
  val app : ('a -> unit) -> 'a map -> unit
  (** Calls the function on each key and value. *)
  val appi : (Key.ord_key * 'a -> unit) -> 'a map -> unit
  (** Transforms each value. *)
  val map : ('a -> 'b) -> 'a map -> 'b map
  val mapi : (Key.ord_key * 'a -> 'b) -> 'a map -> 'b map
  (** Folds over the values, from the least key up. *)
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a map -> 'b
  (** Folds over the entries, from the least key up. *)
  val foldli : (Key.ord_key * 'a * 'b -> 'b) -> 'b -> 'a map -> 'b
  (** Folds over the values, from the greatest key down. *)
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a map -> 'b
  (** Folds over the entries, from the greatest key down. *)
  val foldri : (Key.ord_key * 'a * 'b -> 'b) -> 'b -> 'a map -> 'b
  (** Keeps the entries whose value satisfies the predicate. *)
  val filter : ('a -> bool) -> 'a map -> 'a map
  val filteri : (Key.ord_key * 'a -> bool) -> 'a map -> 'a map
  (** Transforms each value, and drops the entries that give NONE. *)
  val mapPartial : ('a -> 'b option) -> 'a map -> 'b map
  val mapPartiali : (Key.ord_key * 'a -> 'b option) -> 'a map -> 'b map
  val exists : ('a -> bool) -> 'a map -> bool
  val existsi : (Key.ord_key * 'a -> bool) -> 'a map -> bool
  val all : ('a -> bool) -> 'a map -> bool
  val alli : (Key.ord_key * 'a -> bool) -> 'a map -> bool
end

(** Maps as red-black trees: the usual choice. *)
functor RedBlackMapFn (K : ORD_KEY) : ORD_MAP where type Key.ord_key = K.ord_key

(** Maps as weight-balanced trees. *)
functor BinaryMapFn (K : ORD_KEY) : ORD_MAP where type Key.ord_key = K.ord_key

(** Maps as splay trees. *)
functor SplayMapFn (K : ORD_KEY) : ORD_MAP where type Key.ord_key = K.ord_key

(** Maps as sorted lists, for few keys. *)
functor ListMapFn (K : ORD_KEY) : ORD_MAP where type Key.ord_key = K.ord_key

structure IntRedBlackMap : ORD_MAP where type Key.ord_key = int
structure IntBinaryMap : ORD_MAP where type Key.ord_key = int
structure IntListMap : ORD_MAP where type Key.ord_key = int
structure WordRedBlackMap : ORD_MAP where type Key.ord_key = word
structure AtomRedBlackMap : ORD_MAP where type Key.ord_key = Atom.atom
structure AtomBinaryMap : ORD_MAP where type Key.ord_key = Atom.atom
structure AtomMap = AtomRedBlackMap

(** Total maps from characters, with look-up in constant time. *)
signature CHAR_MAP = sig
  type 'a char_map
  (** Each binding gives its value to all characters of its string. The others get the default. *)
  val mkCharMap : {default : '_a, bindings : (string * '_a) list} -> '_a char_map
  val mapChr : 'a char_map -> char -> 'a
  (** The value of the character at an index of a string. *)
  val mapStrChr : 'a char_map -> string * int -> 'a
end

structure CharMap : CHAR_MAP
