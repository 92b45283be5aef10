(* The MLton structure. *)

functor MLtonMonoVector (Vector : MONO_VECTOR) = struct
  type elem = Vector.elem
  type t = Vector.vector

  fun fromPoly elements = Vector.fromList (Primitive.sequence_to_list elements)
  fun toPoly elements = vector (Vector.foldr op:: [] elements)
end

functor MLtonIO (type instream type outstream val openOut : string -> outstream) = struct
  type instream = instream
  type outstream = outstream

  fun mkstemps {prefix, suffix} =
    let val path = Primitive.file_make_unique (prefix, suffix) in (path, openOut path) end

  fun mkstemp prefix = mkstemps {prefix = prefix, suffix = ""}
  fun tempPrefix file = OSPath.concat (OSFileSys.temporaryDirectory (), file)
end

(* Whether a value is still in use is never known, so finalizers wait for the end of the program. *)
structure MLtonFinalizable = struct
  datatype 'a t = Object of {value : 'a, finalizers : ('a -> unit) list ref,
                             earlier : (unit -> unit) list ref}

  fun new x = Object {value = x, finalizers = ref [], earlier = ref []}
  fun touch _ = ()
  fun withValue (Object {value, ...}, f) = f value

  fun finalize (Object {value, finalizers, earlier}) =
    ( app (fn first => first ()) (!earlier before earlier := []);
      app (fn finalizer => finalizer value) (!finalizers before finalizers := []) )

  fun addFinalizer (object as Object {finalizers, ...}, finalizer) =
    (finalizers := finalizer :: !finalizers; AtExit.add (fn () => finalize object))

  fun finalizeBefore (first, Object {earlier, ...}) =
    earlier := (fn () => finalize first) :: !earlier
end

structure MLton = struct
  val debug = false
  val safe = true
  val isMLton = false

  val eq = Primitive.is_same

  (* Advice on memory, which the collector does not take. *)
  val share = ignore
  val shareAll = ignore

  structure GC = struct
    val collect = ignore
    val pack = ignore
    val unpack = ignore
    val setMessages = ignore
    val setSummary = ignore
  end

  local
    fun unfoldWith tabulate (count, initial, step) =
      let
        val state = ref initial
        fun element i = let val (x, next) = step (i, !state) in state := next; x end
        val result = tabulate (count, element)
      in
        (result, !state)
      end

    (* The elements must be set in order, and all of them before `done`. *)
    fun create count =
      let
        val elements = Array.array (count, Primitive.cast ())
        val (filled, finished) = (ref 0, ref false)
        fun sub i = if i < !filled then Array.sub (elements, i) else raise Subscript
        fun update (i, x) =
          if i > !filled orelse !finished then raise Subscript
          else (Array.update (elements, i, x); filled := Int.max (!filled, i + 1))
        fun done () =
          if !filled < count orelse !finished then raise Fail "Vector.create"
          else (finished := true; Array.vector elements)
      in
        {done = done, sub = sub, update = update}
      end
  in
    structure Array = struct
      val unfoldi = unfoldWith Array.tabulate
    end

    structure Vector = struct
      val unfoldi = unfoldWith Vector.tabulate
      val create = create
    end
  end

  structure Exn = struct
    fun addExnMessager describe = exnMessagers := describe :: !exnMessagers

    (* As in MLton when it keeps no history. *)
    fun history _ = []

    fun defaultTopLevelHandler exn =
      ( TextIO.output (TextIO.stdErr, "unhandled exception: " ^ exnMessage exn ^ "\n");
        OSProcess.exit OSProcess.failure )

    val topLevelHandler = defaultTopLevelHandler
  end

  structure ProcEnv = struct
    fun setenv {name, value} = Primitive.process_set_variable (name, value)
  end

  (* As in MLton when it is not profiling. *)
  structure Profile = struct
    structure Data = struct
      type t = unit ref

      fun malloc () = ref ()
      val equals = op =
      val free = ignore
      val write = ignore
    end

    val isOn = false
    fun withData (_, action) = action ()
  end

  structure Rusage = struct
    type t = {utime : Time.time, stime : Time.time}

    val measureGC = ignore

    fun rusage () =
      let
        fun times (user, system) = {utime = user, stime = system}
      in
        {self = times (Primitive.clock_usage false), children = times (Primitive.clock_usage true),
         gc = times (Time.zeroTime, Time.zeroTime)}
      end
  end

  structure BinIO = MLtonIO (BinIO)
  structure TextIO = MLtonIO (TextIO)
  structure CharVector = MLtonMonoVector (CharVector)
  structure Word8Vector = MLtonMonoVector (Word8Vector)
  structure Cont = MLtonCont
  structure Finalizable = MLtonFinalizable
  structure IntInf = MLtonIntInf
  structure Platform = MLtonPlatform
  structure Random = MLtonRandom
  structure Thread = MLtonThread
  structure Weak = WeakPointer

  structure Real = MLtonReal (Real)
  structure Real32 = MLtonReal (Real32)
  structure Real64 = Real
  structure LargeReal = Real

  structure Word = MLtonWord (Word)
  structure Word8 = MLtonWord (Word8)
  structure Word16 = MLtonWord (Word16)
  structure Word32 = MLtonWord (Word32)
  structure Word64 = MLtonWord (Word64)
  structure LargeWord = Word64
end
