(* The StringCvt structure. *)

structure StringCvt = struct
  datatype radix = BIN | OCT | DEC | HEX
  datatype realfmt = SCI of int option | FIX of int option | GEN of int option | EXACT
  type ('a, 'b) reader = 'b -> ('a * 'b) option
  type cs = int

  fun baseOf BIN = 2
    | baseOf OCT = 8
    | baseOf DEC = 10
    | baseOf HEX = 16

  local
    fun padding (c, width, text) =
      if width > size text then Primitive.sequence_repeat ("", width - size text, c) else ""
  in
    fun padLeft c width text = padding (c, width, text) ^ text
    fun padRight c width text = text ^ padding (c, width, text)
  end

  val splitl = Scan.many
  fun takel test getc source = #1 (splitl test getc source)
  val dropl = Scan.skip
  val skipWS = Scan.skipSpace
  val scanString = Scan.string
end
