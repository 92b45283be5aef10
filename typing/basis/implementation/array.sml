(* Arrays of every layout. *)

functor ArrayOf (Layout : LAYOUT) = struct
  type elem = unit Layout.elem
  type vector = unit Layout.vector
  type array = unit Layout.array

  structure Tabulate = Tabulation (Layout)

  val maxLen = Tabulate.maxLen
  val tabulate = Tabulate.array
  val length = Layout.arrayLength
  val sub = Layout.arraySub
  val update = Layout.arrayUpdate

  structure Loops = Traversals (
    type 'a sequence = 'a Layout.array
    type 'a elem = 'a Layout.elem
    val length = length
    val sub = sub)
  open Loops

  fun array (count, x) =
    if count > maxLen then raise Size else Primitive.sequence_repeat (Layout.emptyArray, count, x)

  fun fromList list = Primitive.sequence_from_list (Layout.emptyArray, list)
  fun vector array = Primitive.sequence_extract (Layout.emptyVector, array, 0, length array)
  fun copy {src, dst, di} = Primitive.sequence_copy (src, 0, length src, dst, di)
  fun copyVec {src, dst, di} = Primitive.sequence_copy (src, 0, Layout.vectorLength src, dst, di)
  fun modifyi f array = appi (fn (i, x) => update (array, i, f (i, x))) array

  fun modify f array =
    let
      val count = length array
      fun loop i = if i < count then (update (array, i, f (sub (array, i))); loop (i + 1)) else ()
    in
      loop 0
    end
end

structure Array = struct
  structure Values = ArrayOf (ValueLayout)
  open Values
  type 'a vector = 'a ValueLayout.vector
  type 'a array = 'a ValueLayout.array
end

structure CharArray = ArrayOf (CharLayout)
structure Word8Array = ArrayOf (ByteLayout)
structure WideCharArray = ArrayOf (WideLayout)
