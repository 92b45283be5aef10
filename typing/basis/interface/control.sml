(* First-class and delimited continuations. *)

(** Calls the function with the current continuation, prompts and handlers included. *)
val callcc : ('_a cont -> '_a) -> '_a
(** Abandons the current context and resumes the continuation with a value. *)
val throw : 'a cont -> 'a -> 'b

(** Continuations as functions that never return. *)
structure Void : sig
  (** A type with no values. *)
  type void
  (** Calls the function with the current continuation, as a function that never returns. *)
  val callcc : (('_a -> void) -> '_a) -> '_a
  (** Lets a call that never returns stand at any type. *)
  val ignore : void -> 'a
end

(** Typed prompts, after Gunter, Remy and Riecke. *)
structure Prompt : sig
  (** A name for marks on contexts that produce an 'a. *)
  type 'a prompt
  (** Raised when an operator finds no mark of its prompt. *)
  exception Uncaught_prompt
  (** A prompt distinct from all others. *)
  val new_prompt : unit -> '_a prompt
  (** Runs the function beneath a mark of the prompt. *)
  val set : 'a prompt -> (unit -> 'a) -> 'a
  (** Removes the nearest mark and passes on the context up to it. May raise Uncaught_prompt. *)
  val cupto : 'a prompt -> (('_b -> 'a) -> 'a) -> '_b
end

(** Delimited control over Prompt's prompts. With no mark, Prompt.Uncaught_prompt is raised. *)
structure Delimited : sig
  (** Runs the function beneath a mark of the prompt. *)
  val reset : 'a Prompt.prompt -> (unit -> 'a) -> 'a
  (** Removes the context up to the mark and passes it as k, which sets a new mark when called. *)
  val shift : 'a Prompt.prompt -> (('_b -> 'a) -> 'a) -> '_b
  (** Removes the context up to the mark and passes it as k, which sets no mark when called. *)
  val control : 'a Prompt.prompt -> (('_b -> 'a) -> 'a) -> '_b
  (** Like control, but calling k first drops the caller's context up to the nearest mark. *)
  val C : 'a Prompt.prompt -> (('_b -> 'a) -> 'a) -> '_b
  (** Passes the same k as C does, but leaves the context in place. *)
  val callcc : 'a Prompt.prompt -> (('_b -> 'a) -> '_b) -> '_b
  (** Drops the context up to the mark, then runs the function beneath that mark. *)
  val abort : 'a Prompt.prompt -> (unit -> 'a) -> 'b
end
