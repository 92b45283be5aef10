(* The BOOL signature and the Bool structure. *)

(** Negation and text conversion for booleans. *)
signature BOOL = sig
  datatype bool = datatype bool
  (** Logical negation. *)
  val not : bool -> bool
  (** Gives "true" or "false". *)
  val toString : bool -> string
  (** Reads true or false from a stream, after any white space and ignoring case. *)
  val scan : (char, 'a) StringCvt.reader -> (bool, 'a) StringCvt.reader
  (** Parses a leading true or false, after any white space and ignoring case. *)
  val fromString : string -> bool option
end

(** Negation and text conversion for booleans. *)
structure Bool : BOOL
