(* The Option structure. *)

structure Option = struct
  datatype option = datatype option
  exception Option = Option

  val getOpt = getOpt
  val isSome = isSome
  val valOf = valOf

  fun filter test x = if test x then SOME x else NONE

  fun join (SOME inner) = inner
    | join NONE = NONE

  fun app f (SOME x) = f x
    | app _ NONE = ()

  fun map f (SOME x) = SOME (f x)
    | map _ NONE = NONE

  fun mapPartial f (SOME x) = f x
    | mapPartial _ NONE = NONE

  fun compose (f, g) x = map f (g x)
  fun composePartial (f, g) x = mapPartial f (g x)
end
