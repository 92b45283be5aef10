(* The BYTE signature and the Byte structure. *)

(** Conversions between characters and bytes. *)
signature BYTE = sig
  (** The character with this code. *)
  val byteToChar : Word8.word -> char
  (** The code of the character, as a byte. *)
  val charToByte : char -> Word8.word
  (** The string with these character codes. *)
  val bytesToString : Word8Vector.vector -> string
  (** The character codes of the string. *)
  val stringToBytes : string -> Word8Vector.vector
  (** The string whose codes are in the vector slice. *)
  val unpackStringVec : Word8VectorSlice.slice -> string
  (** The string whose codes are in the array slice. *)
  val unpackString : Word8ArraySlice.slice -> string
  (** Stores the codes at an offset in the array. Raises Subscript if they do not fit. *)
  val packString : Word8Array.array * int * substring -> unit
end

(** Conversions between characters and bytes. *)
structure Byte : BYTE
