(* The OS_PATH signature. *)

(** Paths as text. Nothing here looks at the file system. *)
signature OS_PATH = sig
  (** Raised when paths cannot be combined as asked. *)
  exception Path
  (** Raised when a string cannot be a single component of a path. *)
  exception InvalidArc

  (** The name of the parent directory: ".." on Unix. *)
  val parentArc : string
  (** The name of the current directory: "." on Unix. *)
  val currentArc : string

  (** Splits a path into its volume and components. *)
  val fromString : string -> {isAbs : bool, vol : string, arcs : string list}
  (** Builds a path from its parts. Raises Path or InvalidArc if they are invalid. *)
  val toString : {isAbs : bool, vol : string, arcs : string list} -> string

  (** Whether the volume name suits an absolute or relative path. *)
  val validVolume : {isAbs : bool, vol : string} -> bool

  (** The volume of the path; empty on Unix. *)
  val getVolume : string -> string
  (** The path of the parent directory. *)
  val getParent : string -> string

  (** Separates the last component from what precedes it. *)
  val splitDirFile : string -> {dir : string, file : string}
  (** Adds a file name to a directory. Raises InvalidArc if it is not one component. *)
  val joinDirFile : {dir : string, file : string} -> string
  (** The path without its last component. *)
  val dir : string -> string
  (** The last component of the path. *)
  val file : string -> string

  (** Separates the extension, if any, from the rest; the dot is dropped. *)
  val splitBaseExt : string -> {base : string, ext : string option}
  (** Adds a dot and the extension, if there is one. *)
  val joinBaseExt : {base : string, ext : string option} -> string
  (** The path without its extension. *)
  val base : string -> string
  (** The extension without its dot, if there is one. *)
  val ext : string -> string option

  (** Removes redundant components and separators, without looking at the disk. *)
  val mkCanonical : string -> string
  (** Whether mkCanonical would leave the path unchanged. *)
  val isCanonical : string -> bool
  (** Resolves path against relativeTo. Raises Path unless relativeTo is absolute. *)
  val mkAbsolute : {path : string, relativeTo : string} -> string
  (** Expresses path from relativeTo. Raises Path unless relativeTo is absolute. *)
  val mkRelative : {path : string, relativeTo : string} -> string
  (** Whether the path starts at a root. *)
  val isAbsolute : string -> bool
  (** Whether the path depends on the working directory. *)
  val isRelative : string -> bool
  (** Whether the path is the canonical name of a root directory. *)
  val isRoot : string -> bool

  (** Joins two paths. Raises Path if the second is absolute. *)
  val concat : string * string -> string

  (** Converts from Unix syntax to the host's. May raise InvalidArc. *)
  val fromUnixPath : string -> string
  (** Converts from the host's syntax to Unix's. May raise Path or InvalidArc. *)
  val toUnixPath : string -> string
end
