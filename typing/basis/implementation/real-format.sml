(* The notations for the magnitude of a finite real. A decimal is a pair of digits and an exponent,
   and stands for 0.digits times ten to that power. *)

structure RealFormat = struct
  local
    fun zeros count = Primitive.sequence_repeat ("", count, #"0")
    fun atLeast (least, n) = if n < least then least else n

    (* Has exactly `places` digits after the point, which is enough for the decimal. *)
    fun positional ((digits, exponent), places) =
      let
        val whole = atLeast (1, exponent)
        val leading = zeros (whole - exponent) ^ digits
        val padded = leading ^ zeros (whole + places - size leading)
      in
        if places = 0 then padded
        else concat [substring (padded, 0, whole), ".", substring (padded, whole, places)]
      end

    fun withExponent ((digits, exponent), places) =
      concat [positional ((digits, 1), places), "E", Primitive.number_decimal (exponent - 1)]
  in
    fun fixed places x = positional (Primitive.decimal_fixed (x, places), places)
    fun scientific places x = withExponent (Primitive.decimal_significant (x, places + 1), places)

    (* As in SML/NJ and Poly/ML, a whole number keeps ".0", so that it reads back as a real. *)
    fun general significant x =
      let
        val decimal as (digits, exponent) = Primitive.decimal_significant (x, significant)
      in
        if exponent > significant orelse exponent < ~5 then withExponent (decimal, size digits - 1)
        else positional (decimal, atLeast (1, size digits - exponent))
      end
  end
end
