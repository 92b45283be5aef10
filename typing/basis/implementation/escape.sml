(* The escape sequences of SML and of C, on character codes. *)

structure Escape = struct
  local
    (* The letters for the codes from 7 to 13. *)
    val controlLetters = "abtnvfr"
    fun isPrintable code = code >= 32 andalso code < 127

    fun numeral (prefix, base, width, code) =
      prefix ^ StringCvt.padLeft #"0" width (Primitive.number_format (code, base))

    fun unicode code =
      if code <= 0xFFFF then numeral ("\\u", 16, 4, code) else numeral ("\\U", 16, 8, code)

    fun write (quoted, other) code =
      if isPrintable code then
        (if Primitive.text_contains (quoted, chr code) then "\\" else "") ^ str (chr code)
      else if code >= 7 andalso code <= 13 then "\\" ^ substring (controlLetters, code - 7, 1)
      else other code

    (* A code of `least` to `most` digits. *)
    fun number (base, least, most) getc source =
      let
        val (digits, rest) = Scan.atMost most (Scan.isDigit base) getc source
      in
        if size digits < least then NONE
        else
          SOME (Primitive.integer_convert (0, Primitive.large_parse (digits, base)), rest)
          handle Overflow => NONE
      end

    fun caret getc source =
      case getc source of
        SOME (c, rest) => if #"@" <= c andalso c <= #"_" then SOME (ord c - 64, rest) else NONE
      | NONE => NONE

    (* What follows a backslash. `numeric` reads the forms that the two languages do not share. *)
    fun escaped (quoted, numeric) getc source =
      case getc source of
        NONE => NONE
      | SOME (#"^", rest) => caret getc rest
      | SOME (#"u", rest) => number (16, 4, 4) getc rest
      | SOME (#"U", rest) => number (16, 8, 8) getc rest
      | SOME (c, rest) =>
          if Primitive.text_contains (quoted, c) then SOME (ord c, rest)
          else
            case Primitive.text_find (str c, controlLetters, 0, size controlLetters) of
              ~1 => numeric getc source
            | index => SOME (7 + index, rest)

    fun read escapes getc source =
      case getc source of
        SOME (#"\\", rest) => escaped escapes getc rest
      | SOME (c, rest) => if isPrintable (ord c) then SOME (ord c, rest) else NONE
      | NONE => NONE

    val quotedInSML = "\\\""
    val quotedInC = "\\\"'?"

    fun numericInC getc source =
      case Scan.oneOf "x" getc source of
        SOME rest => number (16, 1, Primitive.sequence_max_length "") getc rest
      | NONE => number (8, 1, 3) getc source
  in
    val toSML =
      write (quotedInSML, fn code =>
        if code < 32 then "\\^" ^ str (chr (code + 64))
        else if code < 1000 then numeral ("\\", 10, 3, code)
        else unicode code)

    val toC =
      write (quotedInC, fn code => if code < 512 then numeral ("\\", 8, 3, code) else unicode code)

    (* The source after white space between two backslashes. *)
    fun gap getc source =
      case Scan.oneOf "\\" getc source of
        NONE => NONE
      | SOME inside =>
          case Scan.one Scan.isSpace getc inside of
            NONE => NONE
          | SOME rest => Scan.oneOf "\\" getc (Scan.skipSpace getc rest)

    fun skipGaps getc source =
      case gap getc source of
        SOME rest => skipGaps getc rest
      | NONE => source

    fun scanSML getc source =
      case read (quotedInSML, number (10, 3, 3)) getc (skipGaps getc source) of
        SOME (code, rest) => SOME (code, skipGaps getc rest)
      | NONE => NONE

    fun scanC getc source =
      if isSome (Scan.oneOf "\"" getc source) then NONE
      else read (quotedInC, numericInC) getc source
  end
end
