(* The VECTOR signature and the Vector structure. *)

(** Immutable sequences with constant-time indexing. *)
signature VECTOR = sig
  type 'a vector = 'a vector
  (** The greatest length allowed. *)
  val maxLen : int
  (** Holds the elements of the list. Raises Size if there are more than maxLen. *)
  val fromList : 'a list -> 'a vector
  (** tabulate (n, f) holds f 0, ..., f (n - 1). Raises Size unless 0 <= n <= maxLen. *)
  val tabulate : int * (int -> 'a) -> 'a vector
  (** The number of elements. *)
  val length : 'a vector -> int
  (** The element at an index, counting from 0. Raises Subscript when out of range. *)
  val sub : 'a vector * int -> 'a
  (** A copy with the element at an index replaced. Raises Subscript when out of range. *)
  val update : 'a vector * int * 'a -> 'a vector
  (** Joins them into one vector. Raises Size if it is too long. *)
  val concat : 'a vector list -> 'a vector
  (** Calls the function on each index and element, first to last. *)
  val appi : (int * 'a -> unit) -> 'a vector -> unit
  (** Calls the function on each element, first to last. *)
  val app : ('a -> unit) -> 'a vector -> unit
  (** A vector of the function's results on each index and element. *)
  val mapi : (int * 'a -> 'b) -> 'a vector -> 'b vector
  (** A vector of the function's results on each element. *)
  val map : ('a -> 'b) -> 'a vector -> 'b vector
  (** Folds over the indices and elements, first to last. *)
  val foldli : (int * 'a * 'b -> 'b) -> 'b -> 'a vector -> 'b
  (** Folds over the indices and elements, last to first. *)
  val foldri : (int * 'a * 'b -> 'b) -> 'b -> 'a vector -> 'b
  (** Folds over the elements, first to last. *)
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a vector -> 'b
  (** Folds over the elements, last to first. *)
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a vector -> 'b
  (** The first index and element that pass the test, if any. *)
  val findi : (int * 'a -> bool) -> 'a vector -> (int * 'a) option
  (** The first element that passes the test, if any. *)
  val find : ('a -> bool) -> 'a vector -> 'a option
  (** Whether some element passes the test. Stops at the first that does. *)
  val exists : ('a -> bool) -> 'a vector -> bool
  (** Whether every element passes the test. Stops at the first that fails. *)
  val all : ('a -> bool) -> 'a vector -> bool
  (** Compares lexicographically, given an order on elements. *)
  val collate : ('a * 'a -> order) -> 'a vector * 'a vector -> order
end

(** Immutable sequences with constant-time indexing. *)
structure Vector : VECTOR
