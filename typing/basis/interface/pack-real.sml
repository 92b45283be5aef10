(* The PACK_REAL signature and its structures. *)

(** Reals stored as bytes. Indices count whole reals. *)
signature PACK_REAL = sig
  type real
  val bytesPerElem : int
  val isBigEndian : bool
  val toBytes : real -> Word8Vector.vector
  val fromBytes : Word8Vector.vector -> real
  val subVec : Word8Vector.vector * int -> real
  val subArr : Word8Array.array * int -> real
  val update : Word8Array.array * int * real -> unit
end

(** Reals of 64 bits stored with the most significant byte first. *)
structure PackRealBig : PACK_REAL where type real = real

(** Reals of 64 bits stored with the least significant byte first. *)
structure PackRealLittle : PACK_REAL where type real = real

(** Reals of 32 bits stored with the most significant byte first. *)
structure PackReal32Big : PACK_REAL where type real = Real32.real

(** Reals of 32 bits stored with the least significant byte first. *)
structure PackReal32Little : PACK_REAL where type real = Real32.real

(** Another name for PackRealBig. *)
structure PackReal64Big = PackRealBig

(** Another name for PackRealLittle. *)
structure PackReal64Little = PackRealLittle
