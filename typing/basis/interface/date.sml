(* The DATE signature and the Date structure. *)

(** Calendar dates in a time zone. *)
signature DATE = sig
  datatype weekday = Mon | Tue | Wed | Thu | Fri | Sat | Sun
  datatype month = Jan | Feb | Mar | Apr | May | Jun | Jul | Aug | Sep | Oct | Nov | Dec
  type date

  (** Raised when a date is invalid or cannot be represented. *)
  exception Date

  (** Builds a date, carrying over excess in any field. An offset of NONE means local time. *)
  val date :
    {year : int,
     month : month,
     day : int,
     hour : int,
     minute : int,
     second : int,
     offset : Time.time option}
    -> date

  (** The full year, such as 1997. *)
  val year : date -> int
  (** The month. *)
  val month : date -> month
  (** The day of the month, from 1. *)
  val day : date -> int
  (** The hour, from 0 to 23. *)
  val hour : date -> int
  (** The minute, from 0 to 59. *)
  val minute : date -> int
  (** The second, from 0; leap seconds can take it past 59. *)
  val second : date -> int
  (** The day of the week. *)
  val weekDay : date -> weekday
  (** The day of the year, from 0. *)
  val yearDay : date -> int
  (** How far west of UTC the date's zone is, or NONE for local time. *)
  val offset : date -> Time.time option
  (** Whether daylight saving applies, or NONE if unknown. *)
  val isDst : date -> bool option

  (** How far west of UTC the local zone is. *)
  val localOffset : unit -> Time.time

  (** The date at that time in the local zone. *)
  val fromTimeLocal : Time.time -> date
  (** The date at that time in UTC. *)
  val fromTimeUniv : Time.time -> date
  (** The time at that date. Raises Date if it cannot be represented. *)
  val toTime : date -> Time.time

  (** Orders dates by their fields, ignoring time zones. *)
  val compare : date * date -> order

  (** Writes the date following a pattern like that of C's strftime. May raise Date. *)
  val fmt : string -> date -> string
  (** Writes the date in the form "Thu Jan 01 00:00:00 1970". May raise Date. *)
  val toString : date -> string
  (** Reads a date in the form that toString writes. *)
  val scan : (char, 'a) StringCvt.reader -> (date, 'a) StringCvt.reader
  (** Parses a leading date in the form that toString writes. *)
  val fromString : string -> date option
end

(** Calendar dates in a time zone. *)
structure Date : DATE
