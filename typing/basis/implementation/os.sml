(* The OS structure, OS.Process and CommandLine. A system error is an errno. *)

structure OS = struct
  structure FileSys = OSFileSys
  structure IO = OSIO
  structure Path = OSPath
  structure Process = OSProcess

  type syserror = int
  exception SysErr = Primitive.SysErr

  val errorMsg = Primitive.error_message

  local
    val unnamed = "error"
    fun known test = List.find test (Primitive.error_names ())
  in
    fun errorName error =
      case known (fn (other, _) => other = error) of
        SOME (_, name) => name
      | NONE => unnamed ^ Int.toString error

    fun syserror name =
      case known (fn (_, other) => other = name) of
        SOME (error, _) => SOME error
      | NONE =>
          if String.isPrefix unnamed name then
            Option.mapPartial (Option.filter (fn error => errorName error = name))
              (Int.fromString (String.extract (name, size unnamed, NONE)) handle Overflow => NONE)
          else NONE
  end
end

structure OSProcess = struct
  type status = Primitive.status

  val success = 0
  val failure = 1
  fun isSuccess status = status = success

  val system = Primitive.process_run
  val getEnv = Primitive.process_variable
  val atExit = AtExit.add
  val terminate = Primitive.process_exit
  fun exit status = (AtExit.run (); terminate status)
  val sleep = Primitive.clock_sleep
end

structure CommandLine = struct
  fun name () = hd (Primitive.process_command_line ())
  fun arguments () = tl (Primitive.process_command_line ())
end
