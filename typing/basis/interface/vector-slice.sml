(* The VECTOR_SLICE signature and the VectorSlice structure. *)

(** Views of part of a vector. Indices count from the start of the slice. *)
signature VECTOR_SLICE = sig
  type 'a slice
  (** The number of elements. *)
  val length : 'a slice -> int
  (** The element at an index, counting from 0. Raises Subscript when out of range. *)
  val sub : 'a slice * int -> 'a
  (** The slice that covers every element. *)
  val full : 'a Vector.vector -> 'a slice
  (** From an index, SOME n elements or (NONE) the rest. Raises Subscript when out of range. *)
  val slice : 'a Vector.vector * int * int option -> 'a slice
  (** Like slice, with the index relative to a slice. Raises Subscript when out of range. *)
  val subslice : 'a slice * int * int option -> 'a slice
  (** The underlying sequence, the start index and the length. *)
  val base : 'a slice -> 'a Vector.vector * int * int
  (** Copies the elements into a vector. *)
  val vector : 'a slice -> 'a Vector.vector
  (** Joins them into one vector. Raises Size if it is too long. *)
  val concat : 'a slice list -> 'a Vector.vector
  (** Whether there are no elements. *)
  val isEmpty : 'a slice -> bool
  (** The first element and the rest, or NONE if empty. *)
  val getItem : 'a slice -> ('a * 'a slice) option
  (** Calls the function on each index and element, first to last. *)
  val appi : (int * 'a -> unit) -> 'a slice -> unit
  (** Calls the function on each element, first to last. *)
  val app : ('a -> unit) -> 'a slice -> unit
  (** A vector of the function's results on each index and element. *)
  val mapi : (int * 'a -> 'b) -> 'a slice -> 'b Vector.vector
  (** A vector of the function's results on each element. *)
  val map : ('a -> 'b) -> 'a slice -> 'b Vector.vector
  (** Folds over the indices and elements, first to last. *)
  val foldli : (int * 'a * 'b -> 'b) -> 'b -> 'a slice -> 'b
  (** Folds over the indices and elements, last to first. *)
  val foldri : (int * 'a * 'b -> 'b) -> 'b -> 'a slice -> 'b
  (** Folds over the elements, first to last. *)
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a slice -> 'b
  (** Folds over the elements, last to first. *)
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a slice -> 'b
  (** The first index and element that pass the test, if any. *)
  val findi : (int * 'a -> bool) -> 'a slice -> (int * 'a) option
  (** The first element that passes the test, if any. *)
  val find : ('a -> bool) -> 'a slice -> 'a option
  (** Whether some element passes the test. Stops at the first that does. *)
  val exists : ('a -> bool) -> 'a slice -> bool
  (** Whether every element passes the test. Stops at the first that fails. *)
  val all : ('a -> bool) -> 'a slice -> bool
  (** Compares lexicographically, given an order on elements. *)
  val collate : ('a * 'a -> order) -> 'a slice * 'a slice -> order
end

(** Views of part of a vector. Indices count from the start of the slice. *)
structure VectorSlice : VECTOR_SLICE
