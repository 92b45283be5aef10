(* The INTEGER signature and the integers of fixed width. *)

(** Signed integers. *)
signature INTEGER = sig
  eqtype int

  (** The same number as a LargeInt.int. *)
  val toLarge : int -> Primitive.intinf
  (** Converts from LargeInt.int. Raises Overflow if it does not fit. *)
  val fromLarge : Primitive.intinf -> int
  (** Converts to the default int. Raises Overflow if it does not fit. *)
  val toInt : int -> Primitive.int
  (** Converts from the default int. Raises Overflow if it does not fit. *)
  val fromInt : Primitive.int -> int

  (** The number of bits, sign included, or NONE if unbounded. *)
  val precision : Primitive.int option
  (** The least value, or NONE if unbounded. *)
  val minInt : int option
  (** The greatest value, or NONE if unbounded. *)
  val maxInt : int option

  (** Addition. Raises Overflow if the result does not fit. *)
  val + : int * int -> int
  (** Subtraction. Raises Overflow if the result does not fit. *)
  val - : int * int -> int
  (** Multiplication. Raises Overflow if the result does not fit. *)
  val * : int * int -> int
  (** Division rounding down. Raises Div on zero, and Overflow if the result does not fit. *)
  val div : int * int -> int
  (** The remainder of div, with the sign of the divisor. Raises Div on zero. *)
  val mod : int * int -> int
  (** Division rounding toward zero. Raises Div on zero, and Overflow if it does not fit. *)
  val quot : int * int -> int
  (** The remainder of quot, with the sign of the dividend. Raises Div on zero. *)
  val rem : int * int -> int

  (** Compares numerically. *)
  val compare : int * int -> order
  (** Less than. *)
  val < : int * int -> bool
  (** Less than or equal. *)
  val <= : int * int -> bool
  (** Greater than. *)
  val > : int * int -> bool
  (** Greater than or equal. *)
  val >= : int * int -> bool

  (** Negation. Raises Overflow on minInt. *)
  val ~ : int -> int
  (** The absolute value. Raises Overflow on minInt. *)
  val abs : int -> int
  (** The smaller of the two. *)
  val min : int * int -> int
  (** The larger of the two. *)
  val max : int * int -> int
  (** ~1, 0 or 1, for a negative, zero or positive number. *)
  val sign : int -> Primitive.int
  (** Whether sign gives the same result for both. *)
  val sameSign : int * int -> bool

  (** The digits in the given base, after ~ if negative. *)
  val fmt : StringCvt.radix -> int -> string
  (** The decimal digits, after ~ if negative. *)
  val toString : int -> string
  (** Reads a number in the given base, after white space. Raises Overflow if too large. *)
  val scan : StringCvt.radix -> (char, 'a) StringCvt.reader -> (int, 'a) StringCvt.reader
  (** Parses a leading decimal number, after white space. Raises Overflow if too large. *)
  val fromString : string -> int option
end

(** The default integers, of 63 bits. *)
structure Int : INTEGER where type int = int

(** Signed integers of 8 bits. *)
structure Int8 : INTEGER where type int = Primitive.int8

(** Signed integers of 16 bits. *)
structure Int16 : INTEGER where type int = Primitive.int16

(** Signed integers of 31 bits. *)
structure Int31 : INTEGER where type int = Primitive.int31

(** Signed integers of 32 bits. *)
structure Int32 : INTEGER where type int = Primitive.int32

(** Signed integers of 64 bits. *)
structure Int64 : INTEGER where type int = Primitive.int64

(** Another name for Int. *)
structure Int63 = Int

(** The widest integers of fixed width: Int64. *)
structure FixedInt = Int64

(** The widest integers: IntInf. *)
structure LargeInt = IntInf

(** File positions and sizes: Int64. *)
structure Position = Int64
