(* The PACK_WORD signature and its structures. *)

(** Words stored as bytes. Indices count whole words. *)
signature PACK_WORD = sig
  val bytesPerElem : int
  val isBigEndian : bool
  val subVec : Word8Vector.vector * int -> LargeWord.word
  val subVecX : Word8Vector.vector * int -> LargeWord.word
  val subArr : Word8Array.array * int -> LargeWord.word
  val subArrX : Word8Array.array * int -> LargeWord.word
  val update : Word8Array.array * int * LargeWord.word -> unit
end

(** Words of 16 bits stored with the most significant byte first. *)
structure PackWord16Big : PACK_WORD

(** Words of 16 bits stored with the least significant byte first. *)
structure PackWord16Little : PACK_WORD

(** Words of 32 bits stored with the most significant byte first. *)
structure PackWord32Big : PACK_WORD

(** Words of 32 bits stored with the least significant byte first. *)
structure PackWord32Little : PACK_WORD

(** Words of 64 bits stored with the most significant byte first. *)
structure PackWord64Big : PACK_WORD

(** Words of 64 bits stored with the least significant byte first. *)
structure PackWord64Little : PACK_WORD
