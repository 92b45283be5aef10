(* OS.FileSys. *)

structure OSFileSys = struct
  type dirstream = {names : string list option ref, path : string}
  type file_id = Primitive.word64 * Primitive.word64
  datatype access_mode = A_READ | A_WRITE | A_EXEC

  val chDir = Primitive.directory_change
  val getDir = Primitive.directory_current
  val mkDir = Primitive.directory_make
  val rmDir = Primitive.directory_remove
  val readLink = Primitive.file_read_link
  val remove = Primitive.file_remove
  fun rename {old, new} = Primitive.file_rename (old, new)

  fun fullPath "" = getDir ()
    | fullPath path = Primitive.file_full_path path

  fun realPath path =
    if OSPath.isAbsolute path then fullPath path
    else OSPath.mkRelative {path = fullPath path, relativeTo = getDir ()}

  fun setTime (path, SOME time) = Primitive.file_set_time (path, time)
    | setTime (path, NONE) = Primitive.file_touch path

  fun access (path, modes) =
    let fun wants mode = List.exists (fn other => other = mode) modes
    in Primitive.file_allows (path, wants A_READ, wants A_WRITE, wants A_EXEC) end

  fun temporaryDirectory () = fullPath (getOpt (Primitive.process_variable "TMPDIR", "/tmp"))

  fun tmpName () = Primitive.file_make_unique (OSPath.concat (temporaryDirectory (), "prenex-"), "")

  local
    fun status (path, followLink) =
      let val (kind, size, modified, device, inode) = Primitive.file_status (path, followLink)
      in {kind = kind, size = size, modified = modified, id = (device, inode)} end
  in
    fun isDir path = #kind (status (path, true)) = "dir"
    fun isLink path = #kind (status (path, false)) = "symlink"
    fun modTime path = #modified (status (path, true))
    fun fileSize path = #size (status (path, true))
    fun fileId path = #id (status (path, true))
  end

  fun hash (device, inode) = Primitive.word_convert (0w0, Primitive.word_xor (device, inode))

  fun compare ((device, inode), (otherDevice, otherInode)) =
    List.collate Ordered.compare ([device, inode], [otherDevice, otherInode])

  (* A directory is read all at once, so a stream holds nothing of the system's. Once closed, it
     has no list of names. *)
  local
    fun namesIn path =
      List.filter (fn name => name <> OSPath.currentArc andalso name <> OSPath.parentArc)
        (String.tokens (fn c => c = #"\000") (Primitive.directory_names path))

    fun unread {names = ref (SOME names), path = _} = names
      | unread _ = raise Primitive.SysErr ("The directory stream is closed", NONE)
  in
    fun openDir path = {names = ref (SOME (namesIn path)), path = fullPath path}
    fun rewindDir (stream : dirstream) = (unread stream; #names stream := SOME (namesIn (#path stream)))
    fun closeDir (stream : dirstream) = #names stream := NONE

    fun readDir stream =
      case unread stream of
        [] => NONE
      | name :: rest => (#names stream := SOME rest; SOME name)
  end
end
