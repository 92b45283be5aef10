(* BinPrimIO and BinIO. *)

structure BinPrimIO = PrimIO (
  structure Vector = Word8Vector
  structure VectorSlice = Word8VectorSlice
  structure Array = Word8Array
  structure ArraySlice = Word8ArraySlice
  val someElem = (0w0 : Primitive.word8)
  val compare = Ordered.compare)

structure BinIO = struct
  structure Streams = StreamIO (
    structure PrimIO = BinPrimIO
    structure Vector = Word8Vector
    structure VectorSlice = Word8VectorSlice
    structure Array = Word8Array
    structure ArraySlice = Word8ArraySlice
    val someElem = (0w0 : Primitive.word8))

  structure Files = FileStreams (structure PrimIO = BinPrimIO structure Encoding = ByteEncoding)
  structure Imperative = ImperativeIO (structure StreamIO = Streams)
  open Imperative

  fun openIn name = mkInstream (Streams.mkInstream (Files.openIn name, ByteLayout.emptyVector))
  fun openOut name = mkOutstream (Streams.mkOutstream (Files.openOut name))
  fun openAppend name = mkOutstream (Streams.mkOutstream (Files.openAppend name))
end
