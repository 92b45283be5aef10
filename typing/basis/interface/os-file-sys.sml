(* The OS_FILE_SYS signature. *)

(** Directories and the attributes of files. *)
signature OS_FILE_SYS = sig
  type dirstream

  (** Starts listing a directory. Raises OS.SysErr on failure. *)
  val openDir : string -> dirstream
  (** The next file name, or NONE at the end. Skips the current and parent arcs. *)
  val readDir : dirstream -> string option
  (** Restarts the listing. *)
  val rewindDir : dirstream -> unit
  (** Ends the listing. *)
  val closeDir : dirstream -> unit

  (** Changes the working directory. Raises OS.SysErr on failure. *)
  val chDir : string -> unit
  (** The absolute path of the working directory. *)
  val getDir : unit -> string
  (** Creates a directory. Raises OS.SysErr on failure. *)
  val mkDir : string -> unit
  (** Removes an empty directory. Raises OS.SysErr on failure. *)
  val rmDir : string -> unit
  (** Whether the path names a directory. Raises OS.SysErr if it does not exist. *)
  val isDir : string -> bool
  (** Whether the path names a symbolic link. Raises OS.SysErr if it does not exist. *)
  val isLink : string -> bool
  (** The target of a symbolic link. Raises OS.SysErr on failure. *)
  val readLink : string -> string
  (** The canonical absolute path, with links resolved. Raises OS.SysErr on failure. *)
  val fullPath : string -> string
  (** Like fullPath, but a relative path stays relative. *)
  val realPath : string -> string
  (** When the file last changed. Raises OS.SysErr on failure. *)
  val modTime : string -> Time.time
  (** The size of the file in bytes. Raises OS.SysErr on failure. *)
  val fileSize : string -> Position.int
  (** Sets the access and modification times; NONE means now. Raises OS.SysErr on failure. *)
  val setTime : string * Time.time option -> unit
  (** Deletes a file. Raises OS.SysErr on failure. *)
  val remove : string -> unit
  (** Gives a file a new name. Raises OS.SysErr on failure. *)
  val rename : {old : string, new : string} -> unit

  datatype access_mode = A_READ | A_WRITE | A_EXEC

  (** Whether the file allows all these kinds of access; with [], whether it exists. *)
  val access : string * access_mode list -> bool

  (** Creates an empty file with a fresh name and gives its path. *)
  val tmpName : unit -> string

  eqtype file_id

  (** The identity of a file, the same by whichever path it is reached. *)
  val fileId : string -> file_id
  val hash : file_id -> word
  val compare : file_id * file_id -> order
end
