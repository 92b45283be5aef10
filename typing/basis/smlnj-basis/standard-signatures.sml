(* SML/NJ's names for the signatures as the specification of 2004 gives them. *)

signature ARRAY_2004 = ARRAY
signature ARRAY_SLICE_2004 = ARRAY_SLICE
signature LIST_2004 = LIST
signature LIST_PAIR_2004 = LIST_PAIR
signature MATH_2004 = MATH
signature MONO_ARRAY_2004 = MONO_ARRAY
signature MONO_ARRAY_SLICE_2004 = MONO_ARRAY_SLICE
signature MONO_VECTOR_2004 = MONO_VECTOR
signature MONO_VECTOR_SLICE_2004 = MONO_VECTOR_SLICE
signature OPTION_2004 = OPTION
signature POSIX_2004 = POSIX
signature POSIX_TTY_2004 = POSIX_TTY
signature REAL_2004 = REAL
signature STRING_2004 = STRING
signature TEXT_2004 = TEXT
signature VECTOR_2004 = VECTOR
signature VECTOR_SLICE_2004 = VECTOR_SLICE
signature WORD_2004 = WORD
