(* A client of SML/NJ's library of regular expressions. *)

structure Groups = RegExpFn (structure P = AwkSyntax structure E = BackTrackEngine)
structure Fast = RegExpFn (structure P = AwkSyntax structure E = DfaEngine)
structure Lean = RegExpFn (structure P = AwkSyntax structure E = ThompsonEngine)

fun firstGroup pattern text =
  case Groups.find (Groups.compileString pattern) Substring.getc (Substring.full text) of
    NONE => NONE
  | SOME (match, _) =>
      let val {pos, len} = MatchTree.nth (match, 1)
      in SOME (Substring.string (Substring.slice (pos, 0, SOME len))) end

(* The functor keeps the type of its engine, and a set's items are characters. *)
val digit =
  RegExpSyntax.MatchSet (RegExpSyntax.addRange (RegExpSyntax.CharSet.singleton #"_", #"0", #"9"))
val number = RegExpSyntax.Interval (digit, 1, NONE)
fun startsWithNumber text =
  isSome (Fast.prefix (DfaEngine.compile number) List.getItem (explode text))

(* The backtracking engine runs the syntax itself. *)
val direct : Groups.regexp = number

val token : string -> int option =
  StringCvt.scanString
    (Lean.match [("[a-z]+", fn MatchTree.Match ({len, ...}, _) => len), (" ", fn _ => 0)])
