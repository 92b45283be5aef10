(* Persistent sets of ordered items. *)

(** Persistent finite sets. Lists and traversals go in increasing order. *)
signature ORD_SET = sig
  structure Key : ORD_KEY
  type item = Key.ord_key
  type set
  (** The set without items. *)
  val empty : set
  val singleton : item -> set
  (** The set of the items in a list, which may repeat. *)
  val fromList : item list -> set
  (** The items, in increasing order. *)
  val toList : set -> item list
  (** The set with one more item. *)
  val add : set * item -> set
  (** Like add, in the shape that a fold needs. *)
  val add' : item * set -> set
  val addList : set * item list -> set
  (** The set without an item, which need not be in it. *)
  val subtract : set * item -> set
  val subtract' : item * set -> set
  val subtractList : set * item list -> set
  (** The set without an item. Raises LibBase.NotFound if it is not there. *)
  val delete : set * item -> set
  (** Whether the item is in the set. *)
  val member : set * item -> bool
  val isEmpty : set -> bool
  (** The least item. Raises Empty if there is none. *)
  val minItem : set -> item
  (** The greatest item. Raises Empty if there is none. *)
  val maxItem : set -> item
  (** Whether both have the same items. *)
  val equal : set * set -> bool
  (** Orders sets as their lists of items. *)
  val compare : set * set -> order
  (** Whether every item of the first is in the second. *)
  val isSubset : set * set -> bool
  (** Whether no item is in both. *)
  val disjoint : set * set -> bool
  (** The number of items. *)
  val numItems : set -> int
  (** The older name of toList. *)
  val listItems : set -> item list
  (** The items that are in either. *)
  val union : set * set -> set
  (** The items that are in both. *)
  val intersection : set * set -> set
  (** The items of the first that are not in the second. *)
  val difference : set * set -> set
  (** The items of either that pass a test, which is told whether each set has the item. *)
  val combineWith : (item * bool * bool -> bool) -> set * set -> set
  val map : (item -> item) -> set -> set
  val mapPartial : (item -> item option) -> set -> set
  val app : (item -> unit) -> set -> unit
  (** Folds from the least item up. *)
  val foldl : (item * 'a -> 'a) -> 'a -> set -> 'a
  (** Folds from the greatest item down. *)
  val foldr : (item * 'a -> 'a) -> 'a -> set -> 'a
  (** The items that satisfy the predicate, and the others. *)
  val partition : (item -> bool) -> set -> set * set
  val filter : (item -> bool) -> set -> set
  val exists : (item -> bool) -> set -> bool
  val all : (item -> bool) -> set -> bool
  (** An item that satisfies the predicate, if any does. *)
  val find : (item -> bool) -> set -> item option
end

(** Sets as red-black trees: the usual choice. *)
functor RedBlackSetFn (K : ORD_KEY) : ORD_SET where type Key.ord_key = K.ord_key

(** Sets as weight-balanced trees. *)
functor BinarySetFn (K : ORD_KEY) : ORD_SET where type Key.ord_key = K.ord_key

(** Sets as splay trees. *)
functor SplaySetFn (K : ORD_KEY) : ORD_SET where type Key.ord_key = K.ord_key

(** Sets as sorted lists, for few items. *)
functor ListSetFn (K : ORD_KEY) : ORD_SET where type Key.ord_key = K.ord_key

structure IntRedBlackSet : ORD_SET where type Key.ord_key = int
structure IntBinarySet : ORD_SET where type Key.ord_key = int
structure IntListSet : ORD_SET where type Key.ord_key = int
structure WordRedBlackSet : ORD_SET where type Key.ord_key = word
structure AtomRedBlackSet : ORD_SET where type Key.ord_key = Atom.atom
structure AtomBinarySet : ORD_SET where type Key.ord_key = Atom.atom
structure AtomSet = AtomRedBlackSet
