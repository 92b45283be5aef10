(* First-in, first-out queues and priority queues. *)

(** Persistent queues. *)
signature FIFO = sig
  type 'a fifo
  exception Dequeue
  val empty : 'a fifo
  val isEmpty : 'a fifo -> bool
  (** The queue with one more item at the back. *)
  val enqueue : 'a fifo * 'a -> 'a fifo
  (** The rest of the queue and its front item. Raises Dequeue if it is empty. *)
  val dequeue : 'a fifo -> 'a fifo * 'a
  (** The front item and the rest, unless the queue is empty. *)
  val next : 'a fifo -> ('a * 'a fifo) option
  (** The queue without the items that satisfy the predicate. *)
  val delete : 'a fifo * ('a -> bool) -> 'a fifo
  (** The front item. Raises Dequeue if there is none. *)
  val head : 'a fifo -> 'a
  (** The front item, if there is one. *)
  val peek : 'a fifo -> 'a option
  val length : 'a fifo -> int
  (** The items, front first. *)
  val contents : 'a fifo -> 'a list
  val app : ('a -> unit) -> 'a fifo -> unit
  val map : ('a -> 'b) -> 'a fifo -> 'b fifo
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a fifo -> 'b
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a fifo -> 'b
end

structure Fifo : FIFO

(** Mutable queues. *)
signature QUEUE = sig
  type 'a queue
  exception Dequeue
  (** A new, empty queue. *)
  val mkQueue : unit -> '_a queue
  val clear : 'a queue -> unit
  val isEmpty : 'a queue -> bool
  (** Adds an item at the back. *)
  val enqueue : 'a queue * 'a -> unit
  (** Removes and gives the front item. Raises Dequeue if there is none. *)
  val dequeue : 'a queue -> 'a
  (** Removes and gives the front item, if there is one. *)
  val next : 'a queue -> 'a option
  (** Removes the items that satisfy the predicate. *)
  val delete : 'a queue * ('a -> bool) -> unit
  (** The front item, which stays. Raises Dequeue if there is none. *)
  val head : 'a queue -> 'a
  (** The front item, which stays, if there is one. *)
  val peek : 'a queue -> 'a option
  val length : 'a queue -> int
  (** The items, front first. *)
  val contents : 'a queue -> 'a list
  val app : ('a -> unit) -> 'a queue -> unit
  val map : ('a -> '_b) -> 'a queue -> '_b queue
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a queue -> 'b
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a queue -> 'b
end

structure Queue : QUEUE

(** Items that each have a priority. *)
signature PRIORITY = sig
  type priority
  val compare : priority * priority -> order
  type item
  val priority : item -> priority
end

(** Persistent queues that give the item of greatest priority first. *)
signature MONO_PRIORITYQ = sig
  type item
  type queue
  val empty : queue
  val singleton : item -> queue
  val fromList : item list -> queue
  val insert : item * queue -> queue
  (** The item of greatest priority and the rest. Raises Empty if there is none. *)
  val remove : queue -> item * queue
  (** The item of greatest priority and the rest, unless the queue is empty. *)
  val next : queue -> (item * queue) option
  val findAndRemove : queue * (item -> bool) -> (item * queue) option
  (** The queue without the items that satisfy the predicate. *)
  val delete : queue * (item -> bool) -> queue
  val merge : queue * queue -> queue
  val numItems : queue -> int
  val isEmpty : queue -> bool
end

(** Priority queues as leftist heaps. *)
functor LeftPriorityQFn (P : PRIORITY) : MONO_PRIORITYQ where type item = P.item
