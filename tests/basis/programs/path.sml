open OS.Path

fun table f rows = map (fn (argument, result) => f argument = result) rows

val () = check "arcs" (fn () =>
  table (#arcs o fromString) [("", []), ("/", [""]), ("x//y/", ["x", "", "y", ""])]
  @ table (toString o fromString) (map (fn path => (path, path)) ["", "/", "//x", "x/", "./x"])
  @ [raises Path (fn () => toString {isAbs = false, vol = "", arcs = ["", "x"]}),
     raises Path (fn () => toString {isAbs = true, vol = "c:", arcs = []}),
     raises InvalidArc (fn () => toString {isAbs = true, vol = "", arcs = ["x/y"]}),
     isRoot "/", not (isRoot "/x"), isRelative ""])

val () = check "parents" (fn () =>
  table getParent
    [("/", "/"), ("/x", "/"), ("x", "."), ("x/y", "x"), ("x/", "x/.."), ("x/.", "x/.."),
     ("..", "../.."), ("", "..")])

val () = check "files and extensions" (fn () =>
  table dir [("/x", "/"), ("x/y/", "x/y"), ("x", "")]
  @ table ext [("x.tar.gz", SOME "gz"), ("d/.rc", NONE), ("d.d/x", NONE), ("x.", NONE)]
  @ [base "d/x.y.z" = "d/x.y", file "d/x" = "x", joinBaseExt {base = "x", ext = SOME ""} = "x",
     joinDirFile {dir = "/", file = "x"} = "/x",
     raises InvalidArc (fn () => joinDirFile {dir = "d", file = "x/y"})])

val () = check "canonical paths" (fn () =>
  table mkCanonical [("", "."), ("/../x//y/.", "/x/y"), ("x/../../y", "../y"), ("x/..", ".")]
  @ [isCanonical "../x", not (isCanonical "x/")])

val () = check "combining" (fn () =>
  table concat [(("x/", "y"), "x/y"), (("", "y"), "y"), (("/", ".."), "/..")]
  @ table (fn (path, base) => mkRelative {path = path, relativeTo = base})
      [(("/x/y/", "/x/z"), "../y/"), (("/", "/x/y"), "../.."), (("/x", "/x/."), "."),
       (("y", "/"), "y")]
  @ [mkAbsolute {path = "../y", relativeTo = "/x/z"} = "/x/y",
     raises Path (fn () => concat ("x", "/y")),
     raises Path (fn () => mkAbsolute {path = "/x", relativeTo = "y"})])
