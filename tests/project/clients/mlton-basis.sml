(* A client of the widths that MLton adds to the Basis Library. *)

functor Range (I : INTEGER) = struct
  val largest : LargeInt.int = I.toLarge (valOf I.maxInt)
end
structure Narrow = Range (Int7)
structure Wide = Range (Int30)

val sample : Int24.int = Int24.+ (Int24.fromInt 1, Int24.fromLarge Narrow.largest)
val isZero : bool = sample = Int24.fromInt 0

fun lowBit (byte : Word8.word) : Word1.word = Word1.fromLarge (Word8.toLarge byte)
fun lowNibble n : string = Word4.toString (Word4.<< (Word4.fromInt n, 0w1))
