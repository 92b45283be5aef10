(* Reading and writing JSON text. *)

(** The values of JSON, which the Util library defines. *)
structure JSON = JSON

(** Reads JSON text into a tree. *)
structure JSONParser : sig
  type source = (TextIO.StreamIO.instream * int) option ref
  val openStream : TextIO.instream -> source
  val openFile : string -> source
  (** A source whose text is the string itself. *)
  val openString : string -> source
  val close : source -> unit
  (** Reads the next value; raises Fail if the text is malformed. *)
  val parse : source -> JSON.value
  (** Reads the value in the file of this name. *)
  val parseFile : string -> JSON.value
end

(** Reads JSON text as a series of events, without building a tree. *)
structure JSONStreamParser : sig
  type source = JSONParser.source
  val openStream : TextIO.instream -> source
  val openFile : string -> source
  val openString : string -> source
  val close : source -> unit
  (** What each event does to the state. *)
  type 'a callbacks =
    {null : 'a -> 'a, boolean : 'a * bool -> 'a, string : 'a * string -> 'a,
     integer : 'a * IntInf.int -> 'a, float : 'a * real -> 'a,
     startArray : 'a -> 'a, endArray : 'a -> 'a,
     startObject : 'a -> 'a, objectKey : 'a * string -> 'a, endObject : 'a -> 'a,
     error : 'a * string -> unit}
  (** Threads a state through the events of the next value. *)
  val parse : 'a callbacks -> source * 'a -> 'a
  val parseFile : 'a callbacks -> string * 'a -> 'a
end

(** Writes a tree as JSON text. *)
structure JSONPrinter : sig
  (** Writes the value on one line. *)
  val print : TextIO.outstream * JSON.value -> unit
  (** Like print, but indents over several lines if pretty is true. *)
  val print' : {strm : TextIO.outstream, pretty : bool} -> JSON.value -> unit
  (** How many characters the value takes on one line. *)
  val sizeOfValue : JSON.value -> int
end

(** Writes JSON text piece by piece. *)
signature JSON_STREAM_OUTPUT = sig
  type outstream
  type printer
  (** A printer that adds no white space. *)
  val new : outstream -> printer
  val new' : {strm : outstream, pretty : bool} -> printer
  (** Ends the text, and leaves the stream open. *)
  val close : printer -> unit
  val null : printer -> unit
  val boolean : printer * bool -> unit
  val int : printer * int -> unit
  val integer : printer * IntInf.int -> unit
  val float : printer * real -> unit
  val string : printer * string -> unit
  val beginArray : printer -> unit
  val endArray : printer -> unit
  val beginObject : printer -> unit
  (** Names the field whose value is written next. *)
  val objectKey : printer * string -> unit
  val endObject : printer -> unit
  (** Writes a whole tree. *)
  val value : printer * JSON.value -> unit
  val sizeOfValue : JSON.value -> int
end

structure JSONStreamPrinter : JSON_STREAM_OUTPUT where type outstream = TextIO.outstream
structure JSONBufferPrinter : JSON_STREAM_OUTPUT where type outstream = CharBuffer.buf
