(* Substring and WideSubstring. A substring is a vector slice. *)

functor SubstringOf (
    structure Layout : LAYOUT
    structure Slice : MONO_VECTOR_SLICE
      where type elem = unit Layout.elem
      where type vector = unit Layout.vector
      where type slice = unit Layout.vector * int * int
  ) = struct
  type char = Slice.elem
  type string = Slice.vector
  type substring = Slice.slice

  structure Parts = TextParts (Layout)
  open Parts

  val base = Slice.base
  val size = Slice.length
  val sub = Slice.sub
  val isEmpty = Slice.isEmpty
  val full = Slice.full
  val extract = Slice.slice
  val slice = Slice.subslice
  val string = Slice.vector
  val getc = Slice.getItem
  val concat = Slice.concat
  val collate = Slice.collate
  val app = Slice.app
  val foldl = Slice.foldl
  val foldr = Slice.foldr

  fun substring (text, start, count) = extract (text, start, SOME count)
  fun first part = if isEmpty part then NONE else SOME (sub (part, 0))
  fun concatWith separator parts = Primitive.sequence_join (separator, map string parts)
  fun explode part = Primitive.sequence_to_list (string part)
  fun translate f part = Primitive.sequence_join (Layout.emptyVector, map f (explode part))
  fun tokens isDelimiter part = split (1, base) isDelimiter part
  fun fields isDelimiter part = split (0, base) isDelimiter part

  fun compare ((left, i, m), (right, j, n)) =
    let
      val common = if m < n then m else n
    in
      case Primitive.text_compare (string (left, i, common), string (right, j, common)) of
        EQUAL => Ordered.compare (m, n)
      | order => order
    end

  fun splitAt ((text, start, count), i) =
    if i < 0 orelse i > count then raise Subscript
    else ((text, start, i), (text, start + i, count - i))

  fun triml k =
    if k < 0 then raise Subscript
    else fn part => #2 (splitAt (part, if k < size part then k else size part))

  fun trimr k =
    if k < 0 then raise Subscript
    else fn part => #1 (splitAt (part, if k < size part then size part - k else 0))

  fun splitl test (part as (text, start, count)) =
    let
      fun loop i =
        if i < count andalso test (Layout.vectorSub (text, start + i)) then loop (i + 1) else i
    in
      splitAt (part, loop 0)
    end

  fun splitr test (part as (text, start, count)) =
    let
      fun loop i =
        if i > 0 andalso test (Layout.vectorSub (text, start + i - 1)) then loop (i - 1) else i
    in
      splitAt (part, loop count)
    end

  fun takel test part = #1 (splitl test part)
  fun dropl test part = #2 (splitl test part)
  fun taker test part = #2 (splitr test part)
  fun dropr test part = #1 (splitr test part)

  fun position pattern (part as (_, start, count)) =
    splitAt (part, case find (pattern, part) of ~1 => count | index => index - start)

  fun span ((text, start, _), (other, from, count)) =
    if start <= from + count andalso
      (Primitive.is_same (text, other) orelse Primitive.text_compare (text, other) = EQUAL)
    then (text, start, from + count - start)
    else raise Span
end

structure Substring = SubstringOf (structure Layout = CharLayout structure Slice = CharVectorSlice)

structure WideSubstring = SubstringOf (
  structure Layout = WideLayout
  structure Slice = WideCharVectorSlice)
