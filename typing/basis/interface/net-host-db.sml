(* The NET_HOST_DB signature and the NetHostDB structure. *)

(** Looks up host names and addresses. *)
signature NET_HOST_DB = sig
  eqtype in_addr
  eqtype addr_family
  type entry

  val name : entry -> string
  val aliases : entry -> string list
  val addrType : entry -> addr_family
  val addr : entry -> in_addr
  val addrs : entry -> in_addr list
  val getByName : string -> entry option
  val getByAddr : in_addr -> entry option
  val getHostName : unit -> string

  val toString : in_addr -> string
  val scan : (char, 'a) StringCvt.reader -> (in_addr, 'a) StringCvt.reader
  val fromString : string -> in_addr option
end

(** Looks up host names and addresses. *)
structure NetHostDB : NET_HOST_DB
