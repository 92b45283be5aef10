(* MLton's additions to words, reals and large integers, and its random numbers. *)

functor MLtonWord (Word : WORD) = struct
  type t = Word.word

  val size = Primitive.word_from_int Word.wordSize

  fun rol (word, distance) =
    let val distance = distance mod size
    in Word.orb (Word.<< (word, distance), Word.>> (word, size - distance)) end

  fun ror (word, distance) = rol (word, size - distance mod size)

  fun bswap word =
    let
      fun byteAt shift = Word.andb (Word.>> (word, shift), Word.fromInt 255)
      fun loop (shift, swapped) =
        if shift >= size then swapped
        else loop (shift + 0w8, Word.orb (Word.<< (swapped, 0w8), byteAt shift))
    in
      loop (0w0, Word.fromInt 0)
    end
end

functor MLtonReal (Real : REAL) = struct
  type t = Real.real

  fun fromWord word = Real.fromLargeInt (Primitive.word_to_large_int word)
  val fromLargeWord = fromWord

  local
    fun toWordLike witness mode x =
      let
        val integer = Real.toLargeInt mode x
        val word = Primitive.word_convert (witness, integer)
      in
        if Primitive.word_to_large_int word = integer then word else raise Overflow
      end
  in
    val toWord = toWordLike 0w0
    val toLargeWord = toWordLike (0w0 : Primitive.word64)
  end

  fun castFromWord word = Primitive.real_from_bits (Real.posInf, word)
  val castToWord = Primitive.real_to_bits
end

(* A small integer is one that fits an int. A large one is a sign word, then its magnitude from the
   lowest word up. *)
structure MLtonIntInf = struct
  type t = IntInf.int

  structure BigWord = Word64
  structure SmallInt = Int

  datatype rep = Big of BigWord.word vector | Small of SmallInt.int

  val gcd = Primitive.large_gcd
  fun isSmall n = (IntInf.toInt n; true) handle Overflow => false
  fun areSmall (m, n) = isSmall m andalso isSmall n

  local
    val zero = IntInf.fromInt 0
    fun signOf n = BigWord.fromInt (if n < zero then 1 else 0)
    fun wordsOf n =
      if n = zero then [] else BigWord.fromLargeInt n :: wordsOf (IntInf.~>> (n, 0w64))
    fun append (word, high) = IntInf.<< (high, 0w64) + BigWord.toLargeInt word
  in
    fun rep n =
      if isSmall n then Small (IntInf.toInt n) else Big (vector (signOf n :: wordsOf (abs n)))

    fun fromRep (Small n) = SOME (IntInf.fromInt n)
      | fromRep (big as Big words) =
          case Primitive.sequence_to_list words of
            [] => NONE
          | sign :: digits =>
              let
                val magnitude = foldr append zero digits
                val n = if sign = signOf zero then magnitude else ~magnitude
              in
                if rep n = big then SOME n else NONE
              end
  end
end

(* The SplitMix64 generator of Steele, Lea and Flood. *)
structure MLtonRandom = struct
  local
    val state = ref (Word64.fromInt 0)
    fun mix (word, shift) = Word64.xorb (word, Word64.>> (word, shift))
    val alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

    fun fromDevice path =
      let
        val descriptor = Primitive.open_input path
        val bytes = Primitive.descriptor_read (descriptor, PackWord64Big.bytesPerElem)
      in
        Primitive.descriptor_close descriptor;
        SOME (Word.fromLarge (PackWord64Big.subVec (bytes, 0)))
      end
      handle _ => NONE
  in
    fun srand seed = state := Word.toLarge seed

    fun rand () =
      let
        val () = state := !state + (0wx9E3779B97F4A7C15 : Primitive.word64)
        val word = mix (!state, 0w30) * (0wxBF58476D1CE4E5B9 : Primitive.word64)
        val word = mix (word, 0w27) * (0wx94D049BB133111EB : Primitive.word64)
      in
        Word.fromLarge (mix (word, 0w31))
      end

    fun alphaNumChar () =
      Primitive.string_sub (alphabet, Word.toInt (rand () mod Word.fromInt (size alphabet)))

    fun alphaNumString count = CharVector.tabulate (count, fn _ => alphaNumChar ())
    fun seed () = fromDevice "/dev/random"
    fun useed () = fromDevice "/dev/urandom"
  end
end
