(* Sockets for version 6 of the Internet Protocol, which Poly/ML 5.9 has. *)

structure Net6HostDB : NET_HOST_DB where type addr_family = NetHostDB.addr_family

signature INET6_SOCK = sig
  type inet
  type 'sock_type sock = (inet, 'sock_type) Socket.sock
  type 'mode stream_sock = 'mode Socket.stream sock
  type dgram_sock = Socket.dgram sock
  type sock_addr = inet Socket.sock_addr
  val inetAF : Socket.AF.addr_family
  val toAddr : Net6HostDB.in_addr * int -> sock_addr
  val fromAddr : sock_addr -> Net6HostDB.in_addr * int
  val any : int -> sock_addr
  structure UDP : sig
    val socket : unit -> dgram_sock
    val socket' : int -> dgram_sock
  end
  structure TCP : sig
    val socket : unit -> 'mode stream_sock
    val socket' : int -> 'mode stream_sock
    val getNODELAY : 'mode stream_sock -> bool
    val setNODELAY : 'mode stream_sock * bool -> unit
  end
end

structure INet6Sock : INET6_SOCK
