(* The LIST signature and the List structure. *)

(** Operations on lists. *)
signature LIST = sig
  datatype list = datatype list
  (** Raised when an element of an empty list is asked for. *)
  exception Empty

  (** Whether the list is empty. *)
  val null : 'a list -> bool
  (** The number of elements. *)
  val length : 'a list -> int
  (** Appends two lists, in time proportional to the first. *)
  val @ : 'a list * 'a list -> 'a list
  (** The first element. Raises Empty on []. *)
  val hd : 'a list -> 'a
  (** Everything after the first element. Raises Empty on []. *)
  val tl : 'a list -> 'a list
  (** The final element. Raises Empty on []. *)
  val last : 'a list -> 'a
  (** The head and the tail, or NONE for []. *)
  val getItem : 'a list -> ('a * 'a list) option
  (** The element at an index, counting from 0. Raises Subscript when out of range. *)
  val nth : 'a list * int -> 'a
  (** The first n elements. Raises Subscript if n is negative or exceeds the length. *)
  val take : 'a list * int -> 'a list
  (** All but the first n elements. Raises Subscript if n is negative or exceeds the length. *)
  val drop : 'a list * int -> 'a list
  (** The elements in reverse order. *)
  val rev : 'a list -> 'a list
  (** Joins a list of lists into one. *)
  val concat : 'a list list -> 'a list
  (** revAppend (a, b) is rev a @ b. *)
  val revAppend : 'a list * 'a list -> 'a list
  (** Calls the function on each element, first to last. *)
  val app : ('a -> unit) -> 'a list -> unit
  (** The results of the function on each element, computed first to last. *)
  val map : ('a -> 'b) -> 'a list -> 'b list
  (** Maps the function over the list and keeps the contents of the SOME results. *)
  val mapPartial : ('a -> 'b option) -> 'a list -> 'b list
  (** The first element that passes the test, if any. *)
  val find : ('a -> bool) -> 'a list -> 'a option
  (** The elements that pass the test, in order. *)
  val filter : ('a -> bool) -> 'a list -> 'a list
  (** The elements that pass the test and those that fail it, each in order. *)
  val partition : ('a -> bool) -> 'a list -> 'a list * 'a list
  (** Folds from the left: foldl f z [a, b] is f (b, f (a, z)). *)
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a list -> 'b
  (** Folds from the right: foldr f z [a, b] is f (a, f (b, z)). *)
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a list -> 'b
  (** Whether some element passes the test. Stops at the first that does. *)
  val exists : ('a -> bool) -> 'a list -> bool
  (** Whether every element passes the test. Stops at the first that fails. *)
  val all : ('a -> bool) -> 'a list -> bool
  (** tabulate (n, f) is [f 0, ..., f (n - 1)]. Raises Size if n is negative. *)
  val tabulate : int * (int -> 'a) -> 'a list
  (** Compares lexicographically, given an order on elements. *)
  val collate : ('a * 'a -> order) -> 'a list * 'a list -> order
end

(** Operations on lists. *)
structure List : LIST
