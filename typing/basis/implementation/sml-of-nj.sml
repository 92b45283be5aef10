(* The SMLofNJ structure. *)

structure SMLofNJ = struct
  structure Cont = SMLofNJCont

  structure Internals = struct
    structure CleanUp = struct
      datatype when = AtExportML | AtExportFn | AtExit | AtInit | AtInitFn
      val atAll = [AtExportML, AtExportFn, AtExit, AtInit, AtInitFn]

      val cleaners : (string * (when list * (when -> unit))) list ref = ref []

      fun removeCleaner name =
        let val (named, others) = List.partition (fn (other, _) => other = name) (!cleaners)
        in cleaners := others; case named of (_, cleaner) :: _ => SOME cleaner | [] => NONE end

      fun addCleaner (name, occasions, action) =
        removeCleaner name before cleaners := (name, (occasions, action)) :: !cleaners

      fun clean occasion =
        let
          fun run (_, (occasions, action)) =
            if List.exists (fn other => other = occasion) occasions
            then action occasion handle _ => ()
            else ()
          val isStart = occasion = AtInit orelse occasion = AtInitFn
        in
          app run (if isStart then rev (!cleaners) else !cleaners)
        end

      val () = AtExit.add (fn () => clean AtExit)
    end

    (* These are advice, which the collector does not take. *)
    structure GC = struct
      val doGC = ignore
      val messages = ignore
    end
  end

  structure SysInfo = struct
    exception UNKNOWN
    datatype os_kind = UNIX | WIN32 | MACOS | OS2 | BEOS

    fun getOSKind () = UNIX
    val getOSName = Host.system
    val getOSVersion = Host.release
    val getArchName = Host.processor
    val getHostArch = Host.processor
    val getTargetArch = Host.processor
    fun getArchSize () = 64
    val getHostSize = getArchSize
    fun hasSoftwarePolling () = false
    fun hasMultiprocessing () = false
  end

  structure Weak = struct
    type 'a weak = 'a WeakPointer.t
    type weak' = unit weak

    val weak = WeakPointer.new
    val strong = WeakPointer.get
    fun weak' x : weak' = Primitive.cast (weak x)
    fun strong' pointer = isSome (strong pointer)
  end

  structure Susp = struct
    datatype 'a state = Delayed of unit -> 'a | Forced of 'a
    type 'a susp = 'a state ref

    fun delay compute = ref (Delayed compute)

    fun force (ref (Forced x)) = x
      | force (cell as ref (Delayed compute)) = let val x = compute () in cell := Forced x; x end
  end

  local
    val shifted = ref 0
  in
    val getCmdName = CommandLine.name
    val getAllArgs = CommandLine.arguments
    fun getArgs () = List.drop (getAllArgs (), !shifted)
    fun shiftArgs () = if null (getArgs ()) then () else shifted := !shifted + 1
  end

  datatype 'a frag = QUOTE of string | ANTIQUOTE of 'a

  (* As in SML/NJ when it does not track exceptions. *)
  fun exnHistory _ = []
end
