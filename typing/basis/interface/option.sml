(* The OPTION signature and the Option structure. *)

(** Operations on optional values. *)
signature OPTION = sig
  (** A value that may be absent. *)
  datatype 'a option = NONE | SOME of 'a
  (** Raised by valOf NONE. *)
  exception Option
  (** The contents of SOME, or the given default for NONE. *)
  val getOpt : 'a option * 'a -> 'a
  (** Whether the option holds a value. *)
  val isSome : 'a option -> bool
  (** The contents of SOME. Raises Option on NONE. *)
  val valOf : 'a option -> 'a
  (** SOME x if x passes the test, otherwise NONE. *)
  val filter : ('a -> bool) -> 'a -> 'a option
  (** Removes one layer of SOME. *)
  val join : 'a option option -> 'a option
  (** Calls the function on the contents, if there are any. *)
  val app : ('a -> unit) -> 'a option -> unit
  (** Transforms the contents, if there are any. *)
  val map : ('a -> 'b) -> 'a option -> 'b option
  (** Passes the contents, if any, to a function that may itself give NONE. *)
  val mapPartial : ('a -> 'b option) -> 'a option -> 'b option
  (** compose (f, g) x is map f (g x). *)
  val compose : ('a -> 'b) * ('c -> 'a option) -> 'c -> 'b option
  (** composePartial (f, g) x is mapPartial f (g x). *)
  val composePartial : ('a -> 'b option) * ('c -> 'a option) -> 'c -> 'b option
end

(** Operations on optional values. *)
structure Option : OPTION where type 'a option = 'a option
