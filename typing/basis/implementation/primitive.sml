(* The types of what is written in C, in typing/eval/library and typing/eval/translate/built_ins.c.
   A type variable with a telling name stands for any of the types of that sort, since the primitive
   looks at the kind of its argument. A `witness` is a value of the type that the result must have. *)

structure Primitive : sig
  type int = BuiltIn.int and word = BuiltIn.word and real = BuiltIn.real
  type char = BuiltIn.char and string = BuiltIn.string
  type int8 = BuiltIn.int8 and int16 = BuiltIn.int16 and int31 = BuiltIn.int31
  type int32 = BuiltIn.int32 and int64 = BuiltIn.int64 and intinf = BuiltIn.intinf
  type word8 = BuiltIn.word8 and word16 = BuiltIn.word16 and word31 = BuiltIn.word31
  type word32 = BuiltIn.word32 and word64 = BuiltIn.word64 and real32 = BuiltIn.real32
  type widechar = BuiltIn.widechar and widestring = BuiltIn.widestring

  (* Programs see these as types of their own. *)
  type status = int
  type word8vector = string
  type 'a array2 = {rows : int, columns : int, elements : 'a array}

  eqtype bytes
  type 'a prompt
  type ('a, 'b) context

  exception SysErr of string * int option
  exception Uncaught_prompt

  (* The overloaded operators, for a functor that serves several types of numbers or text. *)
  structure Operators : sig
    val + : 'a * 'a -> 'a and - : 'a * 'a -> 'a and * : 'a * 'a -> 'a and / : 'a * 'a -> 'a
    val div : 'a * 'a -> 'a and mod : 'a * 'a -> 'a
    val ~ : 'a -> 'a and abs : 'a -> 'a
    val < : 'a * 'a -> bool and <= : 'a * 'a -> bool and > : 'a * 'a -> bool
    val >= : 'a * 'a -> bool
  end

  val exception_name : exn -> string
  val display : 'a -> string
  val is_same : 'a * 'a -> bool
  val is_boxed : 'a -> bool

  val callcc : ('a cont -> 'a) -> 'a
  val throw : 'a cont * 'a -> 'b
  val call_in : 'a cont * (unit -> 'a) -> 'b
  val isolate : (unit -> unit) -> 'a
  val new_prompt : unit -> 'a prompt
  val set : 'a prompt * (unit -> 'a) -> 'a
  val abort : 'a prompt * (unit -> 'a) -> 'b
  val cupto : 'a prompt * (('b, 'a) context -> 'a) -> 'b
  val control : 'a prompt * (('b, 'a) context -> 'a) -> 'b
  val shift : 'a prompt * (('b, 'a) context -> 'a) -> 'b
  val C : 'a prompt * (('b, 'a) context -> 'a) -> 'b
  val K : 'a prompt * (('b, 'a) context -> 'b) -> 'b
  val resume : ('b, 'a) context * 'b -> 'a

  val int_quot : 'int * 'int -> 'int and int_rem : 'int * 'int -> 'int
  val int_to_real : int -> real
  val integer_convert : 'witness * 'int -> 'witness
  val number_format : 'number * int -> string
  val number_decimal : 'int -> string
  val plain_decimal : string -> int option

  val large_parse : string * int -> intinf
  val large_and : intinf * intinf -> intinf and large_or : intinf * intinf -> intinf
  val large_xor : intinf * intinf -> intinf and large_gcd : intinf * intinf -> intinf
  val large_shift_left : intinf * word -> intinf and large_shift_right : intinf * word -> intinf
  val large_power : intinf * int -> intinf
  val large_log2 : intinf -> int

  val word_convert : 'witness * 'number -> 'witness
  val word_from_int : int -> word
  val word_to_int : 'word -> int and word_to_signed_int : 'word -> int
  val word_to_large_int : 'word -> intinf and word_to_signed_large_int : 'word -> intinf
  val word_and : 'word * 'word -> 'word and word_or : 'word * 'word -> 'word
  val word_xor : 'word * 'word -> 'word
  val word_shift_left : 'word * word -> 'word and word_shift_right : 'word * word -> 'word
  val word_shift_right_signed : 'word * word -> 'word

  val real_convert : 'witness * 'real -> 'witness
  val real_from_integer : 'witness * 'int -> 'witness
  val real_from_bits : 'witness * 'word -> 'witness
  val real_to_bits : 'real -> 'word
  val real_sign_bit : 'real -> bool
  val real_next_after : 'real * 'real -> 'real
  val real_decompose : 'real -> 'real * int
  val real_scale : 'real * int -> 'real
  val real_floor : 'real -> int and real_truncate : 'real -> int
  val real_truncate_large : 'real -> intinf
  val rounding_get : unit -> int and rounding_set : int -> unit
  val decimal_fixed : 'real * int -> string * int
  val decimal_significant : 'real * int -> string * int
  val decimal_shortest : 'real -> string * int
  val decimal_to_real : 'witness * string * int -> 'witness

  val math_sqrt : 'real -> 'real and math_exp : 'real -> 'real and math_log : 'real -> 'real
  val math_log10 : 'real -> 'real
  val math_sin : 'real -> 'real and math_cos : 'real -> 'real and math_tan : 'real -> 'real
  val math_asin : 'real -> 'real and math_acos : 'real -> 'real and math_atan : 'real -> 'real
  val math_sinh : 'real -> 'real and math_cosh : 'real -> 'real and math_tanh : 'real -> 'real
  val math_floor : 'real -> 'real and math_ceil : 'real -> 'real
  val math_trunc : 'real -> 'real and math_nearest : 'real -> 'real
  val math_power : 'real * 'real -> 'real and math_atan2 : 'real * 'real -> 'real
  val math_fmod : 'real * 'real -> 'real and math_copysign : 'real * 'real -> 'real
  val math_fmin : 'real * 'real -> 'real and math_fmax : 'real * 'real -> 'real

  val list_length : 'a list -> int
  val list_reverse : 'a list -> 'a list
  val list_reverse_onto : 'a list * 'a list -> 'a list
  val list_append : 'a list * 'a list -> 'a list

  val empty_vector : unit -> 'a vector
  val empty_array : unit -> 'a array
  val empty_bytes : unit -> bytes
  val vector_length : 'a vector -> int and vector_sub : 'a vector * int -> 'a
  val array_length : 'a array -> int and array_sub : 'a array * int -> 'a
  val array_update : 'a array * int * 'a -> unit
  val string_size : string -> int and string_sub : string * int -> char
  val byte_sub : 'sequence * int -> word8
  val bytes_update : bytes * int * 'element -> unit
  val vector_overwrite : 'sequence * int * 'element -> unit
  val sequence_max_length : 'witness -> int
  val sequence_length : 'sequence -> int
  val sequence_sub : 'sequence * int -> 'element
  val sequence_repeat : 'witness * int * 'element -> 'witness
  val sequence_from_list : 'witness * 'element list -> 'witness
  val sequence_to_list : 'sequence -> 'element list
  val sequence_part : 'sequence * int * int -> 'sequence
  val sequence_extract : 'witness * 'sequence * int * int -> 'witness
  val sequence_join : 'sequence * 'sequence list -> 'sequence
  val sequence_copy : 'sequence * int * int * 'array * int -> unit

  val char_ord : char -> int and char_chr : int -> char
  val wide_ord : widechar -> int and wide_chr : int -> widechar
  val wide_encode : widestring -> string and wide_decode : string -> widestring
  val text_append : 'text * 'text -> 'text
  val text_compare : 'text * 'text -> order
  val text_find : 'text * 'text * int * int -> int
  val text_contains : 'text * 'character -> bool

  val clock_now : unit -> intinf and clock_steady : unit -> intinf
  val clock_usage : bool -> intinf * intinf
  val clock_sleep : intinf -> unit
  val clock_zone : int -> int * bool * string

  val is_sandboxed : unit -> bool
  val process_command_line : unit -> string list
  val process_variable : string -> string option
  val process_set_variable : string * string -> unit
  val process_run : string -> status
  val process_exit : status -> 'a
  val process_host : unit -> string * string * string
  val error_message : int -> string
  val error_names : unit -> (int * string) list

  val print : string -> unit
  val open_input : string -> int and open_output : string -> int and open_append : string -> int
  val descriptor_close : int -> unit
  val descriptor_read : int * int -> string
  val descriptor_write : int * 'sequence * int * int -> int
  val descriptor_position : int -> int64
  val descriptor_seek : int * int64 -> unit
  val descriptor_status : int -> string * int64
  val descriptor_poll : (int * word) list * int -> word list

  val directory_names : string -> string
  val directory_current : unit -> string
  val directory_change : string -> unit and directory_make : string -> unit
  val directory_remove : string -> unit and file_remove : string -> unit
  val file_rename : string * string -> unit
  val file_status : string * bool -> string * int64 * intinf * word64 * word64
  val file_set_time : string * intinf -> unit
  val file_touch : string -> unit
  val file_allows : string * bool * bool * bool -> bool
  val file_read_link : string -> string and file_full_path : string -> string
  val file_make_unique : string * string -> string

  (* Changes only the type. *)
  val cast : 'a -> 'b
end
