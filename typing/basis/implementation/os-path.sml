(* OS.Path, for the syntax of Unix: there are no volumes, and a slash separates arcs. *)

structure OSPath = struct
  exception Path
  exception InvalidArc

  val parentArc = ".."
  val currentArc = "."

  fun isAbsolute path = String.isPrefix "/" path
  fun isRelative path = not (isAbsolute path)
  fun isRoot path = path = "/"
  fun validVolume {isAbs = _, vol} = vol = ""
  fun getVolume _ = ""
  fun fromUnixPath path = path
  fun toUnixPath path = path

  local
    fun isSlash c = c = #"/"
    fun checkArc arc = if Char.contains arc #"/" then raise InvalidArc else ()

    fun arcsOf "" = []
      | arcsOf path =
          let val fields = String.fields isSlash path
          in if isAbsolute path then tl fields else fields end

    fun join (absolute, arcs) = (if absolute then "/" else "") ^ String.concatWith "/" arcs

    fun canonicalArcs path =
      let
        fun step ("", kept) = kept
          | step (".", kept) = kept
          | step ("..", []) = if isAbsolute path then [] else [".."]
          | step ("..", kept as last :: earlier) = if last = ".." then ".." :: kept else earlier
          | step (arc, kept) = arc :: kept
      in
        rev (foldl step [] (arcsOf path))
      end

    fun dropCommonPrefix (arcs as arc :: rest, bases as base :: others) =
          if arc = base then dropCommonPrefix (rest, others) else (arcs, bases)
      | dropCommonPrefix remaining = remaining

    (* The text up to and including the last character that passes the test, and the rest. *)
    fun splitAfterLast test text =
      let val (front, back) = Substring.splitr (not o test) (Substring.full text)
      in (Substring.string front, Substring.string back) end

    fun withoutLast text = substring (text, 0, size text - 1)
  in
    fun fromString path = {isAbs = isAbsolute path, vol = "", arcs = arcsOf path}

    fun toString {isAbs = false, arcs = "" :: _, vol = _} = raise Path
      | toString {isAbs, vol, arcs} =
          if vol <> "" then raise Path else (app checkArc arcs; join (isAbs, arcs))

    fun concat (path, rest) =
      if isAbsolute rest then raise Path
      else if path = "" then rest
      else if rest = "" then
        (if path <> "/" andalso String.isSuffix "/" path then withoutLast path else path)
      else if String.isSuffix "/" path then path ^ rest
      else path ^ "/" ^ rest

    fun splitDirFile path =
      case splitAfterLast isSlash path of
        ("", file) => {dir = "", file = file}
      | ("/", file) => {dir = "/", file = file}
      | (dir, file) => {dir = withoutLast dir, file = file}

    fun joinDirFile {dir, file} =
      (checkArc file; if dir = "" orelse dir = "/" then dir ^ file else dir ^ "/" ^ file)

    fun dir path = #dir (splitDirFile path)
    fun file path = #file (splitDirFile path)

    fun getParent "/" = "/"
      | getParent path =
          case splitDirFile path of
            {file = "", ...} => path ^ ".."
          | {file = ".", ...} => path ^ "."
          | {file = "..", ...} => path ^ "/.."
          | {dir = "", ...} => "."
          | {dir, ...} => dir

    fun splitBaseExt path =
      let
        val (stem, ext) = splitAfterLast (fn c => c = #".") (file path)
      in
        if size stem <= 1 orelse ext = "" then {base = path, ext = NONE}
        else {base = substring (path, 0, size path - size ext - 1), ext = SOME ext}
      end

    fun joinBaseExt {base, ext = NONE} = base
      | joinBaseExt {base, ext = SOME ""} = base
      | joinBaseExt {base, ext = SOME ext} = base ^ "." ^ ext

    fun base path = #base (splitBaseExt path)
    fun ext path = #ext (splitBaseExt path)

    fun mkCanonical path =
      case join (isAbsolute path, canonicalArcs path) of
        "" => currentArc
      | canonical => canonical

    fun isCanonical path = path = mkCanonical path

    fun mkAbsolute {path, relativeTo} =
      if isRelative relativeTo then raise Path
      else if isAbsolute path then path
      else mkCanonical (concat (relativeTo, path))

    fun mkRelative {path, relativeTo} =
      if isRelative relativeTo then raise Path
      else if isRelative path then path
      else
        case dropCommonPrefix (if isRoot path then [] else arcsOf path, canonicalArcs relativeTo) of
          ([], []) => currentArc
        | (arcs as "" :: _, []) => join (false, currentArc :: arcs)
        | (arcs, bases) => join (false, map (fn _ => parentArc) bases @ arcs)
  end
end
