(* UTF-8, Base64 and LEB128. *)

(** Strings read as UTF-8. *)
signature UTF8 = sig
  (** A code point. *)
  type wchar = word
  val maxCodePoint : wchar
  val replacementCodePoint : wchar
  (** The text ends inside a character. *)
  exception Incomplete
  exception Invalid
  datatype decode_strategy = STRICT | REPLACE
  val getWC : decode_strategy -> (char, 's) StringCvt.reader -> (wchar, 's) StringCvt.reader
  val getWCStrict : (char, 's) StringCvt.reader -> (wchar, 's) StringCvt.reader
  (** Turns a reader of bytes into one of code points. *)
  val getu : (char, 's) StringCvt.reader -> (wchar, 's) StringCvt.reader
  (** The bytes of one code point. *)
  val encode : wchar -> string
  val isAscii : wchar -> bool
  val toAscii : wchar -> char
  val fromAscii : char -> wchar
  (** A printable form, with escapes. *)
  val toString : wchar -> string
  (** The number of code points. *)
  val size : string -> int
  val size' : substring -> int
  val explode : string -> wchar list
  val implode : wchar list -> string
  val map : (wchar -> wchar) -> string -> string
  val app : (wchar -> unit) -> string -> unit
  val fold : (wchar * 'a -> 'a) -> 'a -> string -> 'a
  val all : (wchar -> bool) -> string -> bool
  val exists : (wchar -> bool) -> string -> bool
end

structure UTF8 : UTF8

(** Bytes as printable text. *)
signature BASE64 = sig
  exception Incomplete
  (** The index of a character that does not belong, and that character. *)
  exception Invalid of int * char
  val isBase64 : char -> bool
  val encode : Word8Vector.vector -> string
  val encodeSlice : Word8VectorSlice.slice -> string
  (** Passes over white space. *)
  val decode : string -> Word8Vector.vector
  val decodeSlice : substring -> Word8Vector.vector
  (** Allows no white space. *)
  val decodeStrict : string -> Word8Vector.vector
  val decodeSliceStrict : substring -> Word8Vector.vector
end

structure Base64 : BASE64

(** Numbers as a varying count of bytes, seven bits to each. *)
signature LEB128 = sig
  type ('n, 's) decoder = (Word8.word, 's) StringCvt.reader -> ('n, 's) StringCvt.reader
  type ('n, 's) encoder = ('s * Word8.word -> 's) -> 's * 'n -> 's
  val decodeInt : (int, 's) decoder
  val decodeNativeInt : (NativeInt.int, 's) decoder
  val decodeInt64 : (Int64.int, 's) decoder
  val decodeIntInf : (IntInf.int, 's) decoder
  val decodeWord : (word, 's) decoder
  val decodeNativeWord : (NativeWord.word, 's) decoder
  val decodeWord64 : (Word64.word, 's) decoder
  val decodeUIntInf : (IntInf.int, 's) decoder
  val encodeInt : (int, 's) encoder
  val encodeNativeInt : (NativeInt.int, 's) encoder
  val encodeInt64 : (Int64.int, 's) encoder
  val encodeIntInf : (IntInf.int, 's) encoder
  val encodeWord : (word, 's) encoder
  val encodeNativeWord : (NativeWord.word, 's) encoder
  val encodeWord64 : (Word64.word, 's) encoder
  val encodeUIntInf : (IntInf.int, 's) encoder
  val sizeOfInt : int -> int
  val sizeOfNativeInt : NativeInt.int -> int
  val sizeOfInt64 : Int64.int -> int
  val sizeOfIntInf : IntInf.int -> int
  val sizeOfWord : word -> int
  val sizeOfNativeWord : NativeWord.word -> int
  val sizeOfWord64 : Word64.word -> int
  val sizeOfUIntInf : IntInf.int -> int
  val intToBytes : int -> Word8Vector.vector
  val nativeIntToBytes : NativeInt.int -> Word8Vector.vector
  val int64ToBytes : Int64.int -> Word8Vector.vector
  val intInfToBytes : IntInf.int -> Word8Vector.vector
  val wordToBytes : word -> Word8Vector.vector
  val nativeWordToBytes : NativeWord.word -> Word8Vector.vector
  val word64ToBytes : Word64.word -> Word8Vector.vector
  val uIntInfToBytes : IntInf.int -> Word8Vector.vector
end

structure LEB128 : LEB128
