(* The NET_PROT_DB signature and the NetProtDB structure. *)

(** Looks up network protocols. *)
signature NET_PROT_DB = sig
  type entry
  val name : entry -> string
  val aliases : entry -> string list
  val protocol : entry -> int
  val getByName : string -> entry option
  val getByNumber : int -> entry option
end

(** Looks up network protocols. *)
structure NetProtDB : NET_PROT_DB
