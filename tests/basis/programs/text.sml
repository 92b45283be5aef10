fun members test = implode (List.filter test (List.tabulate (256, chr)))
fun isComma c = c = #","

val () = check "Char" (fn () =>
  [ord Char.maxChar = 255, Char.succ #"a" = #"b", Char.pred #"b" = #"a",
   raises Chr (fn () => chr 256), raises Chr (fn () => chr ~1),
   raises Chr (fn () => Char.succ Char.maxChar), raises Chr (fn () => Char.pred Char.minChar),
   Char.compare (#"\200", #"a") = GREATER, Char.contains "abc" #"c", Char.notContains "" #"\000",
   String.map Char.toUpper "az{\233" = "AZ{\233", String.map Char.toLower "AZ@" = "az@"])

val () = check "character classes" (fn () =>
  [members Char.isSpace = "\t\n\v\f\r ", members Char.isHexDigit = "0123456789ABCDEFabcdef",
   members Char.isPunct = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~",
   map (size o members)
     [Char.isAlpha, Char.isAlphaNum, Char.isAscii, Char.isCntrl, Char.isDigit, Char.isGraph,
      Char.isLower, Char.isPrint, Char.isUpper] = [52, 62, 128, 33, 10, 94, 26, 95, 26]])

val everything = members (fn _ => true)

val () = check "writing escapes" (fn () =>
  [String.toString "a\\\"\n\000\031\127\255" = "a\\\\\\\"\\n\\^@\\^_\\127\\255",
   String.toCString "?'\"\a\000\255" = "\\?\\'\\\"\\a\\000\\377",
   String.fromString (String.toString everything) = SOME everything,
   String.fromCString (String.toCString everything) = SOME everything])

val () = check "reading SML escapes" (fn () =>
  [Char.fromString "\\u0041" = SOME #"A", Char.fromString "\\^H" = SOME #"\b",
   List.all (not o isSome o Char.fromString) ["", "\\q", "\\256", "\\12", "\\u0100", "\n", "\\ \\"],
   scanned Char.scan "\\ \\a\\\n\\b" = SOME (#"a", "b"), String.fromString "" = SOME "",
   String.fromString "\\ \\\^D" = SOME "", String.fromString "\^D" = NONE,
   String.fromString "\\ a" = NONE, scanned String.scan "a\\ \\\\q" = SOME ("a", "\\q")])

val () = check "reading C escapes" (fn () =>
  [Char.fromCString "\\x0041" = SOME #"A", String.fromCString "\\1011\\7" = SOME "A1\a",
   Char.fromCString "'" = SOME #"'", String.fromCString "a\"b" = SOME "a",
   List.all (not o isSome o Char.fromCString)
     ["\"", "\\x", "\\400", "\\xFFFFFFFFFFFFFFFFFF", "\\8"]])

val () = check "String" (fn () =>
  [size "a\000b" = 3, String.sub ("abc", 2) = #"c", substring ("abc", 1, 2) = "bc",
   String.extract ("abc", 3, NONE) = "", concat ["a", "", "bc"] = "abc", str #"a" ^ "b" = "ab",
   String.concatWith ", " ["a", "b"] = "a, b", String.concatWith "," [] = "",
   explode "ab" = [#"a", #"b"], String.translate (fn c => implode [c, c]) "ab" = "aabb",
   String.tokens isComma ",a,,b," = ["a", "b"], String.fields isComma ",a,,b" = ["", "a", "", "b"],
   String.fields isComma "" = [""], raises Subscript (fn () => String.sub ("", 0)),
   raises Subscript (fn () => substring ("abc", 1, maxInt)),
   raises Subscript (fn () => String.extract ("abc", 4, NONE))])

val () = check "comparing strings" (fn () =>
  [String.isPrefix "" "", String.isPrefix "ab" "abc", not (String.isPrefix "abcd" "abc"),
   String.isSuffix "bc" "abc", not (String.isSuffix "ab" "abc"), String.isSubstring "aab" "aaab",
   not (String.isSubstring "ba" "aaab"), String.isSubstring "" "",
   String.compare ("a", "a\000") = LESS, String.compare ("\200", "z") = GREATER,
   String.collate (fn (a, b) => Char.compare (b, a)) ("a", "b") = GREATER, String.<= ("a", "a")])

structure S = Substring
val inner = S.substring ("<ab,cd>", 1, 5)
fun both (left, right) = (S.string left, S.string right)

val () = check "Substring" (fn () =>
  [S.base inner = ("<ab,cd>", 1, 5), S.first inner = SOME #"a", S.sub (inner, 4) = #"d",
   raises Subscript (fn () => S.sub (inner, 5)), S.string (S.triml 3 inner) = "cd",
   S.base (S.triml maxInt inner) = ("<ab,cd>", 6, 0), S.base (S.trimr 9 inner) = ("<ab,cd>", 1, 0),
   raises Subscript (fn () => S.triml ~1), S.string (S.slice (inner, 1, SOME 1)) = "b",
   S.concatWith "-" [inner, inner] = "ab,cd-ab,cd", S.explode inner = explode "ab,cd",
   S.isSuffix "cd" inner, not (S.isSubstring "d>" inner),
   S.compare (inner, S.full "ab,cd") = EQUAL])

val () = check "splitting substrings" (fn () =>
  [both (S.splitl Char.isAlpha inner) = ("ab", ",cd"),
   both (S.splitr Char.isAlpha inner) = ("ab,", "cd"), both (S.splitAt (inner, 5)) = ("ab,cd", ""),
   raises Subscript (fn () => S.splitAt (inner, 6)), both (S.position ",c" inner) = ("ab", ",cd"),
   S.base (#2 (S.position "x" inner)) = ("<ab,cd>", 6, 0),
   map (#2 o S.base) (S.tokens isComma inner) = [1, 4],
   S.string (S.span (S.takel Char.isAlpha inner, S.taker Char.isAlpha inner)) = "ab,cd",
   raises Span (fn () => S.span (S.taker Char.isAlpha inner, S.takel Char.isAlpha inner)),
   raises Span (fn () => S.span (inner, S.full "other"))])

val () = check "StringCvt" (fn () =>
  [StringCvt.padLeft #"0" 3 "7" = "007", StringCvt.padRight #"." 3 "a" = "a..",
   StringCvt.padLeft #" " minInt "a" = "a", raises Size (fn () => StringCvt.padLeft #" " maxInt ""),
   StringCvt.splitl Char.isDigit List.getItem (explode "12a") = ("12", [#"a"]),
   StringCvt.skipWS List.getItem (explode " \ta") = [#"a"],
   StringCvt.scanString Bool.scan "true" = SOME true])
