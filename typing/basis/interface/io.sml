(* The IO signature and the IO structure. *)

(** The exceptions and buffer modes common to all I/O. *)
signature IO = sig
  (** Raised when I/O fails: the stream's name, the operation and the underlying exception. *)
  exception Io of {name : string, function : string, cause : exn}
  exception BlockingNotSupported
  exception NonblockingNotSupported
  exception RandomAccessNotSupported
  (** The cause in Io when the stream is already closed. *)
  exception ClosedStream
  (** Write at once, at each newline, or when the buffer fills. *)
  datatype buffer_mode = NO_BUF | LINE_BUF | BLOCK_BUF
end

(** The exceptions and buffer modes common to all I/O. *)
structure IO : IO
