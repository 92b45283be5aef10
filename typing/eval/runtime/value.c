#include "typing/eval/runtime/value.h"

const char *kind_name(Kind kind) {
    static const char *const NAMES[KIND_MOVED + 1] = {
        [KIND_INT] = "int",
        [KIND_INT8] = "Int8.int",
        [KIND_INT16] = "Int16.int",
        [KIND_INT31] = "Int31.int",
        [KIND_INT32] = "Int32.int",
        [KIND_INT64] = "Int64.int",
        [KIND_INTINF] = "IntInf.int",
        [KIND_WORD] = "word",
        [KIND_WORD8] = "Word8.word",
        [KIND_WORD16] = "Word16.word",
        [KIND_WORD31] = "Word31.word",
        [KIND_WORD32] = "Word32.word",
        [KIND_WORD64] = "Word64.word",
        [KIND_REAL] = "real",
        [KIND_REAL32] = "Real32.real",
        [KIND_CHAR] = "char",
        [KIND_WIDECHAR] = "WideChar.char",
        [KIND_STRING] = "string",
        [KIND_WIDESTRING] = "WideString.string",
        [KIND_BYTES] = "a byte array",
        [KIND_UNIT] = "unit",
        [KIND_CONSTRUCTED] = "a datatype",
        [KIND_RECORD] = "a record",
        [KIND_VECTOR] = "a vector",
        [KIND_ARRAY] = "an array",
        [KIND_REF] = "a cell",
        [KIND_FUNCTION] = "a function",
        [KIND_EXCEPTION_NAME] = "exn",
        [KIND_EXCEPTION] = "exn",
        [KIND_PROMPT] = "a prompt",
        [KIND_CONTINUATION] = "a continuation",
    };
    return NAMES[kind] ? NAMES[kind] : "a context";
}
