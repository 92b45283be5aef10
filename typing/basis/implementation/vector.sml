(* Vectors of every layout. *)

functor VectorOf (Layout : LAYOUT) = struct
  type elem = unit Layout.elem
  type vector = unit Layout.vector

  structure Tabulate = Tabulation (Layout)

  val maxLen = Tabulate.maxLen
  val tabulate = Tabulate.vector
  val length = Layout.vectorLength
  val sub = Layout.vectorSub

  structure Loops = Traversals (
    type 'a sequence = 'a Layout.vector
    type 'a elem = 'a Layout.elem
    val length = length
    val sub = sub)
  open Loops

  fun fromList (list : 'a Layout.elem list) : 'a Layout.vector =
    Primitive.sequence_from_list (Layout.emptyVector, list)
  fun concat vectors = Primitive.sequence_join (Layout.emptyVector, vectors)
  fun mapi f vector = tabulate (length vector, fn i => f (i, sub (vector, i)))
  fun map f vector = tabulate (length vector, fn i => f (sub (vector, i)))

  fun update (vector, index, x) =
    let
      val copy = Primitive.sequence_extract (Layout.emptyArray, vector, 0, length vector)
    in
      Layout.arrayUpdate (copy, index, x);
      Primitive.sequence_extract (Layout.emptyVector, copy, 0, length vector)
    end
end

structure Vector = struct
  structure Values = VectorOf (ValueLayout)
  open Values
  type 'a vector = 'a ValueLayout.vector
end

structure CharVector = VectorOf (CharLayout)
structure Word8Vector = VectorOf (ByteLayout)
structure WideCharVector = VectorOf (WideLayout)
