val seconds = Time.fromSeconds
val milliseconds = Time.fromMilliseconds

val () = check "Time" (fn () =>
  [Time.toSeconds (milliseconds ~2999) = ~2, Time.toNanoseconds (Time.fromMicroseconds 3) = 3000,
   Time.fromReal 2.01 = milliseconds 2010, Real.== (Time.toReal (milliseconds ~250), ~0.25),
   raises Time.Time (fn () => Time.fromReal Real.posInf),
   Time.- (seconds 1, seconds 3) = seconds ~2, Time.compare (seconds ~1, Time.zeroTime) = LESS,
   Time.> (Time.now (), seconds 1000000000)])

val () = check "Time as text" (fn () =>
  [Time.toString (milliseconds 1800) = "1.800", Time.fmt 0 (milliseconds 1800) = "2",
   Time.fmt 1 (milliseconds ~9960) = "~10.0", Time.fmt 11 (milliseconds 1) = "0.00100000000",
   raises Size (fn () => Time.fmt ~1 Time.zeroTime),
   scanned Time.scan " -.25s" = SOME (milliseconds ~250, "s"), Time.fromString "." = NONE,
   Time.fromString "1.0000000000001" = SOME (seconds 1)])

fun isElapsed time = Time.>= (time, Time.zeroTime)

val () = check "Timer" (fn () =>
  [isElapsed (Timer.checkRealTimer (Timer.startRealTimer ())),
   isElapsed (Timer.checkRealTimer (Timer.totalRealTimer ())),
   isElapsed (#usr (Timer.checkCPUTimer (Timer.startCPUTimer ()))),
   isElapsed (Timer.checkGCTime (Timer.totalCPUTimer ()))])

fun at offset (year, month, day, hour, minute, second) =
  Date.date {year = year, month = month, day = day, hour = hour, minute = minute, second = second,
             offset = offset}
val utc = at (SOME Time.zeroTime)
val leapDay = utc (2024, Date.Feb, 29, 13, 5, 9)

val () = check "canonical dates" (fn () =>
  map (fn (fields, text) => Date.toString (utc fields) = text)
    [((2000, Date.Feb, 30, 0, 10, ~140), "Wed Mar 01 00:07:40 2000"),
     ((1900, Date.Feb, 29, 0, 0, 0), "Thu Mar 01 00:00:00 1900"),
     ((2001, Date.Jan, 0, 24, 0, ~1), "Sun Dec 31 23:59:59 2000")]
  @ [raises Date.Date (fn () => utc (maxInt, Date.Jan, maxInt, 0, 0, 0))])

val () = check "dates and times" (fn () =>
  [Date.toTime leapDay = seconds 1709211909, Date.yearDay leapDay = 59,
   Date.weekDay leapDay = Date.Thu, Date.year (Date.fromTimeUniv (milliseconds ~1)) = 1969,
   Date.compare (Date.fromTimeUniv (Date.toTime leapDay), leapDay) = EQUAL,
   Date.toTime (at (SOME (seconds 3600)) (1970, Date.Jan, 1, 0, 0, 0)) = seconds 3600,
   Date.offset (at (SOME (seconds ~90000)) (1970, Date.Jan, 1, 0, 0, 0)) = SOME (seconds ~3600)])

(* The tests run five hours west of Greenwich, with summer time. *)
val summer = at NONE (2024, Date.Jul, 1, 12, 0, 0)

val () = check "local time" (fn () =>
  [Date.hour (Date.fromTimeLocal Time.zeroTime) = 19, Date.offset summer = NONE,
   Date.isDst (Date.fromTimeLocal (Date.toTime summer)) = SOME true,
   Date.hour (Date.fromTimeUniv (Date.toTime summer)) = 16, Date.fmt "%Z" summer = "EDT",
   List.exists (fn hours => Date.localOffset () = seconds (3600 * hours)) [4, 5]])

val () = check "dates as text" (fn () =>
  [Date.fmt "%A %B %I%p %j %U %W %w %y" leapDay = "Thursday February 01PM 060 08 09 4 24",
   Date.fmt "%x %X|%c" leapDay = "02/29/24 13:05:09|Thu Feb 29 13:05:09 2024",
   Date.fmt "%% %q %" leapDay = "% q %",
   Option.map (Date.toString o #1) (scanned Date.scan " Mon Feb 29 13:05:09 2024!")
     = SOME "Mon Feb 29 13:05:09 2024",
   not (isSome (Date.fromString "Thu Feb 29 13:05 2024"))])
