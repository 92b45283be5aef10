(* Poly/ML's interface to C. Where versions 5.7 and 5.9 give a member different types, this has the
   later one. *)

signature FOREIGN = sig
  exception Foreign of string
  (** Memory outside the heap. The offset of a get or a set counts elements. *)
  structure Memory : sig
    (** An address. *)
    eqtype voidStar
    val null : voidStar
    val ++ : voidStar * word -> voidStar
    val -- : voidStar * word -> voidStar
    val voidStar2Sysword : voidStar -> SysWord.word
    val sysWord2VoidStar : SysWord.word -> voidStar
    exception Memory
    val malloc : word -> voidStar
    val free : voidStar -> unit
    (** Lends the function so many bytes. *)
    val alloca : word * (voidStar -> 'a) -> 'a
    (** Computes an address once in each process. *)
    val memoise : ('a -> voidStar) -> 'a -> unit -> voidStar
    val get8 : voidStar * word -> Word8.word
    val set8 : voidStar * word * Word8.word -> unit
    val get16 : voidStar * word -> word
    val set16 : voidStar * word * word -> unit
    val get32 : voidStar * word -> Word32.word
    val set32 : voidStar * word * Word32.word -> unit
    val get64 : voidStar * word -> SysWord.word
    val set64 : voidStar * word * SysWord.word -> unit
    val getFloat : voidStar * word -> real
    val setFloat : voidStar * word * real -> unit
    val getDouble : voidStar * word -> real
    val setDouble : voidStar * word * real -> unit
    val getAddress : voidStar * word -> voidStar
    val setAddress : voidStar * word * voidStar -> unit
    (** A cell that is zero again in each new process. *)
    eqtype volatileRef
    val volatileRef : SysWord.word -> volatileRef
    val getVolatileRef : volatileRef -> SysWord.word
    val setVolatileRef : volatileRef * SysWord.word -> unit
  end
  structure System : sig
    type voidStar = Memory.voidStar
    val loadLibrary : string -> voidStar
    val loadExecutable : unit -> voidStar
    val freeLibrary : voidStar -> unit
    val getSymbol : voidStar * string -> voidStar
    type externalSymbol
    val externalFunctionSymbol : string -> externalSymbol
    val externalDataSymbol : string -> externalSymbol
    val addressOfExternal : externalSymbol -> voidStar
  end
  (** C's errno. *)
  structure Error : sig
    type syserror = OS.syserror
    val getLastError : unit -> SysWord.word
    val setLastError : SysWord.word -> unit
    val fromWord : SysWord.word -> syserror
    val toWord : syserror -> SysWord.word
  end
  type library
  type symbol
  (** A shared library, which is opened when it is first needed. *)
  val loadLibrary : string -> library
  val loadLibraryIndirect : (unit -> string) -> library
  (** The running program, as a library. *)
  val loadExecutable : unit -> library
  val getSymbol : library -> string -> symbol
  (** A function that the linker will supply. *)
  val externalFunctionSymbol : string -> symbol
  val externalDataSymbol : string -> symbol
  val symbolAsAddress : symbol -> Memory.voidStar
  structure LowLevel : sig
    (** A calling convention. *)
    eqtype abi
    val abiDefault : abi
    val abiList : (string * abi) list
    datatype cTypeForm =
        CTypeVoid | CTypePointer | CTypeSignedInt | CTypeUnsignedInt | CTypeFloatingPt
      | CTypeStruct of {typeForm : cTypeForm, size : word, align : word} list
    type cType = {typeForm : cTypeForm, size : word, align : word}
    type ctype = cType
    val cTypeVoid : cType
    val cTypePointer : cType
    val cTypeChar : cType
    val cTypeUchar : cType
    val cTypeInt : cType
    val cTypeUint : cType
    val cTypeLong : cType
    val cTypeUlong : cType
    val cTypeInt8 : cType
    val cTypeUint8 : cType
    val cTypeInt16 : cType
    val cTypeUint16 : cType
    val cTypeInt32 : cType
    val cTypeUint32 : cType
    val cTypeInt64 : cType
    val cTypeUint64 : cType
    val cTypeSize : cType
    val cTypeSsize : cType
    val cTypeFloat : cType
    val cTypeDouble : cType
    val cStruct : cType list -> cType
    val symbolFromAddress : (unit -> Memory.voidStar) -> symbol
    val call : cType list -> cType -> symbol -> Memory.voidStar * Memory.voidStar -> unit
    val callwithAbi :
      abi -> cType list -> cType -> symbol -> Memory.voidStar * Memory.voidStar -> unit
    val cFunction :
      cType list -> cType -> (Memory.voidStar * Memory.voidStar -> unit) -> Memory.voidStar
    val cFunctionWithAbi :
      abi -> cType list -> cType -> (Memory.voidStar * Memory.voidStar -> unit) -> Memory.voidStar
  end
  (** Where Poly/ML 5.7 keeps the calling conventions. *)
  structure LibFFI : sig
    type abi = LowLevel.abi
    val abiDefault : abi
    val abiList : (string * abi) list
  end

  (** How values of a type pass to and from C. *)
  type 'a conversion
  (** The result of store frees whatever it allocated. *)
  val makeConversion :
    {ctype : LowLevel.cType, load : Memory.voidStar -> 'a,
     store : Memory.voidStar * 'a -> unit -> unit}
    -> 'a conversion
  val breakConversion :
    'a conversion
    -> {ctype : LowLevel.cType, load : Memory.voidStar -> 'a,
        store : Memory.voidStar * 'a -> unit -> unit}
  val cVoid : unit conversion
  val cPointer : Memory.voidStar conversion
  val cChar : char conversion
  val cUchar : Word8.word conversion
  val cString : string conversion
  val cByteArray : Word8Vector.vector conversion
  val cFloat : real conversion
  val cDouble : real conversion
  val cShort : int conversion
  val cUshort : int conversion
  val cInt8 : int conversion
  val cUint8 : int conversion
  val cInt16 : int conversion
  val cUint16 : int conversion
  val cInt : int conversion
  val cUint : int conversion
  val cLong : int conversion
  val cUlong : int conversion
  val cLonglong : int conversion
  val cUlonglong : int conversion
  val cInt32 : int conversion
  val cUint32 : int conversion
  val cInt64 : int conversion
  val cUint64 : int conversion
  val cSize : int conversion
  val cSsize : int conversion
  val cPtrdiff : int conversion
  val cIntptr : int conversion
  val cUintptr : int conversion
  val cIntLarge : LargeInt.int conversion
  val cUintLarge : LargeInt.int conversion
  val cLongLarge : LargeInt.int conversion
  val cUlongLarge : LargeInt.int conversion
  val cLonglongLarge : LargeInt.int conversion
  val cUlonglongLarge : LargeInt.int conversion
  val cInt32Large : LargeInt.int conversion
  val cUint32Large : LargeInt.int conversion
  val cInt64Large : LargeInt.int conversion
  val cUint64Large : LargeInt.int conversion
  val cSizeLarge : LargeInt.int conversion
  val cSsizeLarge : LargeInt.int conversion
  val cPtrdiffLarge : LargeInt.int conversion
  val cIntptrLarge : LargeInt.int conversion
  val cUintptrLarge : LargeInt.int conversion
  (** Passes NONE as the null pointer. *)
  val cOptionPtr : 'a conversion -> 'a option conversion
  (** A pointer through which C may write. *)
  val cStar : '_a conversion -> '_a ref conversion
  (** A pointer through which C only reads. *)
  val cConstStar : 'a conversion -> 'a conversion
  val cArrayPointer : '_a conversion -> '_a array conversion
  val cVectorPointer : 'a conversion -> 'a vector conversion
  val cVectorFixedSize : int * 'a conversion -> 'a vector conversion
  (** Keeps an argument's memory after the call returns. *)
  val permanent : 'a conversion -> 'a conversion
  (** A C struct of two fields. *)
  val cStruct2 : 'a conversion * 'b conversion -> ('a * 'b) conversion
  val cStruct3 : 'a conversion * 'b conversion * 'c conversion -> ('a * 'b * 'c) conversion
  val cStruct4 :
    'a conversion * 'b conversion * 'c conversion * 'd conversion -> ('a * 'b * 'c * 'd) conversion
  val cStruct5 :
    'a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion -> ('a * 'b * 'c
    * 'd * 'e) conversion
  val cStruct6 :
    'a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion * 'f conversion
    -> ('a * 'b * 'c * 'd * 'e * 'f) conversion
  val cStruct7 :
    'a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion * 'f conversion
    * 'g conversion -> ('a * 'b * 'c * 'd * 'e * 'f * 'g) conversion
  val cStruct8 :
    'a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion * 'f conversion
    * 'g conversion * 'h conversion -> ('a * 'b * 'c * 'd * 'e * 'f * 'g * 'h) conversion
  val cStruct9 :
    'a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion * 'f conversion
    * 'g conversion * 'h conversion * 'i conversion -> ('a * 'b * 'c * 'd * 'e * 'f * 'g * 'h
    * 'i) conversion
  val cStruct10 :
    'a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion * 'f conversion
    * 'g conversion * 'h conversion * 'i conversion * 'j conversion -> ('a * 'b * 'c * 'd * 'e * 'f
    * 'g * 'h * 'i * 'j) conversion
  val cStruct11 :
    'a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion * 'f conversion
    * 'g conversion * 'h conversion * 'i conversion * 'j conversion * 'k conversion -> ('a * 'b * 'c
    * 'd * 'e * 'f * 'g * 'h * 'i * 'j * 'k) conversion
  val cStruct12 :
    'a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion * 'f conversion
    * 'g conversion * 'h conversion * 'i conversion * 'j conversion * 'k conversion * 'l conversion
    -> ('a * 'b * 'c * 'd * 'e * 'f * 'g * 'h * 'i * 'j * 'k * 'l) conversion
  val cStruct13 :
    'a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion * 'f conversion
    * 'g conversion * 'h conversion * 'i conversion * 'j conversion * 'k conversion * 'l conversion
    * 'm conversion -> ('a * 'b * 'c * 'd * 'e * 'f * 'g * 'h * 'i * 'j * 'k * 'l * 'm) conversion
  val cStruct14 :
    'a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion * 'f conversion
    * 'g conversion * 'h conversion * 'i conversion * 'j conversion * 'k conversion * 'l conversion
    * 'm conversion * 'n conversion -> ('a * 'b * 'c * 'd * 'e * 'f * 'g * 'h * 'i * 'j * 'k * 'l
    * 'm * 'n) conversion
  val cStruct15 :
    'a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion * 'f conversion
    * 'g conversion * 'h conversion * 'i conversion * 'j conversion * 'k conversion * 'l conversion
    * 'm conversion * 'n conversion * 'o conversion -> ('a * 'b * 'c * 'd * 'e * 'f * 'g * 'h * 'i
    * 'j * 'k * 'l * 'm * 'n * 'o) conversion
  val cStruct16 :
    'a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion * 'f conversion
    * 'g conversion * 'h conversion * 'i conversion * 'j conversion * 'k conversion * 'l conversion
    * 'm conversion * 'n conversion * 'o conversion * 'p conversion -> ('a * 'b * 'c * 'd * 'e * 'f
    * 'g * 'h * 'i * 'j * 'k * 'l * 'm * 'n * 'o * 'p) conversion
  val cStruct17 :
    'a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion * 'f conversion
    * 'g conversion * 'h conversion * 'i conversion * 'j conversion * 'k conversion * 'l conversion
    * 'm conversion * 'n conversion * 'o conversion * 'p conversion * 'q conversion -> ('a * 'b * 'c
    * 'd * 'e * 'f * 'g * 'h * 'i * 'j * 'k * 'l * 'm * 'n * 'o * 'p * 'q) conversion
  val cStruct18 :
    'a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion * 'f conversion
    * 'g conversion * 'h conversion * 'i conversion * 'j conversion * 'k conversion * 'l conversion
    * 'm conversion * 'n conversion * 'o conversion * 'p conversion * 'q conversion * 'r conversion
    -> ('a * 'b * 'c * 'd * 'e * 'f * 'g * 'h * 'i * 'j * 'k * 'l * 'm * 'n * 'o * 'p * 'q
    * 'r) conversion
  val cStruct19 :
    'a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion * 'f conversion
    * 'g conversion * 'h conversion * 'i conversion * 'j conversion * 'k conversion * 'l conversion
    * 'm conversion * 'n conversion * 'o conversion * 'p conversion * 'q conversion * 'r conversion
    * 's conversion -> ('a * 'b * 'c * 'd * 'e * 'f * 'g * 'h * 'i * 'j * 'k * 'l * 'm * 'n * 'o
    * 'p * 'q * 'r * 's) conversion
  val cStruct20 :
    'a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion * 'f conversion
    * 'g conversion * 'h conversion * 'i conversion * 'j conversion * 'k conversion * 'l conversion
    * 'm conversion * 'n conversion * 'o conversion * 'p conversion * 'q conversion * 'r conversion
    * 's conversion * 't conversion -> ('a * 'b * 'c * 'd * 'e * 'f * 'g * 'h * 'i * 'j * 'k * 'l
    * 'm * 'n * 'o * 'p * 'q * 'r * 's * 't) conversion

  (** A C function of no arguments, as an ML function. *)
  val buildCall0 : symbol * unit * 'a conversion -> unit -> 'a
  (** A C function of one argument, as an ML function. *)
  val buildCall1 : symbol * 'a conversion * 'b conversion -> 'a -> 'b
  (** A C function of two arguments, as an ML function. *)
  val buildCall2 : symbol * ('a conversion * 'b conversion) * 'c conversion -> 'a * 'b -> 'c
  val buildCall3 :
    symbol * ('a conversion * 'b conversion * 'c conversion) * 'd conversion -> 'a * 'b * 'c -> 'd
  val buildCall4 :
    symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion) * 'e conversion -> 'a
    * 'b * 'c * 'd -> 'e
  val buildCall5 :
    symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion)
    * 'f conversion -> 'a * 'b * 'c * 'd * 'e -> 'f
  val buildCall6 :
    symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion
    * 'f conversion) * 'g conversion -> 'a * 'b * 'c * 'd * 'e * 'f -> 'g
  val buildCall7 :
    symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion
    * 'f conversion * 'g conversion) * 'h conversion -> 'a * 'b * 'c * 'd * 'e * 'f * 'g -> 'h
  val buildCall8 :
    symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion
    * 'f conversion * 'g conversion * 'h conversion) * 'i conversion -> 'a * 'b * 'c * 'd * 'e * 'f
    * 'g * 'h -> 'i
  val buildCall9 :
    symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion
    * 'f conversion * 'g conversion * 'h conversion * 'i conversion) * 'j conversion -> 'a * 'b * 'c
    * 'd * 'e * 'f * 'g * 'h * 'i -> 'j
  val buildCall10 :
    symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion
    * 'f conversion * 'g conversion * 'h conversion * 'i conversion * 'j conversion) * 'k conversion
    -> 'a * 'b * 'c * 'd * 'e * 'f * 'g * 'h * 'i * 'j -> 'k
  val buildCall11 :
    symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion
    * 'f conversion * 'g conversion * 'h conversion * 'i conversion * 'j conversion * 'k conversion)
    * 'l conversion -> 'a * 'b * 'c * 'd * 'e * 'f * 'g * 'h * 'i * 'j * 'k -> 'l
  val buildCall12 :
    symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion
    * 'f conversion * 'g conversion * 'h conversion * 'i conversion * 'j conversion * 'k conversion
    * 'l conversion) * 'm conversion -> 'a * 'b * 'c * 'd * 'e * 'f * 'g * 'h * 'i * 'j * 'k * 'l
    -> 'm
  val buildCall13 :
    symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion
    * 'f conversion * 'g conversion * 'h conversion * 'i conversion * 'j conversion * 'k conversion
    * 'l conversion * 'm conversion) * 'n conversion -> 'a * 'b * 'c * 'd * 'e * 'f * 'g * 'h * 'i
    * 'j * 'k * 'l * 'm -> 'n
  val buildCall14 :
    symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion
    * 'f conversion * 'g conversion * 'h conversion * 'i conversion * 'j conversion * 'k conversion
    * 'l conversion * 'm conversion * 'n conversion) * 'o conversion -> 'a * 'b * 'c * 'd * 'e * 'f
    * 'g * 'h * 'i * 'j * 'k * 'l * 'm * 'n -> 'o
  val buildCall0withAbi : LowLevel.abi * symbol * unit * 'a conversion -> unit -> 'a
  val buildCall1withAbi : LowLevel.abi * symbol * 'a conversion * 'b conversion -> 'a -> 'b
  val buildCall2withAbi :
    LowLevel.abi * symbol * ('a conversion * 'b conversion) * 'c conversion -> 'a * 'b -> 'c
  val buildCall3withAbi :
    LowLevel.abi * symbol * ('a conversion * 'b conversion * 'c conversion) * 'd conversion -> 'a
    * 'b * 'c -> 'd
  val buildCall4withAbi :
    LowLevel.abi * symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion)
    * 'e conversion -> 'a * 'b * 'c * 'd -> 'e
  val buildCall5withAbi :
    LowLevel.abi * symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion
    * 'e conversion) * 'f conversion -> 'a * 'b * 'c * 'd * 'e -> 'f
  val buildCall6withAbi :
    LowLevel.abi * symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion
    * 'e conversion * 'f conversion) * 'g conversion -> 'a * 'b * 'c * 'd * 'e * 'f -> 'g
  val buildCall7withAbi :
    LowLevel.abi * symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion
    * 'e conversion * 'f conversion * 'g conversion) * 'h conversion -> 'a * 'b * 'c * 'd * 'e * 'f
    * 'g -> 'h
  val buildCall8withAbi :
    LowLevel.abi * symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion
    * 'e conversion * 'f conversion * 'g conversion * 'h conversion) * 'i conversion -> 'a * 'b * 'c
    * 'd * 'e * 'f * 'g * 'h -> 'i
  val buildCall9withAbi :
    LowLevel.abi * symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion
    * 'e conversion * 'f conversion * 'g conversion * 'h conversion * 'i conversion) * 'j conversion
    -> 'a * 'b * 'c * 'd * 'e * 'f * 'g * 'h * 'i -> 'j
  val buildCall10withAbi :
    LowLevel.abi * symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion
    * 'e conversion * 'f conversion * 'g conversion * 'h conversion * 'i conversion * 'j conversion)
    * 'k conversion -> 'a * 'b * 'c * 'd * 'e * 'f * 'g * 'h * 'i * 'j -> 'k
  val buildCall11withAbi :
    LowLevel.abi * symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion
    * 'e conversion * 'f conversion * 'g conversion * 'h conversion * 'i conversion * 'j conversion
    * 'k conversion) * 'l conversion -> 'a * 'b * 'c * 'd * 'e * 'f * 'g * 'h * 'i * 'j * 'k -> 'l
  val buildCall12withAbi :
    LowLevel.abi * symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion
    * 'e conversion * 'f conversion * 'g conversion * 'h conversion * 'i conversion * 'j conversion
    * 'k conversion * 'l conversion) * 'm conversion -> 'a * 'b * 'c * 'd * 'e * 'f * 'g * 'h * 'i
    * 'j * 'k * 'l -> 'm
  val buildCall13withAbi :
    LowLevel.abi * symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion
    * 'e conversion * 'f conversion * 'g conversion * 'h conversion * 'i conversion * 'j conversion
    * 'k conversion * 'l conversion * 'm conversion) * 'n conversion -> 'a * 'b * 'c * 'd * 'e * 'f
    * 'g * 'h * 'i * 'j * 'k * 'l * 'm -> 'n
  val buildCall14withAbi :
    LowLevel.abi * symbol * ('a conversion * 'b conversion * 'c conversion * 'd conversion
    * 'e conversion * 'f conversion * 'g conversion * 'h conversion * 'i conversion * 'j conversion
    * 'k conversion * 'l conversion * 'm conversion * 'n conversion) * 'o conversion -> 'a * 'b * 'c
    * 'd * 'e * 'f * 'g * 'h * 'i * 'j * 'k * 'l * 'm * 'n -> 'o

  (** An ML function that C can call. *)
  type 'a closure
  val cFunction : ('a -> 'b) closure conversion
  (** Keeps a closure alive up to this point. *)
  val touchClosure : 'a closure -> unit
  val buildClosure0 : (unit -> 'a) * unit * 'a conversion -> (unit -> 'a) closure
  val buildClosure1 : ('a -> 'b) * 'a conversion * 'b conversion -> ('a -> 'b) closure
  val buildClosure2 :
    ('a * 'b -> 'c) * ('a conversion * 'b conversion) * 'c conversion -> ('a * 'b -> 'c) closure
  val buildClosure3 :
    ('a * 'b * 'c -> 'd) * ('a conversion * 'b conversion * 'c conversion) * 'd conversion -> ('a
    * 'b * 'c -> 'd) closure
  val buildClosure4 :
    ('a * 'b * 'c * 'd -> 'e) * ('a conversion * 'b conversion * 'c conversion * 'd conversion)
    * 'e conversion -> ('a * 'b * 'c * 'd -> 'e) closure
  val buildClosure5 :
    ('a * 'b * 'c * 'd * 'e -> 'f) * ('a conversion * 'b conversion * 'c conversion * 'd conversion
    * 'e conversion) * 'f conversion -> ('a * 'b * 'c * 'd * 'e -> 'f) closure
  val buildClosure6 :
    ('a * 'b * 'c * 'd * 'e * 'f -> 'g) * ('a conversion * 'b conversion * 'c conversion
    * 'd conversion * 'e conversion * 'f conversion) * 'g conversion -> ('a * 'b * 'c * 'd * 'e * 'f
    -> 'g) closure
  val buildClosure0withAbi :
    (unit -> 'a) * LowLevel.abi * unit * 'a conversion -> (unit -> 'a) closure
  val buildClosure1withAbi :
    ('a -> 'b) * LowLevel.abi * 'a conversion * 'b conversion -> ('a -> 'b) closure
  val buildClosure2withAbi :
    ('a * 'b -> 'c) * LowLevel.abi * ('a conversion * 'b conversion) * 'c conversion -> ('a * 'b
    -> 'c) closure
  val buildClosure3withAbi :
    ('a * 'b * 'c -> 'd) * LowLevel.abi * ('a conversion * 'b conversion * 'c conversion)
    * 'd conversion -> ('a * 'b * 'c -> 'd) closure
  val buildClosure4withAbi :
    ('a * 'b * 'c * 'd -> 'e) * LowLevel.abi * ('a conversion * 'b conversion * 'c conversion
    * 'd conversion) * 'e conversion -> ('a * 'b * 'c * 'd -> 'e) closure
  val buildClosure5withAbi :
    ('a * 'b * 'c * 'd * 'e -> 'f) * LowLevel.abi * ('a conversion * 'b conversion * 'c conversion
    * 'd conversion * 'e conversion) * 'f conversion -> ('a * 'b * 'c * 'd * 'e -> 'f) closure
  val buildClosure6withAbi :
    ('a * 'b * 'c * 'd * 'e * 'f -> 'g) * LowLevel.abi * ('a conversion * 'b conversion
    * 'c conversion * 'd conversion * 'e conversion * 'f conversion) * 'g conversion -> ('a * 'b
    * 'c * 'd * 'e * 'f -> 'g) closure
  val buildCallback0 : unit * 'a conversion -> (unit -> 'a) -> (unit -> 'a) closure
  val buildCallback1 : 'a conversion * 'b conversion -> ('a -> 'b) -> ('a -> 'b) closure
  val buildCallback2 :
    ('a conversion * 'b conversion) * 'c conversion -> ('a * 'b -> 'c) -> ('a * 'b -> 'c) closure
  val buildCallback3 :
    ('a conversion * 'b conversion * 'c conversion) * 'd conversion -> ('a * 'b * 'c -> 'd) -> ('a
    * 'b * 'c -> 'd) closure
  val buildCallback4 :
    ('a conversion * 'b conversion * 'c conversion * 'd conversion) * 'e conversion -> ('a * 'b * 'c
    * 'd -> 'e) -> ('a * 'b * 'c * 'd -> 'e) closure
  val buildCallback5 :
    ('a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion) * 'f conversion
    -> ('a * 'b * 'c * 'd * 'e -> 'f) -> ('a * 'b * 'c * 'd * 'e -> 'f) closure
  val buildCallback6 :
    ('a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion * 'f conversion)
    * 'g conversion -> ('a * 'b * 'c * 'd * 'e * 'f -> 'g) -> ('a * 'b * 'c * 'd * 'e * 'f
    -> 'g) closure
  val buildCallback0withAbi :
    LowLevel.abi * unit * 'a conversion -> (unit -> 'a) -> (unit -> 'a) closure
  val buildCallback1withAbi :
    LowLevel.abi * 'a conversion * 'b conversion -> ('a -> 'b) -> ('a -> 'b) closure
  val buildCallback2withAbi :
    LowLevel.abi * ('a conversion * 'b conversion) * 'c conversion -> ('a * 'b -> 'c) -> ('a * 'b
    -> 'c) closure
  val buildCallback3withAbi :
    LowLevel.abi * ('a conversion * 'b conversion * 'c conversion) * 'd conversion -> ('a * 'b * 'c
    -> 'd) -> ('a * 'b * 'c -> 'd) closure
  val buildCallback4withAbi :
    LowLevel.abi * ('a conversion * 'b conversion * 'c conversion * 'd conversion) * 'e conversion
    -> ('a * 'b * 'c * 'd -> 'e) -> ('a * 'b * 'c * 'd -> 'e) closure
  val buildCallback5withAbi :
    LowLevel.abi * ('a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion)
    * 'f conversion -> ('a * 'b * 'c * 'd * 'e -> 'f) -> ('a * 'b * 'c * 'd * 'e -> 'f) closure
  val buildCallback6withAbi :
    LowLevel.abi * ('a conversion * 'b conversion * 'c conversion * 'd conversion * 'e conversion
    * 'f conversion) * 'g conversion -> ('a * 'b * 'c * 'd * 'e * 'f -> 'g) -> ('a * 'b * 'c * 'd
    * 'e * 'f -> 'g) closure
end

structure Foreign : FOREIGN
