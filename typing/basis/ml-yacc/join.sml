(* Joining a generated lexer and a generated grammar into a parser. *)

(** What ML-Lex makes. *)
signature LEXER = sig
  structure UserDeclarations : sig
    type ('value, 'pos) token
    type pos
    type svalue
  end
  val makeLexer : (int -> string)
    -> unit -> (UserDeclarations.svalue, UserDeclarations.pos) UserDeclarations.token
end

(** What ML-Lex makes of a specification with %arg. *)
signature ARG_LEXER = sig
  structure UserDeclarations : sig
    type ('value, 'pos) token
    type pos
    type svalue
    type arg
  end
  val makeLexer : (int -> string) -> UserDeclarations.arg
    -> unit -> (UserDeclarations.svalue, UserDeclarations.pos) UserDeclarations.token
end

(** What ML-Yacc makes: a table, the semantic actions, and advice on repairing errors. *)
signature PARSER_DATA = sig
  type pos
  type svalue
  type arg
  type result
  structure LrTable : LR_TABLE
  structure Token : TOKEN
  sharing Token.LrTable = LrTable
  val table : LrTable.table
  structure Actions : sig
    val actions : int * pos * (LrTable.state * (svalue * pos * pos)) list * arg
      -> LrTable.nonterm * (svalue * pos * pos) * (LrTable.state * (svalue * pos * pos)) list
    val void : svalue
    val extract : svalue -> result
  end
  structure EC : sig
    val terms : LrTable.term list
    val is_keyword : LrTable.term -> bool
    val noShift : LrTable.term -> bool
    val preferred_change : (LrTable.term list * LrTable.term list) list
    val errtermvalue : LrTable.term -> svalue
    val showTerminal : LrTable.term -> string
  end
end

signature PARSER = sig
  structure Token : TOKEN
  structure Stream : STREAM
  (** An error could not be repaired. *)
  exception ParseError
  type pos
  type svalue
  type arg
  type result
  (** The tokens of a text, given a function that reads up to so many characters of it. *)
  val makeLexer : (int -> string) -> (svalue, pos) Token.token Stream.stream
  (** parse (lookahead, tokens, complain, argument) gives the result and the tokens left over. *)
  val parse : int * (svalue, pos) Token.token Stream.stream * (string * pos * pos -> unit) * arg
    -> result * (svalue, pos) Token.token Stream.stream
  (** Whether both are the same terminal. *)
  val sameToken : (svalue, pos) Token.token * (svalue, pos) Token.token -> bool
end

(** Like PARSER, with a lexer that takes an argument. *)
signature ARG_PARSER = sig
  structure Token : TOKEN
  structure Stream : STREAM
  (** An error could not be repaired. *)
  exception ParseError
  type pos
  type svalue
  type arg
  type lexarg
  type result
  (** The tokens of a text, given a function that reads up to so many characters of it. *)
  val makeLexer : (int -> string) -> lexarg -> (svalue, pos) Token.token Stream.stream
  (** parse (lookahead, tokens, complain, argument) gives the result and the tokens left over. *)
  val parse : int * (svalue, pos) Token.token Stream.stream * (string * pos * pos -> unit) * arg
    -> result * (svalue, pos) Token.token Stream.stream
  (** Whether both are the same terminal. *)
  val sameToken : (svalue, pos) Token.token * (svalue, pos) Token.token -> bool
end

(** Makes a parser of a lexer, a grammar and the engine. *)
functor Join (
    structure Lex : LEXER
    structure ParserData : PARSER_DATA
    structure LrParser : LR_PARSER
    sharing ParserData.LrTable = LrParser.LrTable
    sharing ParserData.Token = LrParser.Token
    sharing type Lex.UserDeclarations.token = ParserData.Token.token
    sharing type Lex.UserDeclarations.svalue = ParserData.svalue
    sharing type Lex.UserDeclarations.pos = ParserData.pos
  ) : PARSER
  where type ('a, 'b) Token.LrTable.pairlist = ('a, 'b) LrParser.LrTable.pairlist
  where type Token.LrTable.state = LrParser.LrTable.state
  where type Token.LrTable.term = LrParser.LrTable.term
  where type Token.LrTable.nonterm = LrParser.LrTable.nonterm
  where type Token.LrTable.action = LrParser.LrTable.action
  where type Token.LrTable.table = LrParser.LrTable.table
  where type ('a, 'b) Token.token = ('a, 'b) LrParser.Token.token
  where type 'a Stream.stream = 'a LrParser.Stream.stream
  where type pos = ParserData.pos
  where type svalue = ParserData.svalue
  where type arg = ParserData.arg
  where type result = ParserData.result

(** Like Join, for a lexer that takes an argument. *)
functor JoinWithArg (
    structure Lex : ARG_LEXER
    structure ParserData : PARSER_DATA
    structure LrParser : LR_PARSER
    sharing ParserData.LrTable = LrParser.LrTable
    sharing ParserData.Token = LrParser.Token
    sharing type Lex.UserDeclarations.token = ParserData.Token.token
    sharing type Lex.UserDeclarations.svalue = ParserData.svalue
    sharing type Lex.UserDeclarations.pos = ParserData.pos
  ) : ARG_PARSER
  where type ('a, 'b) Token.LrTable.pairlist = ('a, 'b) LrParser.LrTable.pairlist
  where type Token.LrTable.state = LrParser.LrTable.state
  where type Token.LrTable.term = LrParser.LrTable.term
  where type Token.LrTable.nonterm = LrParser.LrTable.nonterm
  where type Token.LrTable.action = LrParser.LrTable.action
  where type Token.LrTable.table = LrParser.LrTable.table
  where type ('a, 'b) Token.token = ('a, 'b) LrParser.Token.token
  where type 'a Stream.stream = 'a LrParser.Stream.stream
  where type pos = ParserData.pos
  where type svalue = ParserData.svalue
  where type arg = ParserData.arg
  where type result = ParserData.result
  where type lexarg = Lex.UserDeclarations.arg
