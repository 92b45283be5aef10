(* Functors that pick, from a value for each width, the one for a C type on amd64 Linux. *)

signature CHOOSE_INTN_ARG = sig
  type 'a t
  val fInt8 : Int8.int t
  val fInt16 : Int16.int t
  val fInt32 : Int32.int t
  val fInt64 : Int64.int t
end

functor C_SChar_ChooseIntN (A : CHOOSE_INTN_ARG) : sig val f : C_SChar.t A.t end
functor C_SShort_ChooseIntN (A : CHOOSE_INTN_ARG) : sig val f : C_SShort.t A.t end
functor C_SInt_ChooseIntN (A : CHOOSE_INTN_ARG) : sig val f : C_SInt.t A.t end
functor C_SLong_ChooseIntN (A : CHOOSE_INTN_ARG) : sig val f : C_SLong.t A.t end
functor C_SLongLong_ChooseIntN (A : CHOOSE_INTN_ARG) : sig val f : C_SLongLong.t A.t end
functor C_Ptrdiff_ChooseIntN (A : CHOOSE_INTN_ARG) : sig val f : C_Ptrdiff.t A.t end
functor C_Intmax_ChooseIntN (A : CHOOSE_INTN_ARG) : sig val f : C_Intmax.t A.t end
functor C_Intptr_ChooseIntN (A : CHOOSE_INTN_ARG) : sig val f : C_Intptr.t A.t end

signature CHOOSE_WORDN_ARG = sig
  type 'a t
  val fWord8 : Word8.word t
  val fWord16 : Word16.word t
  val fWord32 : Word32.word t
  val fWord64 : Word64.word t
end

functor C_UChar_ChooseWordN (A : CHOOSE_WORDN_ARG) : sig val f : C_UChar.t A.t end
functor C_UShort_ChooseWordN (A : CHOOSE_WORDN_ARG) : sig val f : C_UShort.t A.t end
functor C_UInt_ChooseWordN (A : CHOOSE_WORDN_ARG) : sig val f : C_UInt.t A.t end
functor C_ULong_ChooseWordN (A : CHOOSE_WORDN_ARG) : sig val f : C_ULong.t A.t end
functor C_ULongLong_ChooseWordN (A : CHOOSE_WORDN_ARG) : sig val f : C_ULongLong.t A.t end
functor C_Size_ChooseWordN (A : CHOOSE_WORDN_ARG) : sig val f : C_Size.t A.t end
functor C_UIntmax_ChooseWordN (A : CHOOSE_WORDN_ARG) : sig val f : C_UIntmax.t A.t end
functor C_UIntptr_ChooseWordN (A : CHOOSE_WORDN_ARG) : sig val f : C_UIntptr.t A.t end

signature CHOOSE_REALN_ARG = sig
  type 'a t
  val fReal32 : Real32.real t
  val fReal64 : Real64.real t
end

functor C_Float_ChooseRealN (A : CHOOSE_REALN_ARG) : sig val f : C_Float.t A.t end
functor C_Double_ChooseRealN (A : CHOOSE_REALN_ARG) : sig val f : C_Double.t A.t end
