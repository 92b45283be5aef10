(* The LIST_PAIR signature and the ListPair structure. *)

(** Operations on two lists in step. *)
signature LIST_PAIR = sig
  (** Raised by the functions ending in Eq when the lists differ in length. *)
  exception UnequalLengths
  (** Pairs up elements; the excess of the longer list is dropped. *)
  val zip : 'a list * 'b list -> ('a * 'b) list
  (** Pairs up elements. Raises UnequalLengths if the lengths differ. *)
  val zipEq : 'a list * 'b list -> ('a * 'b) list
  (** Separates a list of pairs into two lists. *)
  val unzip : ('a * 'b) list -> 'a list * 'b list
  (** Calls the function on each pair, first to last, until either list ends. *)
  val app : ('a * 'b -> unit) -> 'a list * 'b list -> unit
  (** Like app, but raises UnequalLengths if the lengths differ. *)
  val appEq : ('a * 'b -> unit) -> 'a list * 'b list -> unit
  (** The results of the function on each pair, until either list ends. *)
  val map : ('a * 'b -> 'c) -> 'a list * 'b list -> 'c list
  (** Like map, but raises UnequalLengths if the lengths differ. *)
  val mapEq : ('a * 'b -> 'c) -> 'a list * 'b list -> 'c list
  (** Folds over the pairs from the left, ignoring any excess. *)
  val foldl : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  (** Folds over the pairs from the right, ignoring any excess. *)
  val foldr : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  (** Like foldl, but raises UnequalLengths if the lengths differ. *)
  val foldlEq : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  (** Like foldr, but raises UnequalLengths if the lengths differ. *)
  val foldrEq : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  (** Whether every pair passes the test, ignoring any excess. *)
  val all : ('a * 'b -> bool) -> 'a list * 'b list -> bool
  (** Whether some pair passes the test, ignoring any excess. *)
  val exists : ('a * 'b -> bool) -> 'a list * 'b list -> bool
  (** Whether the lengths are equal and every pair passes the test. *)
  val allEq : ('a * 'b -> bool) -> 'a list * 'b list -> bool
end

(** Operations on two lists in step. *)
structure ListPair : LIST_PAIR
