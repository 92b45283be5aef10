(* The StreamIO functor. *)

functor StreamIO (
    include DEVICES
    val someElem : PrimIO.elem
  ) = struct
  structure Input = InputStreams (
    structure PrimIO = PrimIO
    structure Vector = Vector
    structure VectorSlice = VectorSlice)

  structure Output = OutputStreams (
    structure PrimIO = PrimIO
    structure Vector = Vector
    structure VectorSlice = VectorSlice
    structure Array = Array
    structure ArraySlice = ArraySlice
    val someElem = someElem
    fun isNewline _ = false
    fun hasNewline _ = false)

  open Input Output
end
