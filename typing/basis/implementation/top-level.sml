(* The unqualified values. They name no structure that a small program would not want loaded; List,
   String and the others take them from here. *)

fun op o (f, g) = fn x => f (g x)
fun op before (x, ()) = x
fun ignore _ = ()

type substring = string * int * int

val exnName = Primitive.exception_name

(* The functions given to MLton.Exn.addExnMessager, latest first. *)
val exnMessagers : (exn -> string option) list ref = ref []

fun exnMessage exn =
  let
    fun try [] = Primitive.display exn
      | try (describe :: others) = case describe exn of SOME text => text | NONE => try others
  in
    try (!exnMessagers)
  end

fun getOpt (SOME x, _) = x
  | getOpt (NONE, default) = default

fun isSome (SOME _) = true
  | isSome NONE = false

fun valOf (SOME x) = x
  | valOf NONE = raise Option

fun null [] = true
  | null (_ :: _) = false

fun hd (first :: _) = first
  | hd [] = raise Empty

fun tl (_ :: rest) = rest
  | tl [] = raise Empty

val length = Primitive.list_length
val rev = Primitive.list_reverse
val op @ = Primitive.list_append

fun app _ [] = ()
  | app f (x :: rest) = (f x; app f rest)

fun map _ [] = []
  | map f (x :: rest) = f x :: map f rest

fun foldl _ result [] = result
  | foldl f result (x :: rest) = foldl f (f (x, result)) rest

fun foldr f initial list = foldl f initial (rev list)

fun vector list = Primitive.sequence_from_list (Primitive.empty_vector (), list)

val ord = Primitive.char_ord
val chr = Primitive.char_chr
val size = Primitive.string_size
val op ^ = Primitive.text_append
val substring = Primitive.sequence_part
val explode = Primitive.sequence_to_list
fun implode characters = Primitive.sequence_from_list ("", characters)
fun concat texts = Primitive.sequence_join ("", texts)
fun str c = Primitive.sequence_repeat ("", 1, c)

val real = Primitive.int_to_real
val floor = Primitive.real_floor
val trunc = Primitive.real_truncate
fun ceil x = trunc (Primitive.math_ceil x)
fun round x = trunc (Primitive.math_nearest x)

(* Writes straight to standard output until TextIO is loaded, which may buffer or redirect it. *)
val printer =
  ref (fn text =>
    Primitive.print text
    handle cause => raise IO.Io {name = "<stdOut>", function = "print", cause = cause})

fun print text = !printer text
