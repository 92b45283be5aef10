(* Every kind of pattern, and the order in which rules are tried. *)

fun say words = print (String.concatWith " " words ^ "\n")
val int = Int.toString

datatype shape = Dot | Line of int | Box of int * int | Tile of {width : int, height : int}

fun area Dot = 0
  | area (Line _) = 0
  | area (Box sides) = op * sides
  | area (Tile {height, ...}) = height * height
fun whole (Tile (both as {width, height = 1})) = width + #width both
  | whole (Tile both) = #height both
  | whole _ = ~1
val () = say (map (int o area) [Dot, Line 3, Box (2, 5), Tile {height = 3, width = 4}])
val () = say (map (int o whole) [Tile {width = 4, height = 1}, Tile {width = 4, height = 7}, Dot])

fun order (true, _, 0) = "a"
  | order (_, [], _) = "b"
  | order (false, [_], 1) = "c"
  | order (true, _ :: _ :: _, _) = "d"
  | order _ = "e"
val () = say (map order [(true, [], 0), (true, [], 1), (false, [5], 1), (true, [5, 6], 2),
                         (false, [5, 6], 0), (false, [5], 2)])

fun number 7 = "seven" | number ~1 = "minus" | number 100 = "hundred" | number 0 = "zero"
  | number 3 = "three" | number 50 = "fifty" | number _ = "other"
val () = say (map number [~2, ~1, 0, 3, 4, 7, 50, 100, 101])

fun letter (#"a", 0) = 1 | letter (#"z", _) = 2 | letter (#"a", _) = 3 | letter (#"\255", _) = 4
  | letter _ = 5
val () = say (map (int o letter) [(#"a", 0), (#"a", 1), (#"z", 0), (#"\255", 0), (#"b", 0)])

fun text ("", _) = 0 | text ("ab", true) = 1 | text ("ab", false) = 2 | text _ = 3
val () = say (map (int o text) [("", true), ("a" ^ "b", true), ("ab", false), ("abc", true)])

fun big (0 : IntInf.int) = "zero" | big 1267650600228229401496703205376 = "huge" | big _ = "no"
fun byte (0wxFF : Word8.word) = "full" | byte _ = "not"
val () = say [big 0, big (IntInf.pow (2, 100)), big 1, byte (0w0 - 0w1), byte 0w1]

fun cell (ref (SOME n)) = n | cell (ref NONE) = 0
fun either (Line n | Box (n, 0) | Box (_, n)) = n | either _ = 0
fun vector #[] = 0 | vector #[a, b] = a + b | vector _ = ~1
val () = say (map int [cell (ref (SOME 4)), either (Line 1), either (Box (2, 0)), either (Box (2, 3)),
                       either Dot, vector #[], vector #[3, 4], vector #[1]])

val (first :: _, {b = SOME second, a = third}) = ([1], {a = 3, b = SOME 2})
val () = say (map int [first, second, third])
val () = say [(let val [_] = [1, 2] in "" end) handle Bind => "Bind",
              (case 1 of 2 => "") handle Match => "Match"]

(* Prints:
0 0 10 9
8 7 ~1
a b c d e e
other minus zero three other seven fifty hundred other
1 3 2 4 5
0 1 2 3
zero huge no full not
4 1 2 3 0 0 7 ~1
1 2 3
Bind Match
*)
