functor Width (W : WORD) = struct
  val n = W.fromInt
  val ones = W.notb (n 0)
  val size = Word.fromInt W.wordSize
  val top = W.<< (n 1, size - 0w1)
  val modulus = IntInf.pow (2, W.wordSize)
  val name = "Word" ^ Int.toString W.wordSize

  val () = check (name ^ " arithmetic") (fn () =>
    [W.+ (ones, n 1) = n 0, W.- (n 0, n 1) = ones, W.* (top, n 2) = n 0, W.~ (n 1) = ones,
     W.div (ones, top) = n 1, W.mod (ones, n 2) = n 1, raises Div (fn () => W.div (ones, n 0)),
     W.compare (top, n 1) = GREATER, W.min (top, n 1) = n 1, W.max (top, ones) = ones])

  val () = check (name ^ " bits") (fn () =>
    [W.andb (n 12, n 10) = n 8, W.orb (n 12, n 10) = n 14, W.xorb (n 12, n 10) = n 6,
     W.<< (ones, size) = n 0, W.>> (ones, size) = n 0, W.>> (top, size - 0w1) = n 1,
     W.~>> (top, size - 0w1) = ones, W.~>> (top, Word.notb 0w0) = ones,
     W.~>> (n 100, 0w2) = n 25, W.~>> (n 100, 0w64) = n 0, W.<< (n 1, 0w64) = n 0])

  val () = check (name ^ " conversions") (fn () =>
    [n ~1 = ones, W.toIntX ones = ~1, W.toInt (n 100) = 100, W.toLargeInt ones = modulus - 1,
     W.toLargeIntX top = ~modulus div 2, W.fromLargeInt (modulus * modulus + 5) = n 5,
     W.fromLargeInt (~modulus - 1) = ones, W.toLargeX ones = LargeWord.notb 0w0,
     LargeWord.toLargeInt (W.toLarge ones) = modulus - 1, W.fromLarge (LargeWord.notb 0w0) = ones])

  val () = check (name ^ " text") (fn () =>
    [W.toString (n 171) = "AB", W.fmt StringCvt.DEC ones = IntInf.toString (modulus - 1),
     W.fromString (W.toString ones) = SOME ones,
     raises Overflow (fn () => W.fromString (IntInf.fmt StringCvt.HEX modulus))])
end

structure T = Width (Word)
structure T = Width (Word8)
structure T = Width (Word16)
structure T = Width (Word31)
structure T = Width (Word32)
structure T = Width (Word64)

val () = check "words too large for int" (fn () =>
  [raises Overflow (fn () => Word.toInt (Word.notb 0w0)),
   raises Overflow (fn () => Word64.toIntX 0wx4000000000000000), Word32.toInt 0wxFFFFFFFF > 0])

val hex = Word.scan StringCvt.HEX

val () = check "scanning" (fn () =>
  [List.all (fn text => Word.fromString text = SOME 0w31) ["1f", " 0x1F", "0wx1f", "0wX1F"],
   scanned hex "0w1" = SOME (0w0, "w1"), scanned hex "0wx" = SOME (0w0, "wx"),
   scanned (Word.scan StringCvt.DEC) "0w19a" = SOME (0w19, "a"), Word.fromString "+1" = NONE])
