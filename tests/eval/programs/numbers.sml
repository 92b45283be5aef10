(* The overloaded operators and equality, at the edges of each representation. *)

fun say words = print (String.concatWith " " words ^ "\n")
fun truths bools = say [implode (map (fn true => #"T" | false => #"F") bools)]

val () = say (map Int.toString [7 div 2, ~7 div 2, 7 div ~2, ~7 mod 2, 7 mod ~2, Int.quot (~7, 2),
                                Int.rem (~7, 2), abs ~3, ~ 3])
val () = say (map Word.toString [0w0 - 0w1, 0wxFFFFFFFFFFFFFFF + 0w1, 0wx4000000000000000 * 0w2,
                                 Word.<< (0w1, 0w62), Word.>> (0w0 - 0w1, 0w60), Word.~>> (0w0 - 0w8, 0w1),
                                 Word.xorb (0w0 - 0w1, 0w1), Word.<< (0w1, 0w63), (0w0 - 0w1) div 0w2])
val () = say [Word8.toString (0w200 + 0w100), Word32.toString (0wxFFFFFFFF * 0wxFFFFFFFF),
              Word64.toString (0w0 - 0w1), Word32.toString (Word32.<< (0wx80000001, 0w1))]
val () = say [Int8.toString (100 + 27), Int8.toString (100 + 28) handle Overflow => "Overflow",
              Int64.toString (~9223372036854775807 - 1),
              Int64.toString (9223372036854775807 + 1) handle Overflow => "Overflow"]
val () = say (map IntInf.toString [36028797018963967 + 1, 4294967296 * 4294967296,
                                   ~18446744073709551616 div 3, 0x10000000000000000 - 1])
val () = say (map Real.toString [1.5 * 2.0, 1E100 * 1E100, 1E~30 / 1E10, 1E100 - 1E100, 1.0 / 0.0])
val nan = 0.0 / 0.0
val () = truths [nan < 1.0, nan >= 1.0, 1E100 > 1.0, ~1E100 <= 1E~100, 0w0 - 0w1 > 0w1, "ab" < "b",
                 "a" < "a", #"\255" > #"a", 3 <= 3, 3 > 3, (~1 : Int8.int) < 1]
val () = truths [(0w0 - 0w1 : Word64.word) > 0w1, (0w1 - 0w2 : Word8.word) > 0w1, 0w1 <= 0w0 - 0w2,
                 0wx2000000000000000 < 0w0 - 0w1, (~2 : IntInf.int) >= 1]
datatype t = A | B of t list * string
val cell = ref 1
val () = truths [B ([A], "x") = B ([A], "x"), B ([A], "x") = B ([A], "y"), A <> B ([], ""),
                 cell = cell, cell = ref 1, #[1, 2] = #[1, 2], #[1] = #[1, 2], {a = 1} = {a = 1},
                 IntInf.pow (2, 64) = 18446744073709551616, IntInf.pow (2, 60) = 1152921504606846976,
                 Word.<< (0w1, 0w61) = 0wx2000000000000000, () = ()]

(* Prints:
3 ~4 ~4 1 ~1 ~3 ~1 3 ~3
7FFFFFFFFFFFFFFF 1000000000000000 0 4000000000000000 7 7FFFFFFFFFFFFFFC 7FFFFFFFFFFFFFFE 0 3FFFFFFFFFFFFFFF
2C 1 FFFFFFFFFFFFFFFF 2
127 Overflow ~9223372036854775808 Overflow
36028797018963968 18446744073709551616 ~6148914691236517206 18446744073709551615
3.0 1E200 1E~40 0.0 inf
FFTTTTFTTFT
TTTTF
TFTTFTFTTTTT
*)
