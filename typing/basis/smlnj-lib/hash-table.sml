(* Mutable hash tables. *)

(** A type with a hash function. Keys that are the same must hash alike. *)
signature HASH_KEY = sig
  type hash_key
  val hashVal : hash_key -> word
  val sameKey : hash_key * hash_key -> bool
end

(** Hash tables for any type of key. Lists and traversals have no particular order. *)
signature HASH_TABLE = sig
  type ('a, 'b) hash_table
  (** mkTable (hash, same) (size, absent) is an empty table that raises absent for missing keys. *)
  val mkTable : ('_a -> word) * ('_a * '_a -> bool) -> int * exn -> ('_a, '_b) hash_table
  (** Removes every entry. *)
  val clear : ('a, 'b) hash_table -> unit
  (** Adds an entry, replacing any with the same key. *)
  val insert : ('a, 'b) hash_table -> 'a * 'b -> unit
  (** Like insert, but a key that is present gets the function of its old and new values. *)
  val insertWith : ('b * 'b -> 'b) -> ('a, 'b) hash_table -> 'a * 'b -> unit
  val insertWithi : ('a * 'b * 'b -> 'b) -> ('a, 'b) hash_table -> 'a * 'b -> unit
  (** Whether the key has a value. *)
  val inDomain : ('a, 'b) hash_table -> 'a -> bool
  (** The value of a key. Raises the table's exception if it has none. *)
  val lookup : ('a, 'b) hash_table -> 'a -> 'b
  (** The value of a key, if it has one. *)
  val find : ('a, 'b) hash_table -> 'a -> 'b option
  (** Like remove, but gives NONE for an absent key. *)
  val findAndRemove : ('a, 'b) hash_table -> 'a -> 'b option
  (** Removes a key and gives its value. Raises the table's exception if it has none. *)
  val remove : ('a, 'b) hash_table -> 'a -> 'b
  (** The number of entries. *)
  val numItems : ('a, 'b) hash_table -> int
  (** The values. *)
  val listItems : ('a, 'b) hash_table -> 'b list
  (** The keys with their values. *)
  val listItemsi : ('a, 'b) hash_table -> ('a * 'b) list
  val app : ('b -> unit) -> ('a, 'b) hash_table -> unit
  val appi : ('a * 'b -> unit) -> ('a, 'b) hash_table -> unit
  (** A new table with the same keys and transformed values. *)
  val map : ('b -> '_c) -> ('_a, 'b) hash_table -> ('_a, '_c) hash_table
  val mapi : ('_a * 'b -> '_c) -> ('_a, 'b) hash_table -> ('_a, '_c) hash_table
  val fold : ('b * 'c -> 'c) -> 'c -> ('a, 'b) hash_table -> 'c
  val foldi : ('a * 'b * 'c -> 'c) -> 'c -> ('a, 'b) hash_table -> 'c
  (** Transforms each value in place. *)
  val modify : ('b -> 'b) -> ('a, 'b) hash_table -> unit
  val modifyi : ('a * 'b -> 'b) -> ('a, 'b) hash_table -> unit
  (** Removes the entries whose value fails the predicate. *)
  val filter : ('b -> bool) -> ('a, 'b) hash_table -> unit
  val filteri : ('a * 'b -> bool) -> ('a, 'b) hash_table -> unit
  val copy : ('_a, '_b) hash_table -> ('_a, '_b) hash_table
  (** How many entries each bucket has, to judge a hash function. *)
  val bucketSizes : ('a, 'b) hash_table -> int list
end

structure HashTable : HASH_TABLE

(** Hash tables for one type of key. Lists and traversals have no particular order. *)
signature MONO_HASH_TABLE = sig
  structure Key : HASH_KEY
  type 'a hash_table
  (** mkTable (size, absent) is an empty table that raises absent for missing keys. *)
  val mkTable : int * exn -> '_a hash_table
  (** Removes every entry. *)
  val clear : 'a hash_table -> unit
  (** Adds an entry, replacing any with the same key. *)
  val insert : 'a hash_table -> Key.hash_key * 'a -> unit
  (** Like insert, but a key that is present gets the function of its old and new values. *)
  val insertWith : ('a * 'a -> 'a) -> 'a hash_table -> Key.hash_key * 'a -> unit
  val insertWithi : (Key.hash_key * 'a * 'a -> 'a) -> 'a hash_table -> Key.hash_key * 'a -> unit
  (** Whether the key has a value. *)
  val inDomain : 'a hash_table -> Key.hash_key -> bool
  (** The value of a key. Raises the table's exception if it has none. *)
  val lookup : 'a hash_table -> Key.hash_key -> 'a
  (** The value of a key, if it has one. *)
  val find : 'a hash_table -> Key.hash_key -> 'a option
  (** Like remove, but gives NONE for an absent key. *)
  val findAndRemove : 'a hash_table -> Key.hash_key -> 'a option
  (** Removes a key and gives its value. Raises the table's exception if it has none. *)
  val remove : 'a hash_table -> Key.hash_key -> 'a
  (** The number of entries. *)
  val numItems : 'a hash_table -> int
  (** The values. *)
  val listItems : 'a hash_table -> 'a list
  (** The keys with their values. *)
  val listItemsi : 'a hash_table -> (Key.hash_key * 'a) list
  val app : ('a -> unit) -> 'a hash_table -> unit
  val appi : (Key.hash_key * 'a -> unit) -> 'a hash_table -> unit
  (** A new table with the same keys and transformed values. *)
  val map : ('a -> '_b) -> 'a hash_table -> '_b hash_table
  val mapi : (Key.hash_key * 'a -> '_b) -> 'a hash_table -> '_b hash_table
  val fold : ('a * 'b -> 'b) -> 'b -> 'a hash_table -> 'b
  val foldi : (Key.hash_key * 'a * 'b -> 'b) -> 'b -> 'a hash_table -> 'b
  (** Transforms each value in place. *)
  val modify : ('a -> 'a) -> 'a hash_table -> unit
  val modifyi : (Key.hash_key * 'a -> 'a) -> 'a hash_table -> unit
  (** Removes the entries whose value fails the predicate. *)
  val filter : ('a -> bool) -> 'a hash_table -> unit
  val filteri : (Key.hash_key * 'a -> bool) -> 'a hash_table -> unit
  val copy : '_a hash_table -> '_a hash_table
  (** How many entries each bucket has, to judge a hash function. *)
  val bucketSizes : 'a hash_table -> int list
end

functor HashTableFn (Key : HASH_KEY) : MONO_HASH_TABLE where type Key.hash_key = Key.hash_key

structure IntHashTable : MONO_HASH_TABLE where type Key.hash_key = int
structure WordHashTable : MONO_HASH_TABLE where type Key.hash_key = word
structure AtomTable : MONO_HASH_TABLE where type Key.hash_key = Atom.atom

(** Hash tables in which each entry has two keys, either of which finds it. *)
signature MONO_HASH2_TABLE = sig
  structure Key1 : HASH_KEY
  structure Key2 : HASH_KEY
  type 'a hash_table
  val mkTable : int * exn -> '_a hash_table
  val clear : 'a hash_table -> unit
  val insert : 'a hash_table -> Key1.hash_key * Key2.hash_key * 'a -> unit
  val inDomain1 : 'a hash_table -> Key1.hash_key -> bool
  val inDomain2 : 'a hash_table -> Key2.hash_key -> bool
  val lookup1 : 'a hash_table -> Key1.hash_key -> 'a
  val lookup2 : 'a hash_table -> Key2.hash_key -> 'a
  val find1 : 'a hash_table -> Key1.hash_key -> 'a option
  val find2 : 'a hash_table -> Key2.hash_key -> 'a option
  val remove1 : 'a hash_table -> Key1.hash_key -> 'a
  val remove2 : 'a hash_table -> Key2.hash_key -> 'a
  val numItems : 'a hash_table -> int
  val listItems : 'a hash_table -> 'a list
  val listItemsi : 'a hash_table -> (Key1.hash_key * Key2.hash_key * 'a) list
  val app : ('a -> unit) -> 'a hash_table -> unit
  val appi : (Key1.hash_key * Key2.hash_key * 'a -> unit) -> 'a hash_table -> unit
  val map : ('a -> '_b) -> 'a hash_table -> '_b hash_table
  val mapi : (Key1.hash_key * Key2.hash_key * 'a -> '_b) -> 'a hash_table -> '_b hash_table
  val fold : ('a * 'b -> 'b) -> 'b -> 'a hash_table -> 'b
  val foldi : (Key1.hash_key * Key2.hash_key * 'a * 'b -> 'b) -> 'b -> 'a hash_table -> 'b
  val filter : ('a -> bool) -> 'a hash_table -> unit
  val filteri : (Key1.hash_key * Key2.hash_key * 'a -> bool) -> 'a hash_table -> unit
  val copy : '_a hash_table -> '_a hash_table
  val bucketSizes : 'a hash_table -> int list * int list
end

functor Hash2TableFn (structure Key1 : HASH_KEY structure Key2 : HASH_KEY) : MONO_HASH2_TABLE
  where type Key1.hash_key = Key1.hash_key
  where type Key2.hash_key = Key2.hash_key
