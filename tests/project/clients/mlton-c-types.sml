(* A client of MLton's C types, as they are on amd64 Linux. *)

val status : C_Int.t = Int32.fromInt 0
val next : C_SInt.int = C_Int.+ (status, 1)
val letter : C_Char.t = Int8.fromInt 65
val bytes : Word64.word = C_Size.* (C_Pointer.sizeofPointer, 0w2)
val offset : C_Ptrdiff.t = C_Long.fromInt 1
val half : real = C_Double.fromInt 1 / 2.0
val single : Real32.real = C_Float.fromInt 1

fun second (pointer : MLton.Pointer.t) : C_UInt.t option =
  if C_Pointer.isNull pointer then NONE else SOME (C_Pointer.getC_UInt (pointer, offset))

structure Show =
  C_SLong_ChooseIntN (
    type 'a t = 'a -> string
    val fInt8 = Int8.toString
    val fInt16 = Int16.toString
    val fInt32 = Int32.toString
    val fInt64 = Int64.toString)
val shown : string = Show.f offset
