(* What happens when the program ends. The machine calls `run` if this structure was loaded. *)

structure AtExit = struct
  type registration = unit ref

  local
    (* Both are latest first. The program's own actions come before the closing of streams. *)
    val actions : (registration * (unit -> unit)) list ref = ref []
    val closers : (registration * (unit -> unit)) list ref = ref []
    val exiting = ref false

    (* An action is removed before it runs, because it may itself call exit. *)
    fun drain pending =
      case !pending of
        [] => ()
      | (_, action) :: rest => (pending := rest; action () handle _ => (); drain pending)
  in
    fun registration () : registration = ref ()
    fun add action = if !exiting then () else actions := (registration (), action) :: !actions
    fun register closer = closers := closer :: !closers
    fun forget key = closers := List.filter (fn (other, _) => other <> key) (!closers)
    fun run () = (exiting := true; drain actions; drain closers)
  end
end
