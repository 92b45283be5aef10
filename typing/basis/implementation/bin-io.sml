(* BinPrimIO and BinIO. *)

structure BinPrimIO = PrimIO (
  structure Vector = Word8Vector
  structure VectorSlice = Word8VectorSlice
  structure Array = Word8Array
  structure ArraySlice = Word8ArraySlice
  val someElem = (0w0 : Primitive.word8)
  type pos = Primitive.int64
  val compare = Ordered.compare)

structure BinIO = struct
  structure Streams = StreamIO (
    structure PrimIO = BinPrimIO
    structure Vector = Word8Vector
    structure VectorSlice = Word8VectorSlice
    structure Array = Word8Array
    structure ArraySlice = Word8ArraySlice
    val someElem = (0w0 : Primitive.word8))

  structure Files = FileStreams (
    structure Encoding = ByteEncoding type array = Word8Array.array structure PrimIO = BinPrimIO)
  structure Imperative = ImperativeIO (structure StreamIO = Streams)
  open Imperative

  fun openIn name = mkInstream (Streams.mkInstream (Files.openIn name, ByteLayout.emptyVector))
  fun openOut name = mkOutstream (Streams.mkOutstream (Files.openOut name))
  fun openAppend name = mkOutstream (Streams.mkOutstream (Files.openAppend name))
end
