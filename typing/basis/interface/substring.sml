(* The SUBSTRING signature and its structures. *)

(** Views of part of a string. *)
signature SUBSTRING = sig
  type substring
  eqtype char
  eqtype string

  (** The character at an index, counting from 0. Raises Subscript when out of range. *)
  val sub : substring * int -> char
  (** The number of characters. *)
  val size : substring -> int
  (** The underlying string, the start index and the length. *)
  val base : substring -> string * int * int
  (** From an index, SOME n characters or (NONE) the rest. Raises Subscript out of range. *)
  val extract : string * int * int option -> substring
  (** substring (s, i, n) is the n characters from index i. Raises Subscript out of range. *)
  val substring : string * int * int -> substring
  (** The whole string as a substring. *)
  val full : string -> substring
  (** Copies the characters into a string. *)
  val string : substring -> string
  (** Whether there are no characters. *)
  val isEmpty : substring -> bool
  (** The first character and the rest, or NONE if empty. Usable as a StringCvt.reader. *)
  val getc : substring -> (char * substring) option
  (** The first character, or NONE if empty. *)
  val first : substring -> char option
  (** Removes up to n characters from the left. Raises Subscript if n is negative. *)
  val triml : int -> substring -> substring
  (** Removes up to n characters from the right. Raises Subscript if n is negative. *)
  val trimr : int -> substring -> substring
  (** From an index, SOME n characters or (NONE) the rest. Raises Subscript out of range. *)
  val slice : substring * int * int option -> substring
  (** Joins the substrings into a string. Raises Size if it is too long. *)
  val concat : substring list -> string
  (** Joins the substrings with a separator between them. Raises Size if too long. *)
  val concatWith : string -> substring list -> string
  (** The characters, in order. *)
  val explode : substring -> char list
  (** Whether the second argument starts with the first. *)
  val isPrefix : string -> substring -> bool
  (** Whether the first argument occurs in the second. *)
  val isSubstring : string -> substring -> bool
  (** Whether the second argument ends with the first. *)
  val isSuffix : string -> substring -> bool
  (** Compares lexicographically, by character code. *)
  val compare : substring * substring -> order
  (** Compares lexicographically, given an order on characters. *)
  val collate : (char * char -> order) -> substring * substring -> order
  (** The longest prefix whose characters pass the test, and the rest. *)
  val splitl : (char -> bool) -> substring -> substring * substring
  (** The rest, and the longest suffix whose characters pass the test. *)
  val splitr : (char -> bool) -> substring -> substring * substring
  (** The first n characters and the rest. Raises Subscript when out of range. *)
  val splitAt : substring * int -> substring * substring
  (** Removes the leading characters that pass the test. *)
  val dropl : (char -> bool) -> substring -> substring
  (** Removes the trailing characters that pass the test. *)
  val dropr : (char -> bool) -> substring -> substring
  (** The leading characters that pass the test. *)
  val takel : (char -> bool) -> substring -> substring
  (** The trailing characters that pass the test. *)
  val taker : (char -> bool) -> substring -> substring
  (** Splits before the first occurrence of the string, or at the end if there is none. *)
  val position : string -> substring -> substring * substring
  (** From the start of one to the end of the other. Raises Span if reversed or bases differ. *)
  val span : substring * substring -> substring
  (** Replaces each character by a string and joins the results. *)
  val translate : (char -> string) -> substring -> string
  (** Splits at the characters that pass the test, dropping empty pieces. *)
  val tokens : (char -> bool) -> substring -> substring list
  (** Splits at the characters that pass the test, keeping empty pieces. *)
  val fields : (char -> bool) -> substring -> substring list
  (** Calls the function on each character, left to right. *)
  val app : (char -> unit) -> substring -> unit
  (** Folds over the characters from left to right. *)
  val foldl : (char * 'a -> 'a) -> 'a -> substring -> 'a
  (** Folds over the characters from right to left. *)
  val foldr : (char * 'a -> 'a) -> 'a -> substring -> 'a
end

(** Views of part of a string, made without copying. *)
structure Substring : SUBSTRING
  where type substring = substring
  where type string = string
  where type char = char

(** Views of part of a wide string, made without copying. *)
structure WideSubstring : SUBSTRING
  where type string = WideString.string
  where type char = WideChar.char
