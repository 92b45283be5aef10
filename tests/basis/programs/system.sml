structure F = OS.FileSys

fun write (path, text) =
  let val s = TextIO.openOut path in TextIO.output (s, text); TextIO.closeOut s end
fun entries stream = case F.readDir stream of SOME name => name :: entries stream | NONE => []

fun errorOf action =
  (ignore (action ()); "none") handle OS.SysErr (_, SOME error) => OS.errorName error

val () = (F.mkDir "tree"; write ("tree/leaf", "12345"))

val () = check "files" (fn () =>
  [F.isDir "tree", not (F.isDir "tree/leaf"), F.fileSize "tree/leaf" = 5,
   F.access ("tree/leaf", [F.A_READ, F.A_WRITE]), not (F.access ("tree/leaf", [F.A_EXEC])),
   not (F.access ("absent", [])), F.fileId "tree" = F.fileId "tree/.",
   F.compare (F.fileId "tree", F.fileId ".") <> EQUAL,
   (F.setTime ("tree/leaf", SOME (Time.fromSeconds 1000)); Time.toSeconds (F.modTime "tree/leaf"))
     = 1000,
   let val name = F.tmpName () in F.fileSize name = 0 before F.remove name end])

val () = check "errors" (fn () =>
  [errorOf (fn () => F.isDir "absent") = "noent", errorOf (fn () => F.mkDir "tree") = "exist",
   errorOf (fn () => F.rmDir "tree") = "notempty", errorOf (fn () => F.remove "tree") <> "none",
   errorOf (fn () => F.isDir "tree\000") = "inval", OS.syserror "no such name" = NONE,
   (F.chDir "absent"; false)
     handle OS.SysErr (text, error) =>
       error = OS.syserror "noent" andalso text = OS.errorMsg (valOf error)])

val () = check "directories" (fn () =>
  let
    val stream = F.openDir "tree"
    val start = F.getDir ()
  in
    [entries stream = ["leaf"], (F.rewindDir stream; entries stream = ["leaf"]),
     (F.closeDir stream; F.closeDir stream;
      raises (OS.SysErr ("", NONE)) (fn () => F.readDir stream)),
     (F.chDir "tree"; F.getDir () = start ^ "/tree" before F.chDir start)]
  end)

val () = check "links" (fn () =>
  [OS.Process.isSuccess (OS.Process.system "ln -s tree/leaf link"), F.isLink "link",
   not (F.isLink "tree"), F.readLink "link" = "tree/leaf", F.realPath "./link" = "tree/leaf",
   F.fullPath "" = F.getDir (), errorOf (fn () => F.readLink "tree") = "inval",
   (F.rename {old = "tree/leaf", new = "moved"}; errorOf (fn () => F.fullPath "link") = "noent")])

val () = check "processes" (fn () =>
  [OS.Process.isSuccess (OS.Process.system "exit 0"),
   not (OS.Process.isSuccess (OS.Process.system "exit 3")),
   OS.Process.getEnv "TZ" = SOME "EST5EDT,M3.2.0,M11.1.0", OS.Process.getEnv "NO SUCH NAME" = NONE,
   (OS.Process.sleep (Time.fromSeconds ~1); CommandLine.arguments () = [])])

val () = check "descriptors" (fn () =>
  let
    val (TextPrimIO.RD {ioDesc, close, ...}, _) =
      TextIO.StreamIO.getReader (TextIO.getInstream (TextIO.openIn "moved"))
    val descriptor = valOf ioDesc
    val request = OS.IO.pollIn (valOf (OS.IO.pollDesc descriptor))
    val ready = OS.IO.poll ([request], SOME Time.zeroTime)
  in
    [OS.IO.kind descriptor = OS.IO.Kind.file, OS.IO.pollToIODesc request = descriptor,
     map OS.IO.isIn ready = [true], map OS.IO.isOut ready = [false],
     map OS.IO.infoToPollDesc ready = [request],
     (close (); errorOf (fn () => OS.IO.kind descriptor) = "badf")]
  end)
