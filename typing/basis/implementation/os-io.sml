(* OS.IO. A descriptor is the system's number, and a set of events is a word. *)

structure OSIO = struct
  type iodesc = int
  type iodesc_kind = string
  type poll_desc = iodesc * word
  type poll_info = poll_desc * word

  val hash = Primitive.word_from_int
  val compare = Ordered.compare

  fun kind descriptor = #1 (Primitive.descriptor_status descriptor)

  structure Kind = struct
    val file = "file"
    val dir = "dir"
    val symlink = "symlink"
    val tty = "tty"
    val pipe = "pipe"
    val socket = "socket"
    val device = "device"
  end

  exception Poll

  fun pollDesc descriptor = SOME (descriptor, 0w0)
  fun pollToIODesc (descriptor, _) = descriptor
  fun infoToPollDesc (request, _) = request

  local
    val (input, output, priority) = (0w1, 0w2, 0w4)
    fun adding event (descriptor, events) = (descriptor, Primitive.word_or (events, event))
    fun has event (_, events) = Primitive.word_and (events, event) <> 0w0

    fun milliseconds NONE = ~1
      | milliseconds (SOME time) =
          let val count = (time + (999999 : Primitive.intinf)) div (1000000 : Primitive.intinf)
          in Int.max (0, Int.fromLarge count) handle Overflow => ~1 end
  in
    val pollIn = adding input
    val pollOut = adding output
    val pollPri = adding priority
    val isIn = has input
    val isOut = has output
    val isPri = has priority

    fun poll (requests, timeout) =
      List.filter (fn (_, events) => events <> 0w0)
        (ListPair.zip (requests, Primitive.descriptor_poll (requests, milliseconds timeout)))
  end
end
