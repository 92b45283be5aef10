(* The settings of the SML/NJ compiler, in versions 110.79 and 110.99 together. Most of those that
   serve only to debug the compiler are left out. *)

structure Control : sig
  (** How the prompt shows results. *)
  structure Print : sig
    (** How deeply a value is shown before # stands for the rest. *)
    val printDepth : int ref
    (** How many elements of a list are shown. *)
    val printLength : int ref
    (** How many characters of a string are shown. *)
    val stringDepth : int ref
    (** How many digits of an IntInf.int are shown. *)
    val intinfDepth : int ref
    (** How deeply signatures are shown. *)
    val signatures : int ref
    val linewidth : int ref
    (** Whether cycles through references are detected. *)
    val printLoop : bool ref
    (** Whether open lists what it binds. *)
    val printOpens : bool ref
    (** Where the compiler's messages go. *)
    val out : {say : string -> unit, flush : unit -> unit} ref
    val say : string -> unit
    val flush : unit -> unit
  end
  (** What the compiler says about patterns. *)
  structure MC : sig
    val matchNonExhaustiveWarn : bool ref
    val matchNonExhaustiveError : bool ref
    val matchRedundantWarn : bool ref
    val matchRedundantError : bool ref
    val bindNonExhaustiveWarn : bool ref
    val bindNonExhaustiveError : bool ref
    val bindNoVariableWarn : bool ref
    val printArgs : bool ref
    val printRet : bool ref
    val debugging : bool ref
  end
  (** What the type checker says. *)
  structure Elab : sig
    val unusedWarn : bool ref
    val multDefWarn : bool ref
    val shareDefError : bool ref
    val valueRestrictionLocalWarn : bool ref
    val valueRestrictionTopWarn : bool ref
    val showTypeErrorCulprits : bool ref
    val instantiateSigs : bool ref
    val internals : bool ref
    val markabsyn : bool ref
    val printAbsyn : bool ref
  end
  structure FLINT : sig
    val phases : string list ref
    val print : bool ref
    val printPhases : bool ref
    val check : bool ref
    val specialize : bool ref
    val inlineThreshold : int ref
    val unrollThreshold : int ref
    val maxargs : int ref
  end
  structure CG : sig
    val cpsopt : string list ref
    val rounds : int ref
    val bodysize : int ref
    val reducemore : int ref
    val closureStrategy : int ref
    val betaexpand : bool ref
    val unroll : bool ref
    val printit : bool ref
  end
  (** The settings of the code generator, by name. *)
  structure MLRISC : sig
    val flag : string -> bool ref
    val int : string -> int ref
    val getFlag : string -> bool ref
    val getInt : string -> int ref
  end
  (** Inlining across compilation units. *)
  structure LambdaSplitting : sig
    datatype globalsetting = Off | Default of int option
    type localsetting = int option option
    val UseDefault : localsetting
    val Suggest : int option -> localsetting
    val get : unit -> int option
    val get' : localsetting -> int option
    val set : globalsetting -> unit
    val parse : string -> globalsetting option
    val show : globalsetting -> string
  end
  val primaryPrompt : string ref
  val secondaryPrompt : string ref
  val printWarnings : bool ref
  (** Whether a use of polymorphic equality draws a warning. *)
  val polyEqWarn : bool ref
  (** Whether lazy is a keyword. *)
  val lazysml : bool ref
  (** Whether backquotes delimit quotations. *)
  val quotation : bool ref
  val overloadKW : bool ref
  (** Turns the syntax of Successor ML on or off. *)
  val setSuccML : bool -> unit
  val succML : bool ref
  (** Whether an exception records where it has been raised. *)
  val trackExn : bool ref
  (** Whether code is instrumented for back traces and coverage. *)
  val tdp_instrument : bool ref
  val progressMsgs : bool ref
  val debugging : bool ref
  val interp : bool ref
  val indexing : bool ref
  val instSigs : bool ref
  val printAst : bool ref
  val printAbsyn : bool ref
  val astInternals : bool ref
  val preserveLvarNames : bool ref
  val saveit : bool ref
  val saveAbsyn : bool ref
  val saveLambda : bool ref
  val saveConvert : bool ref
  val saveCPSopt : bool ref
  val saveClosure : bool ref
end
