(* The Date structure. A date is Calendar's fields, with an offset and what is known of summer
   time. *)

structure Date = struct
  datatype weekday = Mon | Tue | Wed | Thu | Fri | Sat | Sun
  datatype month = Jan | Feb | Mar | Apr | May | Jun | Jul | Aug | Sep | Oct | Nov | Dec

  type date = {fields : Calendar.fields, offset : Time.time option, isDst : bool option}

  exception Date

  local
    val weekdays = [Sun, Mon, Tue, Wed, Thu, Fri, Sat]
    val months = [Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec]
    fun indexOf (x, first :: rest) = if x = first then 0 else 1 + indexOf (x, rest)
      | indexOf (_, []) = raise Date

    val oneSecond = Time.fromSeconds (Int.toLarge 1)
    fun secondsIn time = Int.fromLarge (time div oneSecond)
    fun timeOf seconds = Time.fromSeconds (Int.toLarge seconds)

    (* The zone's rules are indexed by universal time, which is what they are needed to find. *)
    fun zoneAtLocal moment = Primitive.clock_zone (moment - #1 (Primitive.clock_zone moment))

    fun make (moment, offset, isDst) =
      {fields = Calendar.fields moment, offset = offset, isDst = isDst}

    fun inRange compute = compute () handle Overflow => raise Date
  in
    fun year (date : date) = #year (#fields date)
    fun month (date : date) = List.nth (months, #month (#fields date))
    fun day (date : date) = #day (#fields date)
    fun hour (date : date) = #hour (#fields date)
    fun minute (date : date) = #minute (#fields date)
    fun second (date : date) = #second (#fields date)
    fun weekDay (date : date) = List.nth (weekdays, #weekDay (#fields date))
    fun yearDay (date : date) = #yearDay (#fields date)
    fun offset (date : date) = #offset date
    fun isDst (date : date) = #isDst date

    fun date {year, month, day, hour, minute, second, offset} =
      inRange (fn () =>
        let
          val moment =
            Calendar.moment {year = year, month = indexOf (month, months), day = day,
                             hour = hour, minute = minute, second = second, weekDay = 0,
                             yearDay = 0}
        in
          case offset of
            NONE => make (moment, NONE, SOME (#2 (zoneAtLocal moment)))
          | SOME west =>
              let val withinDay = IntInf.rem (west, timeOf Calendar.secondsPerDay)
              in make (moment + secondsIn (west - withinDay), SOME withinDay, NONE) end
        end)

    fun fromTimeUniv time = inRange (fn () => make (secondsIn time, SOME Time.zeroTime, SOME false))

    fun fromTimeLocal time =
      inRange (fn () =>
        let val (east, isDst, _) = Primitive.clock_zone (secondsIn time)
        in make (secondsIn time + east, NONE, SOME isDst) end)

    fun localOffset () = timeOf (~(#1 (Primitive.clock_zone (secondsIn (Time.now ())))))

    (* In the hour that repeats when summer time ends, `isDst` says which is meant. *)
    fun zoneOf {fields, isDst, offset = _} =
      let
        val moment = Calendar.moment fields
        fun fits (zone as (east, summer, _)) =
          SOME summer = isDst andalso Primitive.clock_zone (moment - east) = zone
        val day = Calendar.secondsPerDay
        val nearby = map zoneAtLocal [moment, moment - day, moment + day]
      in
        getOpt (List.find fits nearby, hd nearby)
      end

    fun toTime (date as {fields, offset, ...} : date) =
      case offset of
        SOME west => timeOf (Calendar.moment fields) + west
      | NONE => timeOf (Calendar.moment fields - #1 (zoneOf date))

    fun compare (left : date, right : date) =
      let
        fun key {year, month, day, hour, minute, second, weekDay = _, yearDay = _} =
          [year, month, day, hour, minute, second]
      in
        List.collate Int.compare (key (#fields left), key (#fields right))
      end

    fun fmt format (date as {fields, offset, ...} : date) =
      let
        fun zone () =
          case offset of
            NONE => #3 (zoneOf date)
          | SOME west => if west = Time.zeroTime then "UTC" else ""
      in
        DateText.format (fields, zone) format
      end

    fun toString date = fmt "%a %b %d %H:%M:%S %Y" date

    fun scan getc source =
      Scan.convert (fn fields => {fields = fields, offset = NONE, isDst = NONE})
        (DateText.scan getc source)

    fun fromString text = Scan.string scan text
  end
end
