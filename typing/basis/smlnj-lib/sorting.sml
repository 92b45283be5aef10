(* Sorting and searching. *)

signature LIST_SORT = sig
  (** Sorts into increasing order, given "greater than". Equal items keep their order. *)
  val sort : ('a * 'a -> bool) -> 'a list -> 'a list
  (** Sorts into increasing order, and keeps one of each run of equal items. *)
  val uniqueSort : ('a * 'a -> order) -> 'a list -> 'a list
  (** Whether no item is greater than the next, given "greater than". *)
  val sorted : ('a * 'a -> bool) -> 'a list -> bool
end

structure ListMergeSort : LIST_SORT

signature ARRAY_SORT = sig
  (** Sorts in place into increasing order. *)
  val sort : ('a * 'a -> order) -> 'a array -> unit
  (** Whether no element is greater than the next. *)
  val sorted : ('a * 'a -> order) -> 'a array -> bool
end

structure ArrayQSort : ARRAY_SORT

signature MONO_ARRAY_SORT = sig
  structure A : MONO_ARRAY
  (** Sorts in place into increasing order. *)
  val sort : (A.elem * A.elem -> order) -> A.array -> unit
  val sorted : (A.elem * A.elem -> order) -> A.array -> bool
end

functor ArrayQSortFn (A : MONO_ARRAY) : MONO_ARRAY_SORT
  where type A.elem = A.elem
  where type A.array = A.array
  where type A.vector = A.vector

functor BSearchFn (A : MONO_ARRAY) : sig
    structure A : MONO_ARRAY
    (** Finds in a sorted array an element that compares EQUAL to the key, with its index. *)
    val bsearch : ('a * A.elem -> order) -> 'a * A.array -> (int * A.elem) option
  end
  where type A.elem = A.elem
  where type A.array = A.array
  where type A.vector = A.vector

(** The strongly connected components of a directed graph. *)
signature GRAPH_SCC = sig
  structure Nd : ORD_KEY
  type node = Nd.ord_key
  (** A SIMPLE node lies on no cycle. *)
  datatype component = SIMPLE of node | RECURSIVE of node list
  (** The components that the roots reach, each before those that it leads to. *)
  val topOrder' : {roots : node list, follow : node -> node list} -> component list
  (** Like topOrder', from one root. *)
  val topOrder : {root : node, follow : node -> node list} -> component list
end

functor GraphSCCFn (Nd : ORD_KEY) : GRAPH_SCC where type Nd.ord_key = Nd.ord_key

(** The trees behind SplayMapFn and SplaySetFn. *)
signature SPLAY_TREE = sig
  datatype 'a splay = SplayObj of {value : 'a, left : 'a splay, right : 'a splay} | SplayNil
  val splay : ('a -> order) * 'a splay -> order * 'a splay
  val join : 'a splay * 'a splay -> 'a splay
end
