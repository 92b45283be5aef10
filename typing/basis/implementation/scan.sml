(* The pieces from which the scan functions are built. Each takes a character reader and a
   source. *)

structure Scan = struct
  (* Runs a scanner on a string. The source is an index. *)
  fun string scanner text =
    let
      fun getc i = if i < size text then SOME (Primitive.string_sub (text, i), i + 1) else NONE
    in
      case scanner getc 0 of
        SOME (result, _) => SOME result
      | NONE => NONE
    end

  (* The source after one character that passes the test. *)
  fun one test getc source =
    case getc source of
      SOME (c, rest) => if test c then SOME rest else NONE
    | NONE => NONE

  fun oneOf choices getc source = one (fn c => Primitive.text_contains (choices, c)) getc source

  fun skip test getc source =
    case one test getc source of
      SOME rest => skip test getc rest
    | NONE => source

  fun isSpace c = c = #" " orelse (#"\t" <= c andalso c <= #"\r")
  fun skipSpace getc source = skip isSpace getc source

  (* The longest prefix that passes the test, but no more than `limit` characters. *)
  fun atMost limit test getc source =
    let
      fun loop (source, count, taken) =
        case if count < limit then getc source else NONE of
          SOME (c, rest) => if test c then loop (rest, count + 1, c :: taken) else (taken, source)
        | NONE => (taken, source)
      val (taken, rest) = loop (source, 0, [])
    in
      (implode (rev taken), rest)
    end

  fun many test getc source = atMost (Primitive.sequence_max_length "") test getc source

  (* Too large for any base if the character is not a digit. *)
  fun digitValue c =
    if #"0" <= c andalso c <= #"9" then ord c - ord #"0"
    else if #"a" <= c andalso c <= #"f" then ord c - ord #"a" + 10
    else if #"A" <= c andalso c <= #"F" then ord c - ord #"A" + 10
    else 16

  fun isDigit base c = digitValue c < base
  fun digits base getc source = many (isDigit base) getc source

  (* An optional sign: whether it is negative. *)
  fun sign getc source =
    case getc source of
      SOME (#"~", rest) => (true, rest)
    | SOME (#"-", rest) => (true, rest)
    | SOME (#"+", rest) => (false, rest)
    | _ => (false, source)

  (* The source after `text`, whose characters are compared by `same`. *)
  fun matching same text getc source =
    let
      fun loop (i, SOME source) =
            if i = size text then SOME source
            else loop (i + 1, one (fn c => same (c, Primitive.string_sub (text, i))) getc source)
        | loop (_, NONE) = NONE
    in
      loop (0, SOME source)
    end

  (* The meaning of the first text in the table that starts the source. *)
  fun choice _ [] _ _ = NONE
    | choice same ((text, meaning) :: others) getc source =
        case matching same text getc source of
          SOME rest => SOME (meaning, rest)
        | NONE => choice same others getc source

  (* As choice, for lower-case words that may be written in either case. *)
  fun keyword table getc source =
    choice (fn (c, letter) => c = letter orelse ord c = ord letter - 32) table getc source

  (* Digits, perhaps after one of the prefixes. A prefix counts only if a digit follows it. *)
  fun natural (base, prefixes) getc source =
    let
      fun from start =
        case digits base getc start of
          ("", _) => NONE
        | (text, rest) => SOME (Primitive.large_parse (text, base), rest)
      fun try [] = from source
        | try (prefix :: others) =
            case matching (op =) prefix getc source of
              SOME rest => (case from rest of NONE => try others | found => found)
            | NONE => try others
    in
      try prefixes
    end

  fun integer base getc source =
    let
      val (negative, source) = sign getc (skipSpace getc source)
    in
      case natural (base, if base = 16 then ["0x", "0X"] else []) getc source of
        SOME (magnitude, rest) => SOME (if negative then ~magnitude else magnitude, rest)
      | NONE => NONE
    end

  fun word base getc source =
    natural (base, if base = 16 then ["0wx", "0wX", "0x", "0X"] else ["0w"]) getc
      (skipSpace getc source)

  (* Passes a scanner's result through a function. *)
  fun convert f (SOME (result, rest)) = SOME (f result, rest)
    | convert _ NONE = NONE

  (* A signed number with digits before or after an optional point. *)
  fun decimal getc source =
    let
      val (negative, source) = sign getc (skipSpace getc source)
      val (whole, source) = digits 10 getc source
      val (fraction, source) =
        case oneOf "." getc source of
          SOME rest => (case digits 10 getc rest of ("", _) => ("", source) | found => found)
        | NONE => ("", source)
    in
      if whole = "" andalso fraction = "" then NONE
      else SOME ({negative = negative, whole = whole, fraction = fraction}, source)
    end
end
