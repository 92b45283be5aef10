(* The IEEEReal structure. *)

structure IEEEReal = struct
  exception Unordered

  datatype real_order = LESS | EQUAL | GREATER | UNORDERED
  datatype float_class = NAN | INF | ZERO | NORMAL | SUBNORMAL
  datatype rounding_mode = TO_NEAREST | TO_NEGINF | TO_POSINF | TO_ZERO

  type decimal_approx = {class : float_class, sign : bool, digits : int list, exp : int}

  fun setRoundingMode mode =
    Primitive.rounding_set
      (case mode of TO_NEAREST => 0 | TO_NEGINF => 1 | TO_POSINF => 2 | TO_ZERO => 3)

  fun getRoundingMode () =
    case Primitive.rounding_get () of
      0 => TO_NEAREST
    | 1 => TO_NEGINF
    | 2 => TO_POSINF
    | _ => TO_ZERO

  fun toString ({class, sign, digits, exp} : decimal_approx) =
    (if sign then "~" else "") ^
    (case class of
       ZERO => "0.0"
     | INF => "inf"
     | NAN => "nan"
     | _ =>
         "0." ^ concat (map Primitive.number_decimal digits) ^
         (if exp = 0 then "" else "E" ^ Primitive.number_decimal exp))

  local
    fun digitsOf text = map Scan.digitValue (explode text)

    fun dropZeros (0 :: digits) = dropZeros digits
      | dropZeros digits = digits

    (* An exponent beyond this means zero or infinity in any format, so it is held here rather than
       left to overflow. *)
    val hugeExponent = 100000000000000000
    fun accumulate (digit, total) =
      if total >= hugeExponent then hugeExponent else 10 * total + digit

    fun exponent getc source =
      case Scan.oneOf "eE" getc source of
        NONE => (0, source)
      | SOME rest =>
          let
            val (negative, rest) = Scan.sign getc rest
            val (text, rest) = Scan.digits 10 getc rest
            val magnitude = foldl accumulate 0 (digitsOf text)
          in
            if text = "" then (0, source) else (if negative then ~magnitude else magnitude, rest)
          end

    fun special (class, sign) = {class = class, sign = sign, digits = [], exp = 0}

    fun finite ({negative, whole, fraction}, scale) =
      case dropZeros (digitsOf (whole ^ fraction)) of
        [] => special (ZERO, negative)
      | digits =>
          {class = NORMAL, sign = negative, digits = rev (dropZeros (rev digits)),
           exp = length digits - size fraction + scale}

    fun named getc source =
      let
        val (negative, source) = Scan.sign getc (Scan.skipSpace getc source)
      in
        case Scan.keyword [("infinity", INF), ("inf", INF), ("nan", NAN)] getc source of
          SOME (class, rest) => SOME (special (class, negative), rest)
        | NONE => NONE
      end
  in
    fun scan getc source =
      case Scan.decimal getc source of
        NONE => named getc source
      | SOME (number, rest) =>
          let val (scale, rest) = exponent getc rest
          in SOME (finite (number, scale), rest) end
  end

  fun fromString text = Scan.string scan text
end
