(* SML/NJ's Compilation Manager. *)

structure CM : sig
  (** Compiles and runs a description file, and binds its exports; false if that fails. *)
  val make : string -> bool
  (** Like make, but puts the work off until an export is mentioned. *)
  val autoload : string -> bool
  (** Compiles a description file without running it. *)
  val recomp : string -> bool
  (** Packs a library into one file; true does the same to those that it uses. *)
  val stabilize : bool -> string -> bool
  type 'a controller = {get : unit -> 'a, set : 'a -> unit}
  (** A variable of the preprocessor. *)
  val symval : string -> int option controller
  (** The files that a description file depends on. *)
  val sources :
    {arch : string, os : string} option -> string
    -> {file : string, class : string, derived : bool} list option
  (** Compiles a program and its wrapper, and lists the files to link. *)
  val mk_standalone :
    bool option -> {project : string, wrapper : string, target : string, setup : string option}
    -> string list option
  val load_plugin : string -> bool
  val redump_heap : string -> unit
  (** The name of the directories that hold compiled files. *)
  val cm_dir_arc : string
  structure Anchor : sig
    (** The directory that an anchor stands for. *)
    val anchor : string -> string option controller
    val reset : unit -> unit
  end
  structure Control : sig
    val verbose : bool controller
    val debug : bool controller
    (** Whether other files are still compiled after an error. *)
    val keep_going : bool controller
    val warn_obsolete : bool controller
    val conserve_memory : bool controller
    val generate_index : bool controller
    val parse_caching : int controller
  end
  structure Library : sig
    type lib
    val known : unit -> lib list
    val descr : lib -> string
    val osstring : lib -> string
    val dismiss : lib -> unit
    val unshare : lib -> unit
  end
  structure State : sig
    (** Forgets all that has been compiled and loaded. *)
    val reset : unit -> unit
    val synchronize : unit -> unit
    (** The names that wait to be autoloaded. *)
    val pending : unit -> string list
    val showBindings : unit -> unit
  end
  (** Other processes that share the work of compiling. *)
  structure Server : sig
    type server
    val start :
      {name : string, cmd : string * string list, pref : int, pathtrans : (string -> string) option}
      -> server option
    val name : server -> string
    val stop : server -> unit
    val kill : server -> unit
  end
end
