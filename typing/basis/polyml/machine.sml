(* Poly/ML's view of machine words and bytes. *)

(** In Poly/ML the default integers are the largest of fixed precision. *)
structure FixedInt = Int

structure PackWord8Big : PACK_WORD
structure PackWord8Little : PACK_WORD

(** Unchecked access to the run-time system. *)
structure RunCall : sig
  exception Bind
  exception Div
  exception Match
  exception Overflow
  exception Size
  exception Subscript
  exception Interrupt
  exception Fail of string
  exception Conversion of string
  exception Foreign of string
  exception Thread of string
  exception SysErr of string * OS.syserror option
  (** Gives a value any type at all. *)
  val unsafeCast : 'a -> 'b
  val pointerEq : 'a * 'a -> bool
  (** Whether the value is held in a word, not on the heap. *)
  val isShort : 'a -> bool
  (** Adds a function to the overloaded identifier of this name. *)
  val addOverload : ('a -> 'b) -> string -> unit
  val bytesPerWord : word
  val allocateByteMemory : word * word -> 'a
  val allocateWordMemory : word * word * 'a -> 'b
  val memoryCellLength : 'a -> word
  val memoryCellFlags : 'a -> word
  val clearMutableBit : 'a -> unit
  val loadByte : 'a * word -> 'b
  val loadByteFromImmutable : 'a * word -> 'b
  val storeByte : 'a * word * 'b -> unit
  val moveBytes : 'a * 'a * word * word * word -> unit
  val loadWord : 'a * word -> 'b
  val loadWordFromImmutable : 'a * word -> 'b
  val storeWord : 'a * word * 'b -> unit
  val moveWords : 'a * 'a * word * word * word -> unit
  val loadUntagged : string * word -> word
  val storeUntagged : string * word * word -> unit
  val byteVectorEqual : 'a * 'a * word * word * word -> bool
  val byteVectorCompare : 'a * 'a * word * word * word -> int
  val rtsCallFast0 : string -> unit -> 'a
  val rtsCallFast1 : string -> 'a -> 'b
  val rtsCallFast2 : string -> 'a * 'b -> 'c
  val rtsCallFast3 : string -> 'a * 'b * 'c -> 'd
  val rtsCallFast4 : string -> 'a * 'b * 'c * 'd -> 'e
  val rtsCallFull0 : string -> unit -> 'a
  val rtsCallFull1 : string -> 'a -> 'b
  val rtsCallFull2 : string -> 'a * 'b -> 'c
  val rtsCallFull3 : string -> 'a * 'b * 'c -> 'd
end
