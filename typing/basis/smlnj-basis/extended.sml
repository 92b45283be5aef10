(* The structures of the Basis Library to which SML/NJ adds members. Inside the declaration of a
   structure, its own name means the standard one. *)

structure List : sig
  include LIST
  (** Calls the function on each index and element. *)
  val appi : (int * 'a -> unit) -> 'a list -> unit
  (** Like map, but the function is also given the index. *)
  val mapi : (int * 'a -> 'b) -> 'a list -> 'b list
  val mapPartiali : (int * 'a -> 'b option) -> 'a list -> 'b list
  val foldli : (int * 'a * 'b -> 'b) -> 'b -> 'a list -> 'b
  val foldri : (int * 'a * 'b -> 'b) -> 'b -> 'a list -> 'b
  val findi : (int * 'a -> bool) -> 'a list -> (int * 'a) option
  (** Like map, with the results in reverse. *)
  val revMap : ('a -> 'b) -> 'a list -> 'b list
  val revMapi : (int * 'a -> 'b) -> 'a list -> 'b list
  val revMapPartial : ('a -> 'b option) -> 'a list -> 'b list
  val revMapPartiali : (int * 'a -> 'b option) -> 'a list -> 'b list
  (** Joins the lists that the function gives. *)
  val concatMap : ('a -> 'b list) -> 'a list -> 'b list
  val concatMapi : (int * 'a -> 'b list) -> 'a list -> 'b list
  val foldMapl : ('b * 'c -> 'c) -> ('a -> 'b) -> 'c -> 'a list -> 'c
  val foldMapr : ('b * 'c -> 'c) -> ('a -> 'b) -> 'c -> 'a list -> 'c
  val reduce : ('a * 'a -> 'a) -> 'a -> 'a list -> 'a
  val unfoldl : ('s -> ('a * 's) option) -> 's -> 'a list
  val unfoldr : ('s -> ('a * 's) option) -> 's -> 'a list
  (** The first so many elements, and the rest. *)
  val splitAt : 'a list * int -> 'a list * 'a list
  val sub : 'a list * int -> 'a
  val update : 'a list * int * 'a -> 'a list
end

structure ListPair : sig
  include LIST_PAIR
  val appi : (int * 'a * 'b -> unit) -> 'a list * 'b list -> unit
  val appiEq : (int * 'a * 'b -> unit) -> 'a list * 'b list -> unit
  val mapi : (int * 'a * 'b -> 'c) -> 'a list * 'b list -> 'c list
  val mapiEq : (int * 'a * 'b -> 'c) -> 'a list * 'b list -> 'c list
  val mapPartial : ('a * 'b -> 'c option) -> 'a list * 'b list -> 'c list
  val mapPartialEq : ('a * 'b -> 'c option) -> 'a list * 'b list -> 'c list
  val mapPartiali : (int * 'a * 'b -> 'c option) -> 'a list * 'b list -> 'c list
  val mapPartialiEq : (int * 'a * 'b -> 'c option) -> 'a list * 'b list -> 'c list
  val foldli : (int * 'a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  val foldliEq : (int * 'a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  val foldri : (int * 'a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  val foldriEq : (int * 'a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  val unzipMap : ('a -> 'b * 'c) -> 'a list -> 'b list * 'c list
  val unzipMapi : (int * 'a -> 'b * 'c) -> 'a list -> 'b list * 'c list
  val find : ('a * 'b -> bool) -> 'a list * 'b list -> ('a * 'b) option
  val findi : (int * 'a * 'b -> bool) -> 'a list * 'b list -> (int * 'a * 'b) option
end

structure Option : sig
  include OPTION where type 'a option = 'a option
  val isNone : 'a option -> bool
  val fold : ('a * 'b -> 'b) -> 'b -> 'a option -> 'b
end

structure String : sig
  include STRING where type string = string where type char = char
  val rev : string -> string
  (** The string of the characters, last first. *)
  val implodeRev : char list -> string
  (** Shows each item, and joins the results with a separator. *)
  val concatWithMap : string -> ('a -> string) -> 'a list -> string
end

structure Vector : sig
  include VECTOR where type 'a vector = 'a vector
  val toList : 'a vector -> 'a list
  val append : 'a vector * 'a -> 'a vector
  val prepend : 'a * 'a vector -> 'a vector
end

structure Array : sig
  include ARRAY where type 'a array = 'a array where type 'a vector = 'a vector
  val toList : 'a array -> 'a list
  val fromVector : '_a vector -> '_a array
  val toVector : 'a array -> 'a vector
end

structure VectorSlice : sig
  include VECTOR_SLICE where type 'a slice = 'a VectorSlice.slice
  val triml : int -> 'a slice -> 'a slice
  val trimr : int -> 'a slice -> 'a slice
  val splitAt : 'a slice * int -> 'a slice * 'a slice
  val getVec : 'a slice * int -> ('a vector * 'a slice) option
end

structure ArraySlice : sig
  include ARRAY_SLICE where type 'a slice = 'a ArraySlice.slice
  val triml : int -> 'a slice -> 'a slice
  val trimr : int -> 'a slice -> 'a slice
  val splitAt : 'a slice * int -> 'a slice * 'a slice
  val getVec : 'a slice * int -> ('a vector * 'a slice) option
end

signature WORD_2015 = sig
  include WORD
  (** How many bits are set. *)
  val popCount : word -> int
end

structure Word : WORD_2015 where type word = word
structure Word8 : WORD_2015 where type word = Word8.word
structure Word32 : WORD_2015 where type word = Word32.word
structure Word64 : WORD_2015 where type word = Word64.word
structure Word63 = Word
structure LargeWord = Word64
structure SysWord = Word64

structure Math : sig
  include MATH where type real = real
  (** Twice pi. *)
  val tau : real
end

structure IO : sig
  include IO where type buffer_mode = IO.buffer_mode
  exception TerminatedStream
end
