(* The GENERAL signature and the General structure. *)

(** The types, exceptions and functions that are also at top level. *)
signature GENERAL = sig
  eqtype unit
  type exn = exn

  (** Raised when the pattern of a val declaration does not match. *)
  exception Bind
  (** Raised when no rule of a fn, fun or case matches. *)
  exception Match
  (** Raised for a character code that is out of range. *)
  exception Chr
  (** Raised by integer or word division by zero. *)
  exception Div
  (** Raised when a mathematical function is undefined at its argument. *)
  exception Domain
  (** A general-purpose failure with a message. *)
  exception Fail of string
  (** Raised when an integer result does not fit its type. *)
  exception Overflow
  (** Raised when the length asked for is negative or too large. *)
  exception Size
  (** Raised by Substring.span on substrings that cannot be joined. *)
  exception Span
  (** Raised for an index that is out of bounds. *)
  exception Subscript

  (** The name of the exception's constructor. *)
  val exnName : exn -> string
  (** A description of the exception that contains its name. *)
  val exnMessage : exn -> string

  (** The result of a three-way comparison. *)
  datatype order = LESS | EQUAL | GREATER
  (** The current contents of a cell. *)
  val ! : 'a ref -> 'a
  (** Replaces the contents of a cell. *)
  val := : 'a ref * 'a -> unit
  (** Composition: (f o g) x is f (g x). *)
  val o : ('b -> 'c) * ('a -> 'b) -> 'a -> 'c
  (** a before b evaluates a, then b, and gives the value of a. *)
  val before : 'a * unit -> 'a
  (** Discards a value. *)
  val ignore : 'a -> unit
end

(** The types, exceptions and functions that are also at top level. *)
structure General : GENERAL
  where type unit = unit
  where type order = order
