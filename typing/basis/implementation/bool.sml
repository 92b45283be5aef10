(* The Bool structure. *)

structure Bool = struct
  datatype bool = datatype bool

  val not = not

  fun toString truth = if truth then "true" else "false"

  fun scan getc source =
    Scan.keyword [("true", true), ("false", false)] getc (Scan.skipSpace getc source)

  fun fromString text = Scan.string scan text
end
