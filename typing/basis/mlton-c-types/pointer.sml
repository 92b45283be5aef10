(* C's pointers. *)

(** Addresses. The offset of a get or a set counts elements, and that of add or sub counts bytes. *)
signature C_POINTER = sig
  type t = MLton.Pointer.t
  val null : t
  val isNull : t -> bool
  val sizeofPointer : C_Size.t
  val fromWord : C_Size.t -> t
  val toWord : t -> C_Size.t
  val compare : t * t -> order
  val add : t * C_Ptrdiff.t -> t
  val sub : t * C_Ptrdiff.t -> t
  val diff : t * t -> C_Ptrdiff.t
  val getC_Pointer : t * C_Ptrdiff.t -> t
  val setC_Pointer : t * C_Ptrdiff.t * t -> unit
  val getC_SChar : t * C_Ptrdiff.t -> C_SChar.t
  val setC_SChar : t * C_Ptrdiff.t * C_SChar.t -> unit
  val getC_UChar : t * C_Ptrdiff.t -> C_UChar.t
  val setC_UChar : t * C_Ptrdiff.t * C_UChar.t -> unit
  val getC_SShort : t * C_Ptrdiff.t -> C_SShort.t
  val setC_SShort : t * C_Ptrdiff.t * C_SShort.t -> unit
  val getC_UShort : t * C_Ptrdiff.t -> C_UShort.t
  val setC_UShort : t * C_Ptrdiff.t * C_UShort.t -> unit
  val getC_SInt : t * C_Ptrdiff.t -> C_SInt.t
  val setC_SInt : t * C_Ptrdiff.t * C_SInt.t -> unit
  val getC_UInt : t * C_Ptrdiff.t -> C_UInt.t
  val setC_UInt : t * C_Ptrdiff.t * C_UInt.t -> unit
  val getC_SLong : t * C_Ptrdiff.t -> C_SLong.t
  val setC_SLong : t * C_Ptrdiff.t * C_SLong.t -> unit
  val getC_ULong : t * C_Ptrdiff.t -> C_ULong.t
  val setC_ULong : t * C_Ptrdiff.t * C_ULong.t -> unit
  val getC_SLongLong : t * C_Ptrdiff.t -> C_SLongLong.t
  val setC_SLongLong : t * C_Ptrdiff.t * C_SLongLong.t -> unit
  val getC_ULongLong : t * C_Ptrdiff.t -> C_ULongLong.t
  val setC_ULongLong : t * C_Ptrdiff.t * C_ULongLong.t -> unit
  val getC_Float : t * C_Ptrdiff.t -> C_Float.t
  val setC_Float : t * C_Ptrdiff.t * C_Float.t -> unit
  val getC_Double : t * C_Ptrdiff.t -> C_Double.t
  val setC_Double : t * C_Ptrdiff.t * C_Double.t -> unit
  val getC_Size : t * C_Ptrdiff.t -> C_Size.t
  val setC_Size : t * C_Ptrdiff.t * C_Size.t -> unit
  val getC_Ptrdiff : t * C_Ptrdiff.t -> C_Ptrdiff.t
  val setC_Ptrdiff : t * C_Ptrdiff.t * C_Ptrdiff.t -> unit
  val getC_Intmax : t * C_Ptrdiff.t -> C_Intmax.t
  val setC_Intmax : t * C_Ptrdiff.t * C_Intmax.t -> unit
  val getC_UIntmax : t * C_Ptrdiff.t -> C_UIntmax.t
  val setC_UIntmax : t * C_Ptrdiff.t * C_UIntmax.t -> unit
  val getC_Intptr : t * C_Ptrdiff.t -> C_Intptr.t
  val setC_Intptr : t * C_Ptrdiff.t * C_Intptr.t -> unit
  val getC_UIntptr : t * C_Ptrdiff.t -> C_UIntptr.t
  val setC_UIntptr : t * C_Ptrdiff.t * C_UIntptr.t -> unit
  val getInt8 : t * C_Ptrdiff.t -> Int8.int
  val setInt8 : t * C_Ptrdiff.t * Int8.int -> unit
  val getInt16 : t * C_Ptrdiff.t -> Int16.int
  val setInt16 : t * C_Ptrdiff.t * Int16.int -> unit
  val getInt32 : t * C_Ptrdiff.t -> Int32.int
  val setInt32 : t * C_Ptrdiff.t * Int32.int -> unit
  val getInt64 : t * C_Ptrdiff.t -> Int64.int
  val setInt64 : t * C_Ptrdiff.t * Int64.int -> unit
  val getWord8 : t * C_Ptrdiff.t -> Word8.word
  val setWord8 : t * C_Ptrdiff.t * Word8.word -> unit
  val getWord16 : t * C_Ptrdiff.t -> Word16.word
  val setWord16 : t * C_Ptrdiff.t * Word16.word -> unit
  val getWord32 : t * C_Ptrdiff.t -> Word32.word
  val setWord32 : t * C_Ptrdiff.t * Word32.word -> unit
  val getWord64 : t * C_Ptrdiff.t -> Word64.word
  val setWord64 : t * C_Ptrdiff.t * Word64.word -> unit
  val getReal32 : t * C_Ptrdiff.t -> Real32.real
  val setReal32 : t * C_Ptrdiff.t * Real32.real -> unit
  val getReal64 : t * C_Ptrdiff.t -> Real64.real
  val setReal64 : t * C_Ptrdiff.t * Real64.real -> unit
end

structure C_Pointer : C_POINTER
