(* Matching text against regular expressions. *)

(** What an expression matched, above what each of its groups did. *)
signature MATCH_TREE = sig
  datatype 'a match_tree = Match of 'a * 'a match_tree list
  (** The match of the whole expression. *)
  val root : 'a match_tree -> 'a
  (** The match of a group, counted in preorder with the root as 0. *)
  val nth : 'a match_tree * int -> 'a
  (** How many groups there are, without the root. *)
  val num : 'a match_tree -> int
  val app : ('a -> unit) -> 'a match_tree -> unit
  val map : ('a -> 'b) -> 'a match_tree -> 'b match_tree
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a match_tree -> 'b
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a match_tree -> 'b
  val find : ('a -> bool) -> 'a match_tree -> 'a option
end

structure MatchTree : MATCH_TREE

(** An algorithm for matching. *)
signature REGEXP_ENGINE = sig
  type regexp
  type 'a match = {pos : 'a, len : int} MatchTree.match_tree
  val compile : RegExpSyntax.syntax -> regexp
  val find : regexp -> (char, 'a) StringCvt.reader -> ('a match, 'a) StringCvt.reader
  val prefix : regexp -> (char, 'a) StringCvt.reader -> ('a match, 'a) StringCvt.reader
  val match :
    (RegExpSyntax.syntax * ('a match -> 'b)) list
    -> (char, 'a) StringCvt.reader -> ('b, 'a) StringCvt.reader
end

(** Backtracks: nothing to compile, and groups are reported, but matching may be slow. *)
structure BackTrackEngine : REGEXP_ENGINE where type regexp = RegExpSyntax.syntax

(** Builds a deterministic automaton: slow to compile and fast to match. *)
structure DfaEngine : REGEXP_ENGINE

(** Simulates a nondeterministic automaton. *)
structure ThompsonEngine : REGEXP_ENGINE

signature REGEXP = sig
  type regexp
  (** Where each part of a match starts in the stream, and its length. *)
  type 'a match = {pos : 'a, len : int} MatchTree.match_tree
  exception CannotParse
  val compile : (char, 'a) StringCvt.reader -> (regexp, 'a) StringCvt.reader
  (** Raises CannotParse if the string is not a regular expression. *)
  val compileString : string -> regexp
  (** The first match anywhere in the stream. *)
  val find : regexp -> (char, 'a) StringCvt.reader -> ('a match, 'a) StringCvt.reader
  (** A match at the start of the stream. *)
  val prefix : regexp -> (char, 'a) StringCvt.reader -> ('a match, 'a) StringCvt.reader
  (** Tries several expressions at the start of the stream, and runs the action of the winner. *)
  val match :
    (string * ('a match -> 'b)) list -> (char, 'a) StringCvt.reader -> ('b, 'a) StringCvt.reader
end

(** Regular expressions in one notation, matched by one engine. *)
functor RegExpFn (
    structure P : REGEXP_PARSER
    structure E : REGEXP_ENGINE
  ) : REGEXP where type regexp = E.regexp
