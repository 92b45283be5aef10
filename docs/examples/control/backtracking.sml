(* Backtracking: a choice saves its continuation, and a failure enters that again. *)

val retries : (unit -> unit) list ref = ref []

exception NoMoreChoices

fun fail () =
  case !retries of
    retry :: older => (retries := older; retry (); fail ())
  | [] => raise NoMoreChoices

fun choose options =
  callcc (fn k => (retries := map (fn x => fn () => throw k x) options @ !retries; fail ()))

fun require condition = if condition then () else fail ()

(* The columns of the queens, one for each row. *)
fun queens size =
  let
    fun attacks (_, _, []) = false
      | attacks (column, distance, other :: rest) =
          other = column orelse abs (other - column) = distance
          orelse attacks (column, distance + 1, rest)
    fun place (0, placed) = rev placed
      | place (rows, placed) =
          let val column = choose (List.tabulate (size, fn i => i + 1))
          in require (not (attacks (column, 1, placed))); place (rows - 1, column :: placed) end
  in
    place (size, [])
  end

(* Failing after each solution asks for the next. *)
val () =
  (print (String.concatWith " " (map Int.toString (queens 6)) ^ "\n"); fail ())
  handle NoMoreChoices => print "no more\n"

(* Prints:
2 4 6 1 3 5
3 6 2 5 1 4
4 1 5 2 6 3
5 3 1 6 4 2
no more
*)
