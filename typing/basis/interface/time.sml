(* The TIME signature and the Time structure. *)

(** Points in time and intervals. *)
signature TIME = sig
  eqtype time
  (** Raised when a time is out of range. *)
  exception Time
  (** The empty interval, and the origin of absolute times. *)
  val zeroTime : time
  (** A time from seconds. Raises Time when out of range. *)
  val fromReal : LargeReal.real -> time
  (** The time in seconds, with its fraction. *)
  val toReal : time -> LargeReal.real
  (** Whole seconds, rounded toward zero. *)
  val toSeconds : time -> LargeInt.int
  (** Whole milliseconds, rounded toward zero. *)
  val toMilliseconds : time -> LargeInt.int
  (** Whole microseconds, rounded toward zero. *)
  val toMicroseconds : time -> LargeInt.int
  (** Whole nanoseconds, rounded toward zero. *)
  val toNanoseconds : time -> LargeInt.int
  (** A time from seconds. Raises Time when out of range. *)
  val fromSeconds : LargeInt.int -> time
  (** A time from milliseconds. Raises Time when out of range. *)
  val fromMilliseconds : LargeInt.int -> time
  (** A time from microseconds. Raises Time when out of range. *)
  val fromMicroseconds : LargeInt.int -> time
  (** A time from nanoseconds. Raises Time when out of range. *)
  val fromNanoseconds : LargeInt.int -> time

  (** The sum. Raises Time when out of range. *)
  val + : time * time -> time
  (** The difference. Raises Time when out of range. *)
  val - : time * time -> time

  (** Orders times from shorter or earlier to longer or later. *)
  val compare : time * time -> order
  (** Whether the first is shorter or earlier. *)
  val < : time * time -> bool
  (** Whether the first is no longer or no later. *)
  val <= : time * time -> bool
  (** Whether the first is longer or later. *)
  val > : time * time -> bool
  (** Whether the first is no shorter or no earlier. *)
  val >= : time * time -> bool

  (** The current time. *)
  val now : unit -> time

  (** The seconds with n decimal places. Raises Size if n is negative. *)
  val fmt : int -> time -> string
  (** The seconds with three decimal places. *)
  val toString : time -> string
  (** Reads decimal seconds from a stream. Raises Time when out of range. *)
  val scan : (char, 'a) StringCvt.reader -> (time, 'a) StringCvt.reader
  (** Parses leading decimal seconds. Raises Time when out of range. *)
  val fromString : string -> time option
end

(** Points in time and intervals. *)
structure Time : TIME
