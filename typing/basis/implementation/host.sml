(* What SMLofNJ and MLton say alike about the machine and its memory. *)

structure Host = struct
  fun system () = #1 (Primitive.process_host ())
  fun release () = #2 (Primitive.process_host ())

  fun processor () =
    case #3 (Primitive.process_host ()) of
      "x86_64" => "AMD64"
    | "amd64" => "AMD64"
    | "aarch64" => "ARM64"
    | "arm64" => "ARM64"
    | "riscv64" => "RISCV"
    | "ppc64le" => "PowerPC64"
    | "s390x" => "S390"
    | other => other
end

(* The collector never clears a weak pointer, which no program may rely on it to do. *)
structure WeakPointer = struct
  type 'a t = 'a option ref

  fun new x = ref (SOME x)
  fun get pointer = !pointer
end

(* What is left of `use` and `CM.make` once their files have become part of the program. *)
structure Loaded = struct
  fun use _ = ()
  fun make _ = true
end
