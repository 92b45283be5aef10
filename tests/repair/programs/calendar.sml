(* Dates as triples of year, month and day. *)
exception BadMonth of int

val names = ["January", "February", "March", "April", "May", "June", "July",
             "August", "September", "October", "November", "December"]

fun isLeap year =
  year mod 4 = 0 andalso (year mod 100 <> 0 orelse year mod 400 = 0)

fun daysIn (year, month) =
  if month < 1 orelse month > 12 then raise BadMonth month
  else if month = 2 then (if isLeap year then 29 else 28)
  else if List.exists (fn short => short = month) [4, 6, 9, 11] then 30
  else 31

fun precedes ((y1, m1, d1) : int * int * int, (y2, m2, d2)) =
  y1 < y2 orelse (y1 = y2 andalso (m1 < m2 orelse (m1 = m2 andalso d1 < d2)))

fun earliest [] = NONE
  | earliest (date :: rest) =
      case earliest rest of
        NONE => SOME date
      | SOME other => if precedes (other, date) then SOME other else SOME date

fun dayOfYear (year, month, day) =
  let
    fun total 0 = day
      | total m = daysIn (year, m) + total (m - 1)
  in
    total (month - 1)
  end

fun show (year, month, day) =
  List.nth (names, month - 1) ^ " " ^ Int.toString day ^ ", " ^ Int.toString year

fun weeks date = dayOfYear date div 7

val dates = [(2024, 3, 1), (1999, 12, 31), (2024, 2, 29)]

val () =
  case earliest dates of
    SOME date => print (show date ^ " is in week " ^ Int.toString (weeks date) ^ "\n")
  | NONE => print "no dates\n"
