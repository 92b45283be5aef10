(* Taking JSON values apart. *)

(** Projections from JSON values, and edits along a path. *)
structure JSONUtil : sig
  (** One of the exceptions below, with the value at fault. *)
  exception JSONError of exn * JSON.value
  exception NotBool
  exception NotInt
  exception NotNumber
  exception NotString
  exception NotArray
  exception NotObject
  exception FieldNotFound of string
  exception ArrayBounds of int
  exception ElemNotFound
  (** Like General.exnMessage, but explains a JSONError. *)
  val exnMessage : exn -> string
  val asBool : JSON.value -> bool
  val asInt : JSON.value -> int
  val asIntInf : JSON.value -> IntInf.int
  (** Accepts an INT as well as a FLOAT. *)
  val asNumber : JSON.value -> real
  val asString : JSON.value -> string
  val asArray : JSON.value -> JSON.value vector
  val arrayMap : (JSON.value -> 'a) -> JSON.value -> 'a list
  (** The field of an object, if it has one of this name. *)
  val findField : JSON.value -> string -> JSON.value option
  (** Like findField, but raises JSONError if there is none. *)
  val lookupField : JSON.value -> string -> JSON.value
  val hasField : string -> JSON.value -> bool
  (** Whether the field exists and satisfies the predicate. *)
  val testField : string -> (JSON.value -> bool) -> JSON.value -> bool
  (** A step to a field, to an index, or to the first element that satisfies a predicate. *)
  datatype edge = SEL of string | SUB of int | FIND of JSON.value -> bool
  type path = edge list
  (** The value that the path leads to. *)
  val get : JSON.value * path -> JSON.value
  (** A copy with another value at the end of the path. *)
  val replace : JSON.value * path * JSON.value -> JSON.value
  (** A copy with a further field in the object at the end of the path. *)
  val insert : JSON.value * path * string * JSON.value -> JSON.value
  (** A copy with further elements in the array at the end of the path. *)
  val append : JSON.value * path * JSON.value list -> JSON.value
end

(** Combinators that turn JSON values into the program's own. *)
structure JSONDecode : sig
  (** One of the exceptions below, with the value at fault. *)
  exception JSONError of exn * JSON.value
  exception NotNull
  exception NotBool
  exception NotInt
  exception NotNumber
  exception NotString
  exception NotArray
  exception NotObject
  exception FieldNotFound of string
  exception ArrayBounds of int
  exception ElemNotFound
  val exnMessage : exn -> string
  type 'a decoder
  (** Runs a decoder; raises JSONError if the value has another shape. *)
  val decode : 'a decoder -> JSON.value -> 'a
  val decodeString : 'a decoder -> string -> 'a
  val decodeFile : 'a decoder -> string -> 'a
  (** Gives the argument for a null. *)
  val null : 'a -> 'a decoder
  val bool : bool decoder
  val int : int decoder
  val intInf : IntInf.int decoder
  val number : real decoder
  val string : string decoder
  (** Gives the value as it is. *)
  val raw : JSON.value decoder
  val rawArray : JSON.value vector decoder
  val rawObject : (string * JSON.value) list decoder
  val array : 'a decoder -> 'a list decoder
  (** Decodes one element of an array. *)
  val sub : int -> 'a decoder -> 'a decoder
  (** Decodes one field of an object. *)
  val field : string -> 'a decoder -> 'a decoder
  val at : JSONUtil.path -> 'a decoder -> 'a decoder
  (** Gives NONE for a null. *)
  val nullable : 'a decoder -> 'a option decoder
  (** Gives NONE where the decoder fails. *)
  val try : 'a decoder -> 'a option decoder
  (** Applies the second decoder's result to the first's. *)
  val seq : 'a decoder -> ('a -> 'b) decoder -> 'b decoder
  (** Like seq, for a field that must be present. *)
  val reqField : string -> 'a decoder -> ('a -> 'b) decoder -> 'b decoder
  (** Like seq, for a field that may be absent. *)
  val optField : string -> 'a decoder -> ('a option -> 'b) decoder -> 'b decoder
  (** Like seq, for a field with a default. *)
  val dfltField : string -> 'a decoder -> 'a -> ('a -> 'b) decoder -> 'b decoder
  val succeed : 'a -> 'a decoder
  val fail : string -> 'a decoder
  (** Lets one result choose how the same value is decoded next. *)
  val andThen : ('a -> 'b decoder) -> 'a decoder -> 'b decoder
  val orElse : 'a decoder * 'a decoder -> 'a decoder
  (** The first decoder that succeeds. *)
  val choose : 'a decoder list -> 'a decoder
  (** Puts off building a decoder, so that it can be recursive. *)
  val delay : (unit -> 'a decoder) -> 'a decoder
  val map : ('a -> 'b) -> 'a decoder -> 'b decoder
  val map2 : ('a * 'b -> 'c) -> 'a decoder * 'b decoder -> 'c decoder
  val map3 : ('a * 'b * 'c -> 'd) -> 'a decoder * 'b decoder * 'c decoder -> 'd decoder
  val map4 :
    ('a * 'b * 'c * 'd -> 'e) -> 'a decoder * 'b decoder * 'c decoder * 'd decoder -> 'e decoder
  val tuple2 : 'a decoder * 'b decoder -> ('a * 'b) decoder
  val tuple3 : 'a decoder * 'b decoder * 'c decoder -> ('a * 'b * 'c) decoder
  val tuple4 : 'a decoder * 'b decoder * 'c decoder * 'd decoder -> ('a * 'b * 'c * 'd) decoder
end
