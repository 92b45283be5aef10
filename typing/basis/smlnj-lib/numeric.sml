(* Machine-sized numbers, random numbers and statistics. *)

structure NativeInt = Int64
structure NativeWord = Word64

(** Pseudo-random numbers from a mutable state. *)
signature RANDOM = sig
  type rand
  (** A new generator from two seeds. *)
  val rand : int * int -> rand
  val fromList : NativeWord.word list -> rand
  val toBytes : rand -> Word8Vector.vector
  val fromBytes : Word8Vector.vector -> rand
  (** The state as text, from which fromString restores it. *)
  val toString : rand -> string
  val fromString : string -> rand
  val randNativeInt : rand -> NativeInt.int
  val randNativeWord : rand -> NativeWord.word
  (** Any integer. *)
  val randInt : rand -> int
  val randWord : rand -> word
  (** Any integer that is not negative. *)
  val randNat : rand -> int
  (** At least 0.0, and less than 1.0. *)
  val randReal : rand -> real
  (** An integer between two bounds, both included. *)
  val randRange : int * int -> rand -> int
end

structure Random : RANDOM

(** A simple generator, in which each number is the seed of the next. *)
signature RAND = sig
  type rand = word
  val randMin : rand
  val randMax : rand
  (** The next number. *)
  val random : rand -> rand
  (** A function that gives the next number at each call. *)
  val mkRandom : rand -> unit -> rand
  (** Scales a number to lie between 0.0 and 1.0. *)
  val norm : rand -> real
  (** Scales a number to lie between two bounds, both included. *)
  val range : int * int -> rand -> int
end

structure Rand : RAND

(** Selection in arrays, whose elements it rearranges. *)
structure RealOrderStats : sig
  (** The element that would be at this index if the array were sorted. *)
  val select : real array * int -> real
  val select' : real ArraySlice.slice * int -> real
  val median : real array -> real
  val median' : real ArraySlice.slice -> real
end

(** Statistics of a sample. A light one keeps only sums, and a heavy one every value. *)
structure UnivariateStats : sig
  type light
  type heavy
  type 'a sample
  type 'a evaluation
  val lempty : light sample
  val hempty : unit -> heavy sample
  val ladd : real * light sample -> light sample
  val hadd : real * heavy sample -> heavy sample
  val evaluate : 'a sample -> 'a evaluation
  (** The number of values. *)
  val N : 'a evaluation -> int
  val n : 'a evaluation -> real
  val mean : 'a evaluation -> real
  val variance : 'a evaluation -> real
  val standardDeviation : 'a evaluation -> real
  val skew : 'a evaluation -> real
  val kurtosis : 'a evaluation -> real
  val median : heavy evaluation -> real
  val averageDeviation : heavy evaluation -> real
end
