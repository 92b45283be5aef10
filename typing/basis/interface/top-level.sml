(* The unqualified types, exceptions and values that are not built into the checker. *)

(** A value that may be absent. *)
datatype 'a option = NONE | SOME of 'a
(** The result of a three-way comparison. *)
datatype order = LESS | EQUAL | GREATER
(** A view of part of a string. *)
type substring

(** Raised when the pattern of a val declaration does not match. *)
exception Bind
(** Raised for a character code that is out of range. *)
exception Chr
(** Raised by integer or word division by zero. *)
exception Div
(** Raised when a mathematical function is undefined at its argument. *)
exception Domain
(** Raised when an element of an empty list is asked for. *)
exception Empty
(** A general-purpose failure with a message. *)
exception Fail of string
(** Raised when no rule of a fn, fun or case matches. *)
exception Match
(** Raised by valOf NONE. *)
exception Option
(** Raised when an integer result does not fit its type. *)
exception Overflow
(** Raised when the length asked for is negative or too large. *)
exception Size
(** Raised by Substring.span on substrings that cannot be joined. *)
exception Span
(** Raised for an index that is out of bounds. *)
exception Subscript

(** The current contents of a cell. *)
val ! : 'a ref -> 'a
(** Replaces the contents of a cell. *)
val := : 'a ref * 'a -> unit
(** Appends two lists, in time proportional to the first. *)
val @ : 'a list * 'a list -> 'a list
(** Joins two strings. Raises Size if the result is too long. *)
val ^ : string * string -> string
(** Calls the function on each element, first to last. *)
val app : ('a -> unit) -> 'a list -> unit
(** a before b evaluates a, then b, and gives the value of a. *)
val before : 'a * unit -> 'a
(** Rounds up. Raises Overflow if it does not fit and Domain on NaN. *)
val ceil : real -> int
(** The character with this code. Raises Chr when it is out of range. *)
val chr : int -> char
(** Joins a list of strings. Raises Size if the result is too long. *)
val concat : string list -> string
(** A description of the exception that contains its name. *)
val exnMessage : exn -> string
(** The name of the exception's constructor. *)
val exnName : exn -> string
(** The characters, in order. *)
val explode : string -> char list
(** Rounds down. Raises Overflow if it does not fit and Domain on NaN. *)
val floor : real -> int
(** Folds from the left: foldl f z [a, b] is f (b, f (a, z)). *)
val foldl : ('a * 'b -> 'b) -> 'b -> 'a list -> 'b
(** Folds from the right: foldr f z [a, b] is f (a, f (b, z)). *)
val foldr : ('a * 'b -> 'b) -> 'b -> 'a list -> 'b
(** The contents of SOME, or the given default for NONE. *)
val getOpt : 'a option * 'a -> 'a
(** The first element. Raises Empty on []. *)
val hd : 'a list -> 'a
(** Discards a value. *)
val ignore : 'a -> unit
(** The string of these characters. Raises Size if it is too long. *)
val implode : char list -> string
(** Whether the option holds a value. *)
val isSome : 'a option -> bool
(** The number of elements. *)
val length : 'a list -> int
(** The results of the function on each element, computed first to last. *)
val map : ('a -> 'b) -> 'a list -> 'b list
(** Logical negation. *)
val not : bool -> bool
(** Whether the list is empty. *)
val null : 'a list -> bool
(** Composition: (f o g) x is f (g x). *)
val o : ('b -> 'c) * ('a -> 'b) -> 'a -> 'c
(** The code of a character. *)
val ord : char -> int
(** Writes to standard output and flushes it. *)
val print : string -> unit
(** The integer as a real, rounded if need be. *)
val real : int -> real
(** The elements in reverse order. *)
val rev : 'a list -> 'a list
(** Rounds to nearest, ties to even. Raises Overflow if it does not fit and Domain on NaN. *)
val round : real -> int
(** The number of characters. *)
val size : string -> int
(** The string of one character. *)
val str : char -> string
(** substring (s, i, n) is the n characters from index i. Raises Subscript out of range. *)
val substring : string * int * int -> string
(** Everything after the first element. Raises Empty on []. *)
val tl : 'a list -> 'a list
(** Rounds toward zero. Raises Overflow if it does not fit and Domain on NaN. *)
val trunc : real -> int
(** Loads a source file into the top level. *)
val use : string -> unit
(** The contents of SOME. Raises Option on NONE. *)
val valOf : 'a option -> 'a
(** A vector of the elements of the list. Raises Size if there are too many. *)
val vector : 'a list -> 'a vector
