(* The initial basis of SML '90. *)

signature SML90 = sig
  exception Abs
  exception Neg
  exception Sum
  exception Diff
  exception Prod
  exception Quot
  exception Mod
  exception Floor
  exception Sqrt
  exception Exp
  exception Ln
  exception Ord
  exception Interrupt
  exception Io of string
  val sqrt : real -> real
  val exp : real -> real
  val ln : real -> real
  val sin : real -> real
  val cos : real -> real
  val arctan : real -> real
  (** The code of the first character. *)
  val ord : string -> int
  val chr : int -> string
  (** A string for each character. *)
  val explode : string -> string list
  val implode : string list -> string
  type instream
  val std_in : instream
  val open_in : string -> instream
  val input : instream * int -> string
  (** The next character, which stays unread; empty at the end. *)
  val lookahead : instream -> string
  val end_of_stream : instream -> bool
  val close_in : instream -> unit
  type outstream
  val std_out : outstream
  val open_out : string -> outstream
  val output : outstream * string -> unit
  val close_out : outstream -> unit
end

structure SML90 : SML90
