(* The ARRAY_SLICE signature and the ArraySlice structure. *)

(** Views of part of an array. Indices count from the start of the slice. *)
signature ARRAY_SLICE = sig
  type 'a slice
  (** The number of elements. *)
  val length : 'a slice -> int
  (** The element at an index, counting from 0. Raises Subscript when out of range. *)
  val sub : 'a slice * int -> 'a
  (** Stores an element at an index. Raises Subscript when out of range. *)
  val update : 'a slice * int * 'a -> unit
  (** The slice that covers every element. *)
  val full : 'a Array.array -> 'a slice
  (** From an index, SOME n elements or (NONE) the rest. Raises Subscript when out of range. *)
  val slice : 'a Array.array * int * int option -> 'a slice
  (** Like slice, with the index relative to a slice. Raises Subscript when out of range. *)
  val subslice : 'a slice * int * int option -> 'a slice
  (** The underlying sequence, the start index and the length. *)
  val base : 'a slice -> 'a Array.array * int * int
  (** Copies the elements into a vector. *)
  val vector : 'a slice -> 'a Vector.vector
  (** Copies src into dst from index di on. Raises Subscript if it does not fit. *)
  val copy : {src : 'a slice, dst : 'a Array.array, di : int} -> unit
  (** Like copy, from an immutable source. Raises Subscript if it does not fit. *)
  val copyVec : {src : 'a VectorSlice.slice, dst : 'a Array.array, di : int} -> unit
  (** Whether there are no elements. *)
  val isEmpty : 'a slice -> bool
  (** The first element and the rest, or NONE if empty. *)
  val getItem : 'a slice -> ('a * 'a slice) option
  (** Calls the function on each index and element, first to last. *)
  val appi : (int * 'a -> unit) -> 'a slice -> unit
  (** Calls the function on each element, first to last. *)
  val app : ('a -> unit) -> 'a slice -> unit
  (** Replaces each element in place by the function's result on its index and itself. *)
  val modifyi : (int * 'a -> 'a) -> 'a slice -> unit
  (** Replaces each element in place by the function's result on it. *)
  val modify : ('a -> 'a) -> 'a slice -> unit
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

(** Views of part of an array. Indices count from the start of the slice. *)
structure ArraySlice : ARRAY_SLICE
