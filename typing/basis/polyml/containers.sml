(* The containers that Poly/ML adds to the Basis Library. *)

(** A type into which every other can be injected. *)
structure Universal : sig
  type universal
  type 'a tag
  (** A tag unlike any other. *)
  val tag : unit -> '_a tag
  val tagInject : 'a tag -> 'a -> universal
  val tagIs : 'a tag -> universal -> bool
  (** Raises Match if the value was injected with another tag. *)
  val tagProject : 'a tag -> universal -> 'a
end

(** Hash tables from a tag and a string to a value of the tag's type. *)
structure UniversalArray : sig
  type universal = Universal.universal
  type 'a tag = 'a Universal.tag
  type univArray
  val univArray : int -> univArray
  val sub : univArray * 'a tag * string -> 'a option
  val update : univArray * 'a tag * string * 'a -> unit
  val delete : univArray * 'a tag * string -> unit
  val fold : (string * universal * 'a -> 'a) -> 'a -> univArray -> 'a
end

(** Hash tables whose keys are strings. *)
structure HashArray : sig
  type 'a hash
  (** An empty table, which grows from this size. *)
  val hash : int -> '_a hash
  val sub : 'a hash * string -> 'a option
  val update : 'a hash * string * 'a -> unit
  val delete : 'a hash * string -> unit
  val fold : (string * 'a * 'b -> 'b) -> 'b -> 'a hash -> 'b
end

(** Cells that are set at most once. *)
structure SingleAssignment : sig
  type 'a saref
  exception Locked
  val saref : unit -> '_a saref
  (** Raises Locked if the cell is already set. *)
  val saset : 'a saref * 'a -> unit
  val savalue : 'a saref -> 'a option
end
