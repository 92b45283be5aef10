(* The library's exceptions, and small utilities. *)

signature LIB_BASE = sig
  exception Unimplemented of string
  exception Impossible of string
  (** A map or set does not have what was asked for. *)
  exception NotFound
  (** Raises Fail with a message that names the place. *)
  val failure : {module : string, func : string, msg : string} -> 'a
end

structure LibBase : sig
  include LIB_BASE
  (** Only in SML/NJ 110.79. *)
  val version : {system : string, version_id : int list, date : string}
  (** Only in SML/NJ 110.79. *)
  val banner : string
end

(** Traversals of every pair of an item from one list and an item from another. *)
signature LIST_XPROD = sig
  val app : ('a * 'b -> unit) -> 'a list * 'b list -> unit
  val map : ('a * 'b -> 'c) -> 'a list * 'b list -> 'c list
  val fold : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  val appX : ('a * 'b -> unit) -> 'a list * 'b list -> unit
  val mapX : ('a * 'b -> 'c) -> 'a list * 'b list -> 'c list
  val foldX : ('a * 'b * 'c -> 'c) -> 'a list * 'b list -> 'c -> 'c
end

structure ListXProd : LIST_XPROD

(** Properties of any type, attached to objects after they are made. *)
signature PROP_LIST = sig
  type holder
  val newHolder : unit -> holder
  val hasProps : holder -> bool
  val clearHolder : holder -> unit
  val sameHolder : holder * holder -> bool
  (** A new property, given how to find an object's holder and how to compute a first value. *)
  val newProp : ('a -> holder) * ('a -> '_b) ->
    {peekFn : 'a -> '_b option, getFn : 'a -> '_b, setFn : 'a * '_b -> unit, clrFn : 'a -> unit}
  (** A new property that is false until it is set. *)
  val newFlag : ('a -> holder) -> {getFn : 'a -> bool, setFn : 'a * bool -> unit}
end

structure PropList : PROP_LIST

(** References that can be merged: union-find. *)
signature UREF = sig
  type 'a uref
  val uRef : '_a -> '_a uref
  (** Whether they are one reference, or have been merged. *)
  val equal : 'a uref * 'a uref -> bool
  (** The contents. *)
  val !! : 'a uref -> 'a
  val update : 'a uref * 'a -> unit
  (** Merges them, with the function of their contents. Tells whether they were distinct. *)
  val unify : ('a * 'a -> 'a) -> 'a uref * 'a uref -> bool
  (** Merges them, with the contents of either. Tells whether they were distinct. *)
  val union : 'a uref * 'a uref -> bool
  (** Merges them, with the contents of the second. Tells whether they were distinct. *)
  val link : 'a uref * 'a uref -> bool
end

structure URef : UREF
structure SimpleURef : UREF
