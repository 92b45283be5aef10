(* The arithmetic types of C on amd64 Linux. Each structure is one of the Basis Library's, with the
   further name t for its type. *)

(** C's signed char. *)
structure C_SChar : sig include INTEGER type t = int end where type int = Int8.int

(** C's unsigned char. *)
structure C_UChar : sig include WORD type t = word end where type word = Word8.word

(** C's short. *)
structure C_SShort : sig include INTEGER type t = int end where type int = Int16.int

(** C's unsigned short. *)
structure C_UShort : sig include WORD type t = word end where type word = Word16.word

(** C's int. *)
structure C_SInt : sig include INTEGER type t = int end where type int = Int32.int

(** C's unsigned int. *)
structure C_UInt : sig include WORD type t = word end where type word = Word32.word

(** C's long. *)
structure C_SLong : sig include INTEGER type t = int end where type int = Int64.int

(** C's unsigned long. *)
structure C_ULong : sig include WORD type t = word end where type word = Word64.word

(** C's long long. *)
structure C_SLongLong = C_SLong

(** C's unsigned long long. *)
structure C_ULongLong = C_ULong

(** C's float. *)
structure C_Float : sig include REAL type t = real end where type real = Real32.real

(** C's double. *)
structure C_Double : sig include REAL type t = real end where type real = Real64.real

(** C's size_t. *)
structure C_Size = C_ULong

(** C's ptrdiff_t. *)
structure C_Ptrdiff = C_SLong

(** C's intmax_t. *)
structure C_Intmax = C_SLong

(** C's uintmax_t. *)
structure C_UIntmax = C_ULong

(** C's intptr_t. *)
structure C_Intptr = C_SLong

(** C's uintptr_t. *)
structure C_UIntptr = C_ULong

structure C_Char = C_SChar
structure C_Short = C_SShort
structure C_Int = C_SInt
structure C_Long = C_SLong
structure C_LongLong = C_SLongLong
