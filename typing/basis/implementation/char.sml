(* Char and WideChar. Both classify by ASCII alone. *)

functor CharOf (
    eqtype char
    type string
    val maxOrd : int
    val ord : char -> int
    val chr : int -> char
  ) = struct
  type char = char
  type string = string
  open Ordered

  val maxOrd = maxOrd
  val ord = ord
  val chr = chr
  val minChar = chr 0
  val maxChar = chr maxOrd

  fun succ c = chr (ord c + 1)
  fun pred c = chr (ord c - 1)
  fun contains text c = Primitive.text_contains (text, c)
  fun notContains text c = not (contains text c)

  local
    fun like c = chr (Primitive.char_ord c)
    val (upperA, upperF, upperZ) = (like #"A", like #"F", like #"Z")
    val (lowerA, lowerF, lowerZ) = (like #"a", like #"f", like #"z")
    val (zero, nine) = (like #"0", like #"9")
    val (tab, return, space, delete) = (like #"\t", like #"\r", like #" ", like #"\127")
    val caseDistance = ord lowerA - ord upperA
  in
    fun isUpper c = upperA <= c andalso c <= upperZ
    fun isLower c = lowerA <= c andalso c <= lowerZ
    fun isDigit c = zero <= c andalso c <= nine
    fun isAlpha c = isLower c orelse isUpper c
    fun isAlphaNum c = isAlpha c orelse isDigit c
    fun isHexDigit c =
      isDigit c orelse (lowerA <= c andalso c <= lowerF) orelse (upperA <= c andalso c <= upperF)
    fun isAscii c = c <= delete
    fun isGraph c = space < c andalso c < delete
    fun isPrint c = space <= c andalso c < delete
    fun isCntrl c = c < space orelse c = delete
    fun isPunct c = isGraph c andalso not (isAlphaNum c)
    fun isSpace c = c = space orelse (tab <= c andalso c <= return)
    fun toLower c = if isUpper c then chr (ord c + caseDistance) else c
    fun toUpper c = if isLower c then chr (ord c - caseDistance) else c
  end

  local
    fun inRange (SOME (code, rest)) = if code <= maxOrd then SOME (chr code, rest) else NONE
      | inRange NONE = NONE
  in
    fun scan getc source = inRange (Escape.scanSML getc source)
    fun scanC getc source = inRange (Escape.scanC getc source)
  end

  fun toString c = Escape.toSML (ord c)
  fun toCString c = Escape.toC (ord c)
  fun fromString text = Scan.string scan text
  fun fromCString text = Scan.string scanC text
end

structure Char = CharOf (
  type char = char type string = string val maxOrd = 255 val ord = ord val chr = chr)

structure WideChar = CharOf (
  type char = Primitive.widechar
  type string = Primitive.widestring
  val maxOrd = 0x10FFFF
  val ord = Primitive.wide_ord
  val chr = Primitive.wide_chr)
