(* Calendar's fields as text, in the C locale. *)

structure DateText = struct
  local
    val weekdays = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"]
    val months =
      ["January", "February", "March", "April", "May", "June", "July", "August", "September",
       "October", "November", "December"]

    fun short name = substring (name, 0, 3)
    fun padded (filler, width) n = StringCvt.padLeft filler width (Int.toString n)
    val twoDigits = padded (#"0", 2)

    exception Mismatch
    fun expect (SOME result) = result
      | expect NONE = raise Mismatch

    (* Each reads one field and the text after it. *)
    fun after separator getc (result, source) =
      (result, expect (Scan.matching (op =) separator getc source))

    fun name names getc source =
      let val table = List.tabulate (length names, fn i => (short (List.nth (names, i)), i))
      in after " " getc (expect (Scan.choice (op =) table getc source)) end

    (* A space may stand for a leading zero, as C's asctime writes it. *)
    fun number (width, separator) getc source =
      let
        val (width, source) =
          case Scan.oneOf " " getc source of
            SOME rest => (width - 1, rest)
          | NONE => (width, source)
        val (digits, rest) = Scan.atMost width (Scan.isDigit 10) getc source
      in
        if size digits < width then raise Mismatch
        else after separator getc (valOf (Int.fromString digits), rest)
      end
  in
    (* `zone` gives the name of the time zone. *)
    fun format ({year, month, day, hour, minute, second, weekDay, yearDay}, zone) text =
      let
        fun week firstDay = twoDigits ((yearDay + 7 - (weekDay - firstDay) mod 7) div 7)
        fun directive #"a" = short (directive #"A")
          | directive #"A" = List.nth (weekdays, weekDay)
          | directive #"b" = short (directive #"B")
          | directive #"B" = List.nth (months, month)
          | directive #"c" = expand "%a %b " ^ padded (#" ", 2) day ^ expand " %X %Y"
          | directive #"d" = twoDigits day
          | directive #"H" = twoDigits hour
          | directive #"I" = twoDigits ((hour - 1) mod 12 + 1)
          | directive #"j" = padded (#"0", 3) (yearDay + 1)
          | directive #"m" = twoDigits (month + 1)
          | directive #"M" = twoDigits minute
          | directive #"p" = if hour < 12 then "AM" else "PM"
          | directive #"S" = twoDigits second
          | directive #"U" = week 0
          | directive #"w" = Int.toString weekDay
          | directive #"W" = week 1
          | directive #"x" = expand "%m/%d/%y"
          | directive #"X" = expand "%H:%M:%S"
          | directive #"y" = twoDigits (year mod 100)
          | directive #"Y" = Int.toString year
          | directive #"Z" = zone ()
          | directive other = str other
        and pieces (#"%" :: c :: rest) = directive c :: pieces rest
          | pieces (c :: rest) = str c :: pieces rest
          | pieces [] = []
        and expand text = concat (pieces (explode text))
      in
        expand text
      end

    (* The fields are kept as written, whether or not they agree. *)
    fun scan getc source =
      let
        val (weekDay, source) = name weekdays getc (Scan.skipSpace getc source)
        val (month, source) = name months getc source
        val (day, source) = number (2, " ") getc source
        val (hour, source) = number (2, ":") getc source
        val (minute, source) = number (2, ":") getc source
        val (second, source) = number (2, " ") getc source
        val (year, source) = number (4, "") getc source
        val midnight =
          {year = year, month = month, day = day, hour = 0, minute = 0, second = 0, weekDay = 0,
           yearDay = 0}
      in
        SOME ({year = year, month = month, day = day, hour = hour, minute = minute, second = second,
               weekDay = weekDay, yearDay = #yearDay (Calendar.fields (Calendar.moment midnight))},
              source)
      end
      handle Mismatch => NONE
  end
end
