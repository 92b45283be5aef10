(* The Byte structure. Vectors of bytes are strings, so most conversions change only the type. *)

structure Byte = struct
  fun byteToChar byte = chr (Primitive.word_to_int byte)
  fun charToByte c = Primitive.word_convert (0w0 : Primitive.word8, ord c)
  fun bytesToString bytes = bytes
  fun stringToBytes text = text
  fun unpackString (bytes, start, count) = Primitive.sequence_extract ("", bytes, start, count)
  val unpackStringVec = unpackString

  fun packString (array, index, (text, start, count)) =
    Primitive.sequence_copy (text, start, count, array, index)
end
