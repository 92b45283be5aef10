(* The StreamIO functor. *)

functor StreamIO (
    structure PrimIO : PRIM_IO
    structure Vector : MONO_VECTOR
    structure VectorSlice : MONO_VECTOR_SLICE
    structure Array : MONO_ARRAY
    structure ArraySlice : MONO_ARRAY_SLICE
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
