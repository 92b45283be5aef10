(* A client of what Poly/ML's prompt binds. *)

val shown : string = PolyML.makestring (PolyML.print [1, 2])
fun main () = print shown
fun build () = PolyML.export ("main", main)

datatype point = Point of int * int
val () =
  PolyML.addPrettyPrinter (fn _ => fn _ => fn Point (x, _) =>
    PolyML.PrettyBlock
      (2, false, [], [PolyML.PrettyString "point", PolyML.PrettyBreak (FixedInt.fromInt x, 0)]))

fun eval next =
  PolyML.compiler (next, [PolyML.Compiler.CPNameSpace PolyML.globalNameSpace]) ()

(* Name spaces and syntax trees mention each other. *)
fun declaredAt name : string option =
  case Option.map PolyML.NameSpace.Values.properties (#lookupVal PolyML.globalNameSpace name) of
    SOME (PolyML.PTdeclaredAt {file, ...} :: _) => SOME file
  | _ => NONE

(* Threads, tables and locks share their tags and mutexes. *)
val depth : int Universal.tag = Universal.tag ()
val table = UniversalArray.univArray 8
val lock = Thread.Mutex.mutex ()
fun work () =
  ( Thread.Thread.setLocal (depth, 1)
  ; ThreadLib.protect lock UniversalArray.update (table, depth, "depth", 1) )
fun start () = Thread.Thread.fork (work, [Thread.Thread.EnableBroadcastInterrupt true])
fun awaitCollection () = Thread.ConditionVar.wait (Weak.weakSignal, Weak.weakLock)

val names : int HashArray.hash = HashArray.hash 8
val once : string SingleAssignment.saref = SingleAssignment.saref ()
val letters : string list = SML90.explode "abc"

local
  open Foreign
  val libm = loadLibrary "libm.so.6"
in
  val frexp : real * int ref -> real =
    buildCall2 (getSymbol libm "frexp", (cDouble, cStar cInt), cDouble)
  val pair : (int * Memory.voidStar) conversion = cStruct2 (cInt, cPointer)
  val pairSize : word = #size (#ctype (breakConversion pair))
  fun lastError () : string = OS.errorMsg (Error.fromWord (Error.getLastError ()))
end
