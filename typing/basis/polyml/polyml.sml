(* The structure through which a program reaches the Poly/ML compiler and run-time system. *)

structure PolyML : sig
  (** Prints a value as the prompt would, and gives it back. *)
  val print : 'a -> 'a
  (** A value as the prompt would show it. *)
  val makestring : 'a -> string
  (** Sets how deeply the prompt shows values; 0 silences it. *)
  val print_depth : int -> unit
  val error_depth : int -> unit
  val line_length : int -> unit
  (** Sets whether the prompt reports the time that each declaration takes. *)
  val timing : bool -> unit

  (** Evaluates a file. *)
  val use : string -> unit
  (** Builds a module from the file or directory of its name, and likewise those that it needs. *)
  val make : string -> unit
  (** The endings that use and make try on a file's name. *)
  val suffixes : string list ref
  val getUseFileName : unit -> string option
  val loadModule : string -> unit
  (** Writes an object file whose program is the function. *)
  val export : string * (unit -> 'a) -> unit
  val exportPortable : string * (unit -> 'a) -> unit
  (** Has the function run whenever an exported program starts. *)
  val onEntry : (unit -> unit) -> unit
  (** The main function of poly itself. *)
  val rootFunction : unit -> unit
  (** Runs the prompt. *)
  val shell : unit -> unit

  (** Whether two values are the same object in memory. *)
  val pointerEq : 'a * 'a -> bool
  val fullGC : unit -> unit
  (** Merges the equal immutable objects that a value reaches. *)
  val shareCommonData : 'a -> unit
  (** How many words a value reaches. *)
  val objSize : 'a -> int
  val showSize : 'a -> int
  val objProfile : 'a -> int
  val architecture : unit -> string
  val rtsVersion : unit -> int
  val rtsArgumentHelp : unit -> string
  structure IntInf : sig
    val gcd : LargeInt.int * LargeInt.int -> LargeInt.int
    val lcm : LargeInt.int * LargeInt.int -> LargeInt.int
  end

  type location =
    {file : string, startLine : int, startPosition : int, endLine : int, endPosition : int}
  (** The place of this call in the source. *)
  val sourceLocation : unit -> location
  val exceptionLocation : exn -> location option
  val raiseWithLocation : exn * location -> 'a
  val exception_trace : (unit -> 'a) -> 'a
  structure Exception : sig
    (** Where the exception was raised. *)
    val exceptionLocation : exn -> location option
    val raiseWithLocation : exn * location -> 'a
    (** Raises an exception again, keeping its location. *)
    val reraise : exn -> 'a
    val exception_trace : (unit -> 'a) -> 'a
    val traceException : (unit -> 'a) * (string list * exn -> 'a) -> 'a
  end

  datatype context = ContextLocation of location | ContextProperty of string * string
  (** A block has an indentation, and says whether its breaks are all taken together. *)
  datatype pretty =
      PrettyString of string | PrettyStringWithWidth of string * int
    | PrettyBreak of int * int | PrettyLineBreak
    | PrettyBlock of int * bool * context list * pretty list
  (** Sets how the prompt shows a type, given the depth and the printers of its arguments. *)
  val addPrettyPrinter : (int -> 'a -> 'b -> pretty) -> unit
  (** The layout of a value, to a depth. *)
  val prettyRepresentation : 'a * int -> pretty
  (** Writes a layout in lines of this width. *)
  val prettyPrint : (string -> unit) * int -> pretty -> unit
  val prettyPrintWithIDEMarkup : (string -> unit) * int -> pretty -> unit
  val prettyMarkup :
    (context list -> unit) * (context list -> unit) -> (string -> unit) * int -> pretty -> unit

  (** The compiler's intermediate code. *)
  structure CodeTree : sig
    type codetree
    type codeBinding
    type machineWord
    val genCode : codetree * int -> unit -> codetree
    val evalue : codetree -> machineWord option
    val pretty : codetree -> pretty
    val mkConstant : machineWord -> codetree
    val mkLoadLocal : int -> codetree
    val mkLoadArgument : int -> codetree
    val mkLoadClosure : int -> codetree
    val mkTuple : codetree list -> codetree
    val mkInd : int * codetree -> codetree
    val mkFunction : codetree * int * string * codetree list * int -> codetree
    val mkInlineFunction : codetree * int * string * codetree list * int -> codetree
    val mkCall : codetree * codetree list -> codetree
    val mkIf : codetree * codetree * codetree -> codetree
    val mkWhile : codetree * codetree -> codetree
    val mkBeginLoop : codetree * (int * codetree) list -> codetree
    val mkLoop : codetree list -> codetree
    val mkRaise : codetree -> codetree
    val mkHandle : codetree * codetree * int -> codetree
    val mkDec : int * codetree -> codeBinding
    val mkMutualDecs : (int * codetree) list -> codeBinding
    val mkNullDec : codetree -> codeBinding
    val mkEnv : codeBinding list * codetree -> codetree
  end

  (** The compiler's environments. *)
  structure NameSpace : sig
    (* The real types are mutually recursive across structures. Naming them here first lets an
       SML '97 signature say so. *)
    type valueVal
    type typeVal
    type fixityVal
    type structureVal
    type signatureVal
    type functorVal
    type ptProperties
    type nameSpace =
      {lookupVal : string -> valueVal option, enterVal : string * valueVal -> unit,
       allVal : unit -> (string * valueVal) list,
       lookupType : string -> typeVal option, enterType : string * typeVal -> unit,
       allType : unit -> (string * typeVal) list,
       lookupFix : string -> fixityVal option, enterFix : string * fixityVal -> unit,
       allFix : unit -> (string * fixityVal) list,
       lookupStruct : string -> structureVal option, enterStruct : string * structureVal -> unit,
       allStruct : unit -> (string * structureVal) list,
       lookupSig : string -> signatureVal option, enterSig : string * signatureVal -> unit,
       allSig : unit -> (string * signatureVal) list,
       lookupFunct : string -> functorVal option, enterFunct : string * functorVal -> unit,
       allFunct : unit -> (string * functorVal) list}
    structure Values : sig
      type value = valueVal
      type typeExpression
      val name : value -> string
      val typeof : value -> typeExpression
      val isConstructor : value -> bool
      val isException : value -> bool
      val print : value * int -> pretty
      val printWithType : value * int * nameSpace option -> pretty
      val printType : typeExpression * int * nameSpace option -> pretty
      val code : value -> CodeTree.codetree
      val properties : value -> ptProperties list
    end
    structure TypeConstrs : sig
      type typeConstr = typeVal
      val name : typeConstr -> string
      val print : typeConstr * int * nameSpace option -> pretty
      val properties : typeConstr -> ptProperties list
    end
    structure Infixes : sig
      type fixity = fixityVal
      val name : fixity -> string
      val print : fixity -> pretty
    end
    structure Structures : sig
      type structureVal = structureVal
      val name : structureVal -> string
      val contents : structureVal -> nameSpace
      val print : structureVal * int * nameSpace option -> pretty
      val code : structureVal -> CodeTree.codetree
      val properties : structureVal -> ptProperties list
    end
    structure Signatures : sig
      type signatureVal = signatureVal
      val name : signatureVal -> string
      val print : signatureVal * int * nameSpace option -> pretty
      val properties : signatureVal -> ptProperties list
    end
    structure Functors : sig
      type functorVal = functorVal
      val name : functorVal -> string
      val print : functorVal * int * nameSpace option -> pretty
      val code : functorVal -> CodeTree.codetree
      val properties : functorVal -> ptProperties list
    end
  end
  (** The environment of the prompt. *)
  val globalNameSpace : NameSpace.nameSpace

  (** What the compiler knows about a node of the syntax tree. *)
  datatype ptProperties =
      PTparent of unit -> location * ptProperties list
    | PTfirstChild of unit -> location * ptProperties list
    | PTnextSibling of unit -> location * ptProperties list
    | PTpreviousSibling of unit -> location * ptProperties list
    | PTdeclaredAt of location | PTopenedAt of location | PTstructureAt of location
    | PTreferences of bool * location list | PTdefId of int | PTrefId of int
    | PTtype of NameSpace.Values.typeExpression | PTprint of int -> pretty
    | PTcompletions of string list | PTbreakPoint of bool ref
  sharing type ptProperties = NameSpace.ptProperties
  type parseTree = location * ptProperties list

  structure Compiler : sig
    val compilerVersion : string
    val compilerVersionNumber : int
    datatype compilerParameters =
        CPFileName of string | CPLineNo of unit -> int | CPLineOffset of unit -> int
      | CPNameSpace of NameSpace.nameSpace | CPBindingSeq of unit -> int
      | CPOutStream of string -> unit | CPPrintStream of string -> unit
      | CPPrintDepth of unit -> int | CPErrorDepth of int | CPLineLength of int
      | CPPrintInAlphabeticalOrder of bool
      | CPProfiling of int | CPAllocationProfiling of int | CPTiming of bool | CPDebug of bool
      | CPErrorMessageProc of
          {message : pretty, hard : bool, location : location, context : pretty option} -> unit
      | CPDebuggerFunction of
          int * NameSpace.valueVal * int * string * string * NameSpace.nameSpace -> unit
      | CPRootTree of
          {parent : (unit -> parseTree) option, previous : (unit -> parseTree) option,
           next : (unit -> parseTree) option}
      | CPResultFun of
          {values : (string * NameSpace.valueVal) list,
           types : (string * NameSpace.typeVal) list,
           fixes : (string * NameSpace.fixityVal) list,
           structures : (string * NameSpace.structureVal) list,
           signatures : (string * NameSpace.signatureVal) list,
           functors : (string * NameSpace.functorVal) list}
          -> unit
      | CPCompilerResultFun of
          parseTree option
          * (unit
             -> {values : (string * NameSpace.valueVal) list,
                 types : (string * NameSpace.typeVal) list,
                 fixes : (string * NameSpace.fixityVal) list,
                 structures : (string * NameSpace.structureVal) list,
                 signatures : (string * NameSpace.signatureVal) list,
                 functors : (string * NameSpace.functorVal) list}) option
          -> unit -> unit
    val prompt1 : string ref
    val prompt2 : string ref
    val printDepth : int ref
    val errorDepth : int ref
    val lineLength : int ref
    val printInAlphabeticalOrder : bool ref
    val timing : bool ref
    (** Whether an identifier that is never used draws a warning. *)
    val reportUnreferencedIds : bool ref
    val reportExhaustiveHandlers : bool ref
    val reportDiscardFunction : bool ref
    val reportDiscardNonUnit : bool ref
    val narrowOverloadFlexRecord : bool ref
    (** Whether code is compiled for the debugger. *)
    val debug : bool ref
    val allocationProfiling : bool ref
    val createPrintFunctions : bool ref
    val inlineFunctors : bool ref
    val maxInlineSize : int ref
    val lowlevelOptimise : bool ref
    val traceCompiler : bool ref
    val compilerDebug : int ref
    val parsetree : bool ref
    val codetree : bool ref
    val codetreeAfterOpt : bool ref
    val icode : bool ref
    val assemblyCode : bool ref
    val valueNames : unit -> string list
    val typeNames : unit -> string list
    val fixityNames : unit -> string list
    val structureNames : unit -> string list
    val signatureNames : unit -> string list
    val functorNames : unit -> string list
    val forgetValue : string -> unit
    val forgetType : string -> unit
    val forgetFixity : string -> unit
    val forgetStructure : string -> unit
    val forgetSignature : string -> unit
    val forgetFunctor : string -> unit
  end
  (** Compiles one top-level declaration from the characters; the result runs it. *)
  val compiler : (unit -> char option) * Compiler.compilerParameters list -> unit -> unit
  structure IDEInterface : sig
    val runIDEProtocol : unit -> unit
    val parseTree : (string * parseTree list) ref
  end

  (** Saving the heap, or some modules, in a file. *)
  structure SaveState : sig
    val saveState : string -> unit
    val loadState : string -> unit
    (** Saves only what is newer than the states up to this depth. *)
    val saveChild : string * int -> unit
    val loadHierarchy : string list -> unit
    val showHierarchy : unit -> string list
    val showParent : string -> string option
    val renameParent : {child : string, newParent : string} -> unit
    val saveModule :
      string
      * {structs : string list, sigs : string list, functors : string list,
         onStartup : (unit -> unit) option}
      -> unit
    val loadModule : string -> unit
    val saveModuleBasic : string * Universal.universal list -> unit
    val loadModuleBasic : string -> Universal.universal list
    structure Tags : sig
      val valueTag : (string * NameSpace.valueVal) Universal.tag
      val typeTag : (string * NameSpace.typeVal) Universal.tag
      val fixityTag : (string * NameSpace.fixityVal) Universal.tag
      val structureTag : (string * NameSpace.structureVal) Universal.tag
      val signatureTag : (string * NameSpace.signatureVal) Universal.tag
      val functorTag : (string * NameSpace.functorVal) Universal.tag
      val startupTag : (unit -> unit) Universal.tag
    end
  end

  structure Profiling : sig
    datatype profileMode =
        ProfileTime | ProfileTimeThisThread | ProfileAllocations | ProfileLongIntEmulation
      | ProfileMutexContention
    (** Applies the function, and prints the counts. *)
    val profile : profileMode -> ('a -> 'b) -> 'a -> 'b
    val profileStream : ((int * string) list -> unit) -> profileMode -> ('a -> 'b) -> 'a -> 'b
    datatype profileDataMode = ProfileLiveData | ProfileLiveMutableData
    val profileData : profileDataMode -> unit
    val profileDataStream : ((int * string) list -> unit) -> profileDataMode -> unit
  end
  structure Statistics : sig
    datatype gcState =
      MLCode | MinorGC of int | MajorGC of int | GCSharing of int | OtherState of int
    (** As in Poly/ML 5.9; 5.7 has fewer fields, and its sizes are of type int. *)
    type statistics =
      {threadsTotal : int, threadsInML : int, threadsWaitIO : int, threadsWaitMutex : int,
       threadsWaitCondVar : int, threadsWaitSignal : int,
       gcFullGCs : int, gcPartialGCs : int, gcSharePasses : int, gcState : gcState,
       sizeHeap : LargeInt.int, sizeHeapFreeLastGC : LargeInt.int,
       sizeHeapFreeLastFullGC : LargeInt.int, sizeAllocation : LargeInt.int,
       sizeAllocationFree : LargeInt.int, sizeCode : LargeInt.int, sizeStacks : LargeInt.int,
       timeGCUser : Time.time, timeGCSystem : Time.time, timeGCReal : Time.time,
       timeNonGCUser : Time.time, timeNonGCSystem : Time.time, timeNonGCReal : Time.time,
       userCounters : int vector}
    val getLocalStats : unit -> statistics
    (** The statistics of the process with this id. *)
    val getRemoteStats : int -> statistics
    val numUserCounters : unit -> int
    val setUserCounter : int * int -> unit
  end

  (** The commands of the debugger. *)
  structure Debug : sig
    val breakAt : string * int -> unit
    val clearAt : string * int -> unit
    val breakIn : string -> unit
    val clearIn : string -> unit
    val breakEx : exn -> unit
    val clearEx : exn -> unit
    val trace : bool -> unit
    val continue : unit -> unit
    val continueWithEx : exn -> unit
    val step : unit -> unit
    val stepOver : unit -> unit
    val stepOut : unit -> unit
    val up : unit -> unit
    val down : unit -> unit
    val stack : unit -> unit
    val locals : unit -> unit
    val variables : unit -> unit
    val dump : unit -> unit
  end
  (** The hooks on which a debugger is built. *)
  structure DebuggerInterface : sig
    type debugState
    val debugState : Thread.Thread.thread -> debugState list
    val debugLocation : debugState -> location
    val debugFunction : debugState -> string
    val debugFunctionArg : debugState -> NameSpace.valueVal
    val debugFunctionResult : debugState -> NameSpace.valueVal
    val debugNameSpace : debugState -> NameSpace.nameSpace
    val debugLocalNameSpace : debugState -> NameSpace.nameSpace
    val setOnEntry : (string * location -> unit) option -> unit
    val setOnExit : (string * location -> unit) option -> unit
    val setOnExitException : (string * location -> exn -> unit) option -> unit
    val setOnBreakPoint : (location * bool ref -> unit) option -> unit
  end
end
