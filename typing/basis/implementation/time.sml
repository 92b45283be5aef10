(* Time and Timer. A time is an IntInf.int of nanoseconds. *)

structure Time = struct
  type time = Primitive.intinf
  open Ordered

  exception Time

  val zeroTime = (0 : Primitive.intinf)
  val now = Primitive.clock_now

  local
    fun tenTo power = Primitive.large_power (10 : Primitive.intinf, power)
    val fractionDigits = 9
    val (second, millisecond, microsecond) = (tenTo 9, tenTo 6, tenTo 3)
    val secondAsReal = 1E9
  in
    fun toSeconds time = Primitive.int_quot (time, second)
    fun toMilliseconds time = Primitive.int_quot (time, millisecond)
    fun toMicroseconds time = Primitive.int_quot (time, microsecond)
    fun toNanoseconds time = time
    fun fromSeconds count = count * second
    fun fromMilliseconds count = count * millisecond
    fun fromMicroseconds count = count * microsecond
    fun fromNanoseconds count = count

    fun toReal time = Primitive.real_from_integer (0.0, time) / secondAsReal

    fun fromReal seconds =
      let
        val fraction = Primitive.math_nearest (Primitive.math_fmod (seconds, 1.0) * secondAsReal)
      in
        fromSeconds (Primitive.real_truncate_large seconds) + Primitive.real_truncate_large fraction
      end
      handle Domain => raise Time | Overflow => raise Time

    fun fmt places time =
      let
        val kept = if places < 0 then raise Size else Int.min (places, fractionDigits)
        val step = tenTo (fractionDigits - kept)
        val steps = (abs time + step div (2 : Primitive.intinf)) div step
        val digits = StringCvt.padLeft #"0" (kept + 1) (Primitive.number_decimal steps)
        val whole = size digits - kept
      in
        concat [if time < zeroTime then "~" else "", substring (digits, 0, whole),
                if places = 0 then "" else ".",
                StringCvt.padRight #"0" places (substring (digits, whole, kept))]
      end

    fun scan getc source =
      let
        fun timeOf {negative, whole, fraction} =
          let
            val padded = StringCvt.padRight #"0" fractionDigits fraction
            val digits = whole ^ substring (padded, 0, fractionDigits)
            val magnitude = Primitive.large_parse (digits, 10)
          in
            if negative then ~magnitude else magnitude
          end
      in
        Scan.convert timeOf (Scan.decimal getc source)
      end
  end

  val op + : time * time -> time = op +
  val op - : time * time -> time = op -

  fun toString time = fmt 3 time
  fun fromString text = Scan.string scan text
end

(* A timer is the reading at which it started. Collecting garbage counts as the program's time. *)
structure Timer = struct
  type cpu_timer = Time.time * Time.time
  type real_timer = Time.time

  fun startCPUTimer () = Primitive.clock_usage false
  fun totalCPUTimer () = (Time.zeroTime, Time.zeroTime)

  fun checkCPUTimer (userStart, systemStart) =
    let val (user, system) = startCPUTimer ()
    in {usr = user - userStart, sys = system - systemStart} end

  fun checkCPUTimes timer =
    {nongc = checkCPUTimer timer, gc = {usr = Time.zeroTime, sys = Time.zeroTime}}

  fun checkGCTime timer = #usr (#gc (checkCPUTimes timer))

  val startRealTimer = Primitive.clock_steady
  fun checkRealTimer start = startRealTimer () - start

  local val programStart = startRealTimer ()
  in fun totalRealTimer () = programStart end
end
