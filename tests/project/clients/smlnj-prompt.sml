(* A client of what SML/NJ's prompt binds. *)

val () = Control.Print.printDepth := 100
val () = Control.Print.out := {say = print, flush = fn () => TextIO.flushOut TextIO.stdOut}
val () = Control.polyEqWarn := false
val () = Control.MC.matchRedundantError := false
val () = Control.Elab.valueRestrictionTopWarn := false

fun build file =
  ( #set CM.Control.verbose false
  ; #set (CM.symval "DEBUG") (SOME 1)
  ; #set (CM.Anchor.anchor "app") (SOME "src")
  ; CM.make file andalso CM.stabilize true file )

fun files project : string list = map #file (getOpt (CM.sources NONE project, []))

val version : int list = #version_id Compiler.version
val target : string = Compiler.architecture ^ Backend.architecture
fun eval text : unit = Backend.Interact.useStream (TextIO.openString text)

fun force (Lazy.$ x) = x
val one : int = force (Lazy.$ 1)
val () = SMLofNJ.Internals.TDP.mode := false
