val lambda = WideChar.chr 955
val word : WideString.string = "\u03BBx.x"

val () = check "WideChar" (fn () =>
  [WideChar.ord lambda = 955, WideChar.maxOrd = 0x10FFFF, lambda > #"z",
   raises Chr (fn () => WideChar.succ WideChar.maxChar), WideChar.toUpper #"a" = #"A",
   WideChar.toString lambda = "\\955", WideChar.toString (WideChar.chr 0x2200) = "\\u2200",
   WideChar.fromString (WideChar.toString WideChar.maxChar) = SOME WideChar.maxChar,
   WideChar.fromCString (WideChar.toCString lambda) = SOME lambda, WideChar.contains word lambda])

val () = check "WideString" (fn () =>
  [WideString.size word = 4, WideString.sub (word, 0) = lambda,
   WideString.^ (WideString.str lambda, "x.x") = word,
   WideString.fields (fn c => c = #".") word = ["\u03BBx", "x"],
   WideString.compare ("\u0100", "\u00FF") = GREATER, WideString.isSubstring "x." word,
   WideString.toString word = "\\955x.x", WideString.fromString "\\u03bbx.x" = SOME word,
   WideSubstring.string (WideSubstring.triml 2 (WideSubstring.full word)) = ".x"])

val () = check "WideTextIO" (fn () =>
  let
    val out = WideTextIO.openOut "wide.txt"
    val () = (WideTextIO.output (out, word); WideTextIO.closeOut out)
  in
    [TextIO.inputAll (TextIO.openIn "wide.txt") = "\206\187x.x",
     WideTextIO.inputAll (WideTextIO.openIn "wide.txt") = word,
     WideTextIO.inputLine (WideTextIO.openString "\u03BB") = SOME "\u03BB\n"]
  end)
