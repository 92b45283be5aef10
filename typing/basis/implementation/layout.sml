(* The four ways in which the machine holds sequences. Every vector, array and slice structure is a
   functor applied to one of them. *)

(* Only ValueLayout uses the type variable. A functor gives the types at `unit` their plain names,
   which suits the other three. *)
signature LAYOUT = sig
  type 'a elem
  type 'a vector
  type 'a array

  (* Witnesses, from which a primitive learns what to make. *)
  val emptyVector : 'a vector
  val emptyArray : 'a array

  val vectorLength : 'a vector -> int
  val vectorSub : 'a vector * int -> 'a elem
  val arrayLength : 'a array -> int
  val arraySub : 'a array * int -> 'a elem
  val arrayUpdate : 'a array * int * 'a elem -> unit
end

structure ValueLayout = struct
  type 'a elem = 'a
  type 'a vector = 'a vector
  type 'a array = 'a array

  val emptyVector = Primitive.empty_vector ()
  val emptyArray = Primitive.empty_array ()
  val vectorLength = Primitive.vector_length
  val vectorSub = Primitive.vector_sub
  val arrayLength = Primitive.array_length
  val arraySub = Primitive.array_sub
  val arrayUpdate = Primitive.array_update
end

structure CharLayout = struct
  type 'a elem = char
  type 'a vector = string
  type 'a array = Primitive.bytes

  val emptyVector = ""
  val emptyArray = Primitive.empty_bytes ()
  val vectorLength = Primitive.string_size
  val vectorSub = Primitive.string_sub
  val arrayLength = Primitive.sequence_length
  val arraySub = Primitive.sequence_sub
  val arrayUpdate = Primitive.bytes_update
end

(* The same bytes as CharLayout, read as words. *)
structure ByteLayout = struct
  open CharLayout
  type 'a elem = Primitive.word8

  val vectorSub = Primitive.byte_sub
  val arraySub = Primitive.byte_sub
end

structure WideLayout = struct
  open ValueLayout
  type 'a elem = Primitive.widechar
  type 'a vector = Primitive.widestring
  type 'a array = Primitive.widechar array

  val emptyVector : Primitive.widestring = ""
  val vectorLength = Primitive.sequence_length
  val vectorSub = Primitive.sequence_sub
end

functor Tabulation (Layout : LAYOUT) = struct
  val maxLen = Primitive.sequence_max_length Layout.emptyVector

  fun array (count, f) =
    let
      fun fill (result, i) =
        if i < count then (Layout.arrayUpdate (result, i, f i); fill (result, i + 1)) else result
    in
      if count < 0 orelse count > maxLen then raise Size
      else if count = 0 then Primitive.sequence_from_list (Layout.emptyArray, [])
      else fill (Primitive.sequence_repeat (Layout.emptyArray, count, f 0), 1)
    end

  (* A copy, so that re-entering f through a continuation cannot change a finished vector. *)
  fun vector (count, f : int -> 'a Layout.elem) : 'a Layout.vector =
    Primitive.sequence_extract (Layout.emptyVector, array (count, f), 0, count)
end
