(* The monomorphic sequences to which SML/NJ adds members, and its buffers. *)

signature MONO_VECTOR_2015 = sig
  include MONO_VECTOR
  val toList : vector -> elem list
  val append : vector * elem -> vector
  val prepend : elem * vector -> vector
end

signature MONO_ARRAY_2015 = sig
  include MONO_ARRAY
  val toList : array -> elem list
  val fromVector : vector -> array
  val toVector : array -> vector
end

signature MONO_VECTOR_SLICE_2015 = sig
  include MONO_VECTOR_SLICE
  val triml : int -> slice -> slice
  val trimr : int -> slice -> slice
  val splitAt : slice * int -> slice * slice
  val getVec : slice * int -> (vector * slice) option
end

signature MONO_ARRAY_SLICE_2015 = sig
  include MONO_ARRAY_SLICE
  val triml : int -> slice -> slice
  val trimr : int -> slice -> slice
  val splitAt : slice * int -> slice * slice
  val getVec : slice * int -> (vector * slice) option
end

(** Sequences that grow at the end. *)
signature MONO_BUFFER = sig
  type buf
  type elem
  type vector
  type slice
  type array
  type array_slice
  val maxLen : int
  (** An empty buffer with room for this many elements. *)
  val new : int -> buf
  (** The elements so far. *)
  val contents : buf -> vector
  val copy : {src : buf, dst : array, di : int} -> unit
  val length : buf -> int
  val sub : buf * int -> elem
  val clear : buf -> unit
  (** Like clear, and also gives up the room. *)
  val reset : buf -> unit
  val reserve : buf * int -> unit
  val add1 : buf * elem -> unit
  val addVec : buf * vector -> unit
  val addSlice : buf * slice -> unit
  val addArr : buf * array -> unit
  val addArrSlice : buf * array_slice -> unit
end

structure CharVector : MONO_VECTOR_2015
  where type elem = char
  where type vector = CharVector.vector

structure CharArray : MONO_ARRAY_2015
  where type elem = char
  where type vector = CharVector.vector
  where type array = CharArray.array

structure CharVectorSlice : MONO_VECTOR_SLICE_2015
  where type elem = char
  where type vector = CharVector.vector
  where type slice = CharVectorSlice.slice

structure CharArraySlice : MONO_ARRAY_SLICE_2015
  where type elem = char
  where type vector = CharVector.vector
  where type vector_slice = CharVectorSlice.slice
  where type array = CharArray.array
  where type slice = CharArraySlice.slice

structure CharBuffer : MONO_BUFFER
  where type elem = char
  where type vector = CharVector.vector
  where type slice = CharVectorSlice.slice
  where type array = CharArray.array
  where type array_slice = CharArraySlice.slice

structure Word8Vector : MONO_VECTOR_2015
  where type elem = Word8.word
  where type vector = Word8Vector.vector

structure Word8Array : MONO_ARRAY_2015
  where type elem = Word8.word
  where type vector = Word8Vector.vector
  where type array = Word8Array.array

structure Word8VectorSlice : MONO_VECTOR_SLICE_2015
  where type elem = Word8.word
  where type vector = Word8Vector.vector
  where type slice = Word8VectorSlice.slice

structure Word8ArraySlice : MONO_ARRAY_SLICE_2015
  where type elem = Word8.word
  where type vector = Word8Vector.vector
  where type vector_slice = Word8VectorSlice.slice
  where type array = Word8Array.array
  where type slice = Word8ArraySlice.slice

structure Word8Buffer : MONO_BUFFER
  where type elem = Word8.word
  where type vector = Word8Vector.vector
  where type slice = Word8VectorSlice.slice
  where type array = Word8Array.array
  where type array_slice = Word8ArraySlice.slice

structure RealVector : MONO_VECTOR_2015
  where type elem = real
  where type vector = RealVector.vector

structure RealArray : MONO_ARRAY_2015
  where type elem = real
  where type vector = RealVector.vector
  where type array = RealArray.array

structure RealVectorSlice : MONO_VECTOR_SLICE_2015
  where type elem = real
  where type vector = RealVector.vector
  where type slice = RealVectorSlice.slice

structure RealArraySlice : MONO_ARRAY_SLICE_2015
  where type elem = real
  where type vector = RealVector.vector
  where type vector_slice = RealVectorSlice.slice
  where type array = RealArray.array
  where type slice = RealArraySlice.slice

structure Real64Vector = RealVector
structure Real64Array = RealArray
structure Real64VectorSlice = RealVectorSlice
structure Real64ArraySlice = RealArraySlice

structure Text : sig
  structure Char : CHAR where type char = char where type string = string
  structure String : sig
    include STRING where type string = string where type char = char
    val rev : string -> string
    val implodeRev : char list -> string
    val concatWithMap : string -> ('a -> string) -> 'a list -> string
  end
  structure Substring : SUBSTRING
    where type char = char
    where type string = string
    where type substring = substring
  structure CharVector : MONO_VECTOR_2015 where type elem = char where type vector = string
  structure CharArray : MONO_ARRAY_2015
    where type elem = char
    where type vector = string
    where type array = CharArray.array
  structure CharVectorSlice : MONO_VECTOR_SLICE_2015
    where type elem = char
    where type vector = string
    where type slice = CharVectorSlice.slice
  structure CharArraySlice : MONO_ARRAY_SLICE_2015
    where type elem = char
    where type vector = string
    where type vector_slice = CharVectorSlice.slice
    where type array = CharArray.array
    where type slice = CharArraySlice.slice
end
