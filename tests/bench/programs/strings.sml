(* Strings: building, splitting and hashing words, and an edit distance. *)

fun hash text =
  CharVector.foldl (fn (c, h) => Word.andb (0w31 * h + Word.fromInt (ord c), 0wxFFFFFF)) 0w7 text

fun countDistinct words =
  let
    val buckets = Array.array (4096, [])
    fun add (word : string, count) =
      let
        val index = Word.toInt (hash word) mod Array.length buckets
        val bucket = Array.sub (buckets, index)
      in
        if List.exists (fn other => other = word) bucket then count
        else (Array.update (buckets, index, word :: bucket); count + 1)
      end
  in
    foldl add 0 words
  end

fun distance (a, b) =
  let
    val row = Array.tabulate (size b + 1, fn j => j)
    fun across (i, j, diagonal) =
      if j > size b then ()
      else
        let
          val above = Array.sub (row, j)
          val change = if String.sub (a, i - 1) = String.sub (b, j - 1) then 0 else 1
        in
          Array.update (row, j, Int.min (diagonal + change, 1 + Int.min (above, Array.sub (row, j - 1))));
          across (i, j + 1, above)
        end
    fun down i =
      if i > size a then Array.sub (row, size b)
      else (Array.update (row, 0, i); across (i, 1, i - 1); down (i + 1))
  in
    down 1
  end

fun round (seed, total) =
  let
    fun word i = "word" ^ Int.toString ((i + seed) * 7919 mod 5003)
    val text = String.concatWith " " (List.tabulate (20000, word))
    val words = String.tokens Char.isSpace (String.map Char.toUpper text)
    val start = String.substring (text, 0, 400)
  in
    total + countDistinct words + distance (start, implode (rev (explode start)))
  end

fun main () = foldl round 0 (List.tabulate (20, fn i => i))
