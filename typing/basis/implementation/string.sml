(* String and WideString. *)

(* What strings and substrings share. A part is a triple: a text, a start and a count. *)
functor TextParts (Layout : LAYOUT) = struct
  (* Where the pattern first lies in the part, or ~1. *)
  fun find (pattern, (text, start, count)) = Primitive.text_find (pattern, text, start, count)

  fun isSubstring pattern part = find (pattern, part) >= 0

  fun isPrefix pattern (text, start, count) =
    let val size = Layout.vectorLength pattern
    in size <= count andalso isSubstring pattern (text, start, size) end

  fun isSuffix pattern (text, start, count) =
    let val size = Layout.vectorLength pattern
    in size <= count andalso isSubstring pattern (text, start + count - size, size) end

  (* What `make` gives for each part between delimiters that has `least` characters or more. *)
  fun split (least, make) isDelimiter (text, start, count) =
    let
      val stop = start + count
      fun add (from, to, parts) =
        if to - from < least then parts else make (text, from, to - from) :: parts
      fun loop (from, i, parts) =
        if i = stop then rev (add (from, i, parts))
        else if isDelimiter (Layout.vectorSub (text, i)) then
          loop (i + 1, i + 1, add (from, i, parts))
        else loop (from, i + 1, parts)
    in
      loop (start, start, [])
    end
end

functor StringOf (
    structure Layout : LAYOUT
    structure Char : sig
      type char = unit Layout.elem
      val toString : char -> Primitive.string
      val toCString : char -> Primitive.string
      val scan : (Primitive.char, 'a) StringCvt.reader -> (char, 'a) StringCvt.reader
      val scanC : (Primitive.char, 'a) StringCvt.reader -> (char, 'a) StringCvt.reader
    end
  ) = struct
  structure Tabulate = Tabulation (Layout)
  structure Parts = TextParts (Layout)
  type char = unit Layout.elem
  type string = unit Layout.vector
  open Ordered

  val maxSize = Tabulate.maxLen
  val size = Layout.vectorLength
  val sub = Layout.vectorSub
  val substring = Primitive.sequence_part
  val op ^ = Primitive.text_append
  val explode : string -> char list = Primitive.sequence_to_list
  val compare = Primitive.text_compare

  fun extract (text, start, wanted) = substring (text, start, extent (size text, start, wanted))
  fun concatWith separator texts = Primitive.sequence_join (separator, texts)
  fun concat texts = Primitive.sequence_join (Layout.emptyVector, texts)
  fun implode characters = Primitive.sequence_from_list (Layout.emptyVector, characters)
  fun str c = Primitive.sequence_repeat (Layout.emptyVector, 1, c)
  fun collate compare (left, right) = List.collate compare (explode left, explode right)

  local
    fun whole text = (text, 0, size text)

    fun joinMapped empty f text =
      let
        fun loop (i, done) =
          if i < size text then loop (i + 1, f (sub (text, i)) :: done) else rev done
      in
        Primitive.sequence_join (empty, loop (0, []))
      end

    fun scanAll scanOne getc source =
      let
        fun loop (source, characters) =
          case scanOne getc source of
            SOME (c, rest) => loop (rest, c :: characters)
          | NONE => (implode (rev characters), source)
        val (text, rest) = loop (source, [])
      in
        if size text = 0 andalso isSome (getc source) then NONE else SOME (text, rest)
      end
  in
    fun isPrefix pattern text = Parts.isPrefix pattern (whole text)
    fun isSuffix pattern text = Parts.isSuffix pattern (whole text)
    fun isSubstring pattern text = Parts.isSubstring pattern (whole text)
    fun tokens isDelimiter text = Parts.split (1, substring) isDelimiter (whole text)
    fun fields isDelimiter text = Parts.split (0, substring) isDelimiter (whole text)

    fun map f text = Tabulate.vector (size text, fn i => f (sub (text, i)))
    fun translate f text = joinMapped Layout.emptyVector f text
    fun toString text = joinMapped "" Char.toString text
    fun toCString text = joinMapped "" Char.toCString text

    (* A gap counts as something read, though it stands for no character. *)
    fun scan getc source =
      case (scanAll Char.scan getc source, Escape.gap getc source) of
        (NONE, SOME rest) => SOME (Layout.emptyVector, Escape.skipGaps getc rest)
      | (result, _) => result

    fun fromString text = Scan.string scan text
    fun fromCString text = Scan.string (scanAll Char.scanC) text
  end
end

structure String = StringOf (structure Layout = CharLayout structure Char = Char)
structure WideString = StringOf (structure Layout = WideLayout structure Char = WideChar)
