(* A client of SML/NJ's pretty-printing library. *)

(* A stream has the types of its token and its device. *)
structure Plain = PPStreamFn (structure Token = StringToken structure Device = SimpleTextIODev)
val device = SimpleTextIODev.openDev {dst = TextIO.stdOut, wid = 40}
val stream = Plain.openStream device
val () = (Plain.openHVBox stream (Plain.Rel 2); Plain.pushStyle (stream, ()))
val () = (Plain.token stream "hello"; Plain.popStyle stream; Plain.closeBox stream)

(* The other functors keep the types of the stream that they wrap. *)
structure Logged = PPDebugFn (Plain)
structure Layout = PPDescFn (Logged)
val pair = Layout.hovBox (Plain.Abs 1, [Layout.token "a", Layout.space 1, Layout.string "b"])
val () = Layout.description (stream, Layout.hBox [pair, Layout.control SimpleTextIODev.flush])
val () = Layout.PPS.closeStream stream

val () = TextIOPP.closeStream (TextIOPP.openStream device)

val terminal = ANSITermPP.openOut {dst = TextIO.stdOut, wid = 40}
val () = ANSITermPP.token terminal (ANSITermPP.Tok.token ([ANSITerm.FG ANSITerm.Red], "red"))
val wasStyled : bool = ANSITermDev.styleMode (ANSITermPP.getDevice terminal, NONE)
