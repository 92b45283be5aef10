(* The Gregorian calendar, extended to every year. Months, weekdays and days of the year count from
   zero, weeks start on Sunday, and a moment is the seconds since 1970 on some clock. *)

structure Calendar = struct
  type fields =
    {year : int, month : int, day : int, hour : int, minute : int, second : int, weekDay : int,
     yearDay : int}

  val secondsPerDay = 86400

  local
    fun leapDaysBefore year = (year - 1) div 4 - (year - 1) div 100 + (year - 1) div 400
    fun yearStart year = 365 * (year - 1970) + leapDaysBefore year - leapDaysBefore 1970
    val commonMonthStarts = vector [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334]

    fun monthStart (year, month) =
      yearStart year + Primitive.vector_sub (commonMonthStarts, month)
      + (if month > 1 then leapDaysBefore (year + 1) - leapDaysBefore year else 0)

    (* The greatest number, no greater than `guess`, whose start is not after the day. *)
    fun latest (start, day, guess) =
      if start guess <= day then guess else latest (start, day, guess - 1)

    val daysPer400Years = 146097
    val thursday = 4
  in
    (* Days, hours, minutes and seconds may lie outside their usual ranges. *)
    fun moment ({year, month, day, hour, minute, second, ...} : fields) =
      (monthStart (year, month) + day - 1) * secondsPerDay + hour * 3600 + minute * 60 + second

    fun fields moment =
      let
        val (day, second) = (moment div secondsPerDay, moment mod secondsPerDay)
        val year = latest (yearStart, day, 1971 + day * 400 div daysPer400Years)
        val month = latest (fn month => monthStart (year, month), day, 11)
      in
        {year = year, month = month, day = day - monthStart (year, month) + 1,
         hour = second div 3600, minute = second div 60 mod 60, second = second mod 60,
         weekDay = (day + thursday) mod 7, yearDay = day - yearStart year}
      end
  end
end
