(* Slices of vectors and arrays. A slice is a triple: a sequence, a start and a count. *)

(* The length of the part of `total` elements that begins at `start`, by default all that remains.
   The tests cannot overflow. *)
fun extent (total, start, wanted) =
  if start < 0 orelse start > total then raise Subscript
  else
    case wanted of
      NONE => total - start
    | SOME count => if count < 0 orelse count > total - start then raise Subscript else count

functor SliceOf (
    structure Layout : LAYOUT
    type 'a sequence
    val wholeLength : 'a sequence -> int
    val wholeSub : 'a sequence * int -> 'a Layout.elem
  ) = struct
  type elem = unit Layout.elem
  type vector = unit Layout.vector
  type slice = unit sequence * int * int

  fun base slice = slice
  fun length (_, _, count) = count
  fun isEmpty (_, _, count) = count = 0
  fun full sequence = (sequence, 0, wholeLength sequence)

  fun slice (sequence, start, wanted) =
    (sequence, start, extent (wholeLength sequence, start, wanted))

  fun subslice ((sequence, start, count), offset, wanted) =
    let val count = extent (count, offset, wanted) in (sequence, start + offset, count) end

  fun sub ((sequence, start, count), i) =
    if i < 0 orelse i >= count then raise Subscript else wholeSub (sequence, start + i)

  fun getItem (_, _, 0) = NONE
    | getItem (sequence, start, count) =
        SOME (wholeSub (sequence, start), (sequence, start + 1, count - 1))

  fun vector (sequence, start, count) =
    Primitive.sequence_extract (Layout.emptyVector, sequence, start, count)

  structure Loops = Traversals (
    type 'a sequence = 'a sequence * int * int
    type 'a elem = 'a Layout.elem
    val length = length
    val sub = sub)
  open Loops
end

functor VectorSliceOf (Layout : LAYOUT) = struct
  structure Tabulate = Tabulation (Layout)
  structure Slice = SliceOf (
    structure Layout = Layout
    type 'a sequence = 'a Layout.vector
    val wholeLength = Layout.vectorLength
    val wholeSub = Layout.vectorSub)
  open Slice

  fun concat slices = Primitive.sequence_join (Layout.emptyVector, map vector slices)
  fun mapi f slice = Tabulate.vector (length slice, fn i => f (i, sub (slice, i)))
  fun map f slice = Tabulate.vector (length slice, fn i => f (sub (slice, i)))
end

functor ArraySliceOf (Layout : LAYOUT) = struct
  structure Slice = SliceOf (
    structure Layout = Layout
    type 'a sequence = 'a Layout.array
    val wholeLength = Layout.arrayLength
    val wholeSub = Layout.arraySub)
  open Slice

  type array = unit Layout.array
  type vector_slice = vector * int * int

  fun update ((array, start, count), i, x) =
    if i < 0 orelse i >= count then raise Subscript else Layout.arrayUpdate (array, start + i, x)

  fun copy {src = (sequence, start, count), dst, di} =
    Primitive.sequence_copy (sequence, start, count, dst, di)

  val copyVec = copy
  fun modifyi f slice = appi (fn (i, x) => update (slice, i, f (i, x))) slice
  fun modify f slice = appi (fn (i, x) => update (slice, i, f x)) slice
end

structure VectorSlice = struct
  structure Values = VectorSliceOf (ValueLayout)
  open Values
  type 'a slice = 'a ValueLayout.vector * int * int
end

structure CharVectorSlice = VectorSliceOf (CharLayout)
structure Word8VectorSlice = VectorSliceOf (ByteLayout)
structure WideCharVectorSlice = VectorSliceOf (WideLayout)

structure ArraySlice = struct
  structure Values = ArraySliceOf (ValueLayout)
  open Values
  type 'a slice = 'a ValueLayout.array * int * int
end

structure CharArraySlice = ArraySliceOf (CharLayout)
structure Word8ArraySlice = ArraySliceOf (ByteLayout)
structure WideCharArraySlice = ArraySliceOf (WideLayout)
