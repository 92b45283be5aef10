(* Words and reals as bytes. The primitives read vectors and arrays alike. *)

functor PackWord (val bytesPerElem : int val isBigEndian : bool) = struct
  val bytesPerElem = bytesPerElem
  val isBigEndian = isBigEndian

  local
    fun start (bytes, index) =
      if index < 0 orelse index >= Primitive.sequence_length bytes div bytesPerElem
      then raise Subscript
      else index * bytesPerElem

    (* How far up the word the byte at this offset lies. *)
    fun shift offset =
      Primitive.word_from_int (8 * (if isBigEndian then bytesPerElem - 1 - offset else offset))

    val unused = Primitive.word_from_int (Word64.wordSize - 8 * bytesPerElem)
  in
    fun subVec (bytes, index) =
      let
        val first = start (bytes, index)
        fun byte offset =
          Word64.<< (Word8.toLarge (Primitive.byte_sub (bytes, first + offset)), shift offset)
        fun loop (offset, word) =
          if offset = bytesPerElem then word else loop (offset + 1, Word64.orb (word, byte offset))
      in
        loop (1, byte 0)
      end

    fun subVecX place = Word64.~>> (Word64.<< (subVec place, unused), unused)

    fun update (bytes, index, word) =
      let
        val first = start (bytes, index)
        fun byte offset = Word8.fromLarge (Word64.>> (word, shift offset))
        fun loop offset =
          if offset = bytesPerElem then ()
          else (Primitive.bytes_update (bytes, first + offset, byte offset); loop (offset + 1))
      in
        loop 0
      end
  end

  val subArr = subVec
  val subArrX = subVecX
end

functor PackReal (type real val zero : real structure Bits : PACK_WORD) = struct
  type real = real

  val bytesPerElem = Bits.bytesPerElem
  val isBigEndian = Bits.isBigEndian

  fun subVec place = Primitive.real_from_bits (zero, Bits.subVec place)
  fun subArr place = Primitive.real_from_bits (zero, Bits.subArr place)
  fun fromBytes bytes = subVec (bytes, 0)
  fun update (bytes, index, x) = Bits.update (bytes, index, Primitive.real_to_bits x)

  fun toBytes x =
    let
      val bytes = Primitive.sequence_repeat (Primitive.empty_bytes (), bytesPerElem, #"\000")
    in
      update (bytes, 0, x);
      Primitive.sequence_extract ("", bytes, 0, bytesPerElem)
    end
end

structure PackWord16Big = PackWord (val bytesPerElem = 2 val isBigEndian = true)
structure PackWord16Little = PackWord (val bytesPerElem = 2 val isBigEndian = false)
structure PackWord32Big = PackWord (val bytesPerElem = 4 val isBigEndian = true)
structure PackWord32Little = PackWord (val bytesPerElem = 4 val isBigEndian = false)
structure PackWord64Big = PackWord (val bytesPerElem = 8 val isBigEndian = true)
structure PackWord64Little = PackWord (val bytesPerElem = 8 val isBigEndian = false)

structure PackRealBig = PackReal (type real = real val zero = 0.0 structure Bits = PackWord64Big)
structure PackRealLittle = PackReal (
  type real = real val zero = 0.0 structure Bits = PackWord64Little)
structure PackReal64Big = PackRealBig
structure PackReal64Little = PackRealLittle

structure PackReal32Big = PackReal (
  type real = Primitive.real32
  val zero : real = 0.0
  structure Bits = PackWord32Big)

structure PackReal32Little = PackReal (
  type real = Primitive.real32
  val zero : real = 0.0
  structure Bits = PackWord32Little)
