(* The BIN_IO signature and the BinIO structure. *)

(** Input and output of bytes. *)
signature BIN_IO = sig
  include IMPERATIVE_IO
    where type StreamIO.vector = Word8Vector.vector
    where type StreamIO.elem = Word8.word
    where type StreamIO.reader = BinPrimIO.reader
    where type StreamIO.writer = BinPrimIO.writer
    where type StreamIO.pos = BinPrimIO.pos
  (** Opens a file for reading. Raises IO.Io on failure. *)
  val openIn : string -> instream
  (** Opens a file for writing, creating or emptying it. Raises IO.Io on failure. *)
  val openOut : string -> outstream
  (** Opens a file for writing at its end, creating it if need be. Raises IO.Io on failure. *)
  val openAppend : string -> outstream
end

(** Input and output of bytes. *)
structure BinIO : BIN_IO
