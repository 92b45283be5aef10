(* The tables and the LR engine on which generated parsers run. *)

(** Endless lazy streams that compute each item once. *)
signature STREAM = sig
  type 'a stream
  (** The stream of the function's results. *)
  val streamify : (unit -> '_a) -> '_a stream
  val cons : '_a * '_a stream -> '_a stream
  (** The first item and the rest. *)
  val get : '_a stream -> '_a * '_a stream
end

structure Stream : STREAM

(** The action and goto tables of an LR automaton. *)
signature LR_TABLE = sig
  datatype ('a, 'b) pairlist = EMPTY | PAIR of 'a * 'b * ('a, 'b) pairlist
  datatype state = STATE of int
  datatype term = T of int
  datatype nonterm = NT of int
  datatype action = SHIFT of state | REDUCE of int | ACCEPT | ERROR
  type table
  exception Goto of state * nonterm
  val mkLrTable :
    {actions : ((term, action) pairlist * action) array, gotos : (nonterm, state) pairlist array,
     numStates : int, numRules : int, initialState : state}
    -> table
  val numStates : table -> int
  val numRules : table -> int
  val initialState : table -> state
  val action : table -> state * term -> action
  val goto : table -> state * nonterm -> state
  val describeActions : table -> state -> (term, action) pairlist * action
  val describeGoto : table -> state -> (nonterm, state) pairlist
end

structure LrTable : LR_TABLE

signature TOKEN = sig
  structure LrTable : LR_TABLE
  (** A terminal, with its semantic value and the positions of its two ends. *)
  datatype ('value, 'pos) token = TOKEN of LrTable.term * ('value * 'pos * 'pos)
  (** Whether both are the same terminal. *)
  val sameToken : ('value, 'pos) token * ('value, 'pos) token -> bool
end

(** A parser for any table, which repairs errors. *)
signature LR_PARSER = sig
  structure Stream : STREAM
  structure LrTable : LR_TABLE
  structure Token : TOKEN
  sharing LrTable = Token.LrTable
  (** An error could not be repaired. *)
  exception ParseError
  val parse :
    {table : LrTable.table,
     lexer : ('_value, '_pos) Token.token Stream.stream,
     arg : 'arg,
     void : '_value,
     lookahead : int,
     saction : int * '_pos * (LrTable.state * ('_value * '_pos * '_pos)) list * 'arg
       -> LrTable.nonterm * ('_value * '_pos * '_pos)
          * (LrTable.state * ('_value * '_pos * '_pos)) list,
     ec : {terms : LrTable.term list,
           is_keyword : LrTable.term -> bool,
           noShift : LrTable.term -> bool,
           preferred_change : (LrTable.term list * LrTable.term list) list,
           errtermvalue : LrTable.term -> '_value,
           showTerminal : LrTable.term -> string,
           error : string * '_pos * '_pos -> unit}}
    -> '_value * ('_value, '_pos) Token.token Stream.stream
end

structure LrParser : LR_PARSER
