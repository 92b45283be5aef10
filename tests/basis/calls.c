#include "tests/basis/calls.h"

#include "typing/core/type_printer.h"

#include <string.h>

/* In a mild sample, `$` stands for a sample of the type's argument. */
typedef struct Sample {
    const char *type;
    const char *mild[3];
    const char *extreme[3];
} Sample;

#define INTEGER(name)                                                                              \
    {                                                                                              \
        name ".int", {name ".fromInt 0", name ".fromInt 3", name ".fromInt ~1"}, {                 \
            "valOf " name ".minInt", "valOf " name ".maxInt"                                       \
        }                                                                                          \
    }
#define WORD(name)                                                                                 \
    {                                                                                              \
        name ".word", {name ".fromInt 0", name ".fromInt 3"}, {                                    \
            name ".fromInt ~1"                                                                     \
        }                                                                                          \
    }

static const Sample SAMPLES[] = {
    {"int", {"0", "1", "2"}, {"valOf Int.minInt", "valOf Int.maxInt", "2147483647"}},
    {"word", {"0w0", "0w3"}, {"Word.fromInt ~1", "0w64"}},
    {"real", {"0.0", "~2.5"}, {"0.0 / 0.0", "Real.negInf", "Real.maxFinite"}},
    {"char", {"#\"a\"", "#\"1\""}, {"#\"\\000\"", "#\"\\255\""}},
    {"string", {"\"\"", "\"12\"", "\"/a/b.c\""}, {"\"\\000\\255\\\\\"", "\"1e99999999999\""}},
    {"bool", {"true", "false"}, {0}},
    {"exn", {"Div", "Fail \"\""}, {0}},
    {"order", {"LESS", "EQUAL"}, {0}},
    {"list", {"[]", "[$, $]"}, {0}},
    {"option", {"NONE", "SOME $"}, {0}},
    {"ref", {"ref $"}, {0}},
    {"vector", {"vector []", "vector [$, $, $]"}, {0}},
    {"array", {"Array.array (3, $)"}, {0}},
    {"Array2.array", {"Array2.array (3, 3, $)"}, {0}},
    {"VectorSlice.slice", {"VectorSlice.full (vector [$, $])"}, {0}},
    {"ArraySlice.slice", {"ArraySlice.full (Array.array (2, $))"}, {0}},
    INTEGER("Int8"),
    INTEGER("Int16"),
    INTEGER("Int31"),
    INTEGER("Int32"),
    INTEGER("Int64"),
    WORD("Word8"),
    WORD("Word16"),
    WORD("Word31"),
    WORD("Word32"),
    WORD("Word64"),
    {"IntInf.int", {"IntInf.fromInt 0", "IntInf.fromInt ~7"}, {"IntInf.pow (~3, 1001)"}},
    {"Real32.real", {"Real32.fromInt 0", "Real32.fromInt 3"}, {"Real32.posInf", "Real32.minPos"}},
    {"WideChar.char", {"WideChar.chr 97"}, {"WideChar.maxChar"}},
    {"WideString.string", {"WideString.str (WideChar.chr 955)"}, {0}},
    {"WideSubstring.substring", {"WideSubstring.full \"ab\""}, {0}},
    {"WideCharArray.array", {"WideCharArray.array (3, #\"a\")"}, {0}},
    {"substring", {"Substring.extract (\"a 12\", 1, NONE)"}, {0}},
    {"CharArray.array", {"CharArray.array (3, #\"a\")"}, {0}},
    {"CharArraySlice.slice", {"CharArraySlice.full (CharArray.array (2, #\"a\"))"}, {0}},
    {"CharArray2.array", {"CharArray2.array (2, 2, #\"a\")"}, {0}},
    {"Word8Vector.vector", {"Byte.stringToBytes \"0123456789abcdef\""}, {0}},
    {"Word8VectorSlice.slice", {"Word8VectorSlice.full (Byte.stringToBytes \"ab\")"}, {0}},
    {"Word8Array.array", {"Word8Array.array (16, 0w1)"}, {0}},
    {"Word8ArraySlice.slice", {"Word8ArraySlice.full (Word8Array.array (2, 0w1))"}, {0}},
    {"Array2.traversal", {"Array2.RowMajor", "Array2.ColMajor"}, {0}},
    {"StringCvt.radix", {"StringCvt.BIN", "StringCvt.HEX"}, {0}},
    {"StringCvt.realfmt",
     {"StringCvt.EXACT", "StringCvt.SCI NONE", "StringCvt.GEN (SOME 1)"},
     {"StringCvt.FIX (SOME 2147483647)"}},
    {"IEEEReal.rounding_mode", {"IEEEReal.TO_NEAREST", "IEEEReal.TO_ZERO"}, {0}},
    {"IEEEReal.float_class", {"IEEEReal.NORMAL", "IEEEReal.NAN"}, {0}},
    {"Time.time",
     {"Time.zeroTime", "Time.fromReal ~1.5"},
     {"Time.fromReal 1E18", "Time.fromReal 1E99"}},
    {"Timer.cpu_timer", {"Timer.totalCPUTimer ()"}, {0}},
    {"Timer.real_timer", {"Timer.totalRealTimer ()"}, {0}},
    {"Date.month", {"Date.Jan", "Date.Dec"}, {0}},
    {"Date.date", {"Date.fromTimeUniv Time.zeroTime", "Date.fromTimeLocal Time.zeroTime"}, {0}},
    {"IO.buffer_mode", {"IO.NO_BUF", "IO.BLOCK_BUF"}, {0}},
    {"TextPrimIO.reader", {"TextPrimIO.openVector \"a\""}, {0}},
    {"TextPrimIO.writer", {"TextPrimIO.nullWr ()"}, {0}},
    {"TextIO.instream", {"TextIO.openString \"a\\nb\"", "TextIO.stdIn"}, {0}},
    {"TextIO.outstream", {"TextIO.stdErr"}, {0}},
    {"TextIO.StreamIO.instream", {"TextIO.getInstream (TextIO.openString \"a\")"}, {0}},
    {"TextIO.StreamIO.outstream", {"TextIO.getOutstream TextIO.stdOut"}, {0}},
};

static size_t choose(Caller *caller, size_t count) {
    caller->random = caller->random * 6364136223846793005U + 1442695040888963407U;
    return (size_t)(caller->random >> 33) % count;
}

/* The first must be there. */
static const char *choose_text(Caller *caller, const char *const texts[3]) {
    return texts[choose(caller, texts[2] ? 3 : texts[1] ? 2 : 1)];
}

/* A type variable stands for int, which is the first sample. */
static const Sample *find_sample(Caller *caller, const Type *type) {
    if (!type || type->kind != TYPE_CONSTRUCTED) {
        return &SAMPLES[0];
    }
    TypePrinter printer = {.names = &caller->interface->names};
    Buffer name = {0};
    type_printer_write_name(&printer, &name, type->name);
    const Sample *found = NULL;
    for (size_t i = 0; i < COUNT_OF(SAMPLES); i++) {
        found = strcmp(SAMPLES[i].type, buffer_text(&name)) ? found : &SAMPLES[i];
    }
    buffer_release(&name);
    type_printer_release(&printer);
    return found;
}

static bool write_value(Caller *caller, Type *type, Buffer *out);

static bool write_sample(Caller *caller, const Sample *sample, Type *argument, Buffer *out) {
    bool is_extreme = caller->temper == TEMPER_HOSTILE && sample->extreme[0] && choose(caller, 2);
    bool written = true;
    for (const char *text = choose_text(caller, is_extreme ? sample->extreme : sample->mild); *text;
         text++) {
        if (*text == '$') {
            written &= write_value(caller, argument, out);
        } else {
            buffer_append_byte(out, *text);
        }
    }
    return written;
}

static bool write_record(Caller *caller, Type *type, Buffer *out) {
    bool written = true;
    buffer_append(out, type->labels ? "{" : "(");
    for (uint32_t i = 0; i < type->count; i++) {
        buffer_append(out, i ? ", " : "");
        if (type->labels) {
            buffer_format(out, "%s = ", type->labels[i]->text);
        }
        written &= write_value(caller, type->parts[i], out);
    }
    buffer_append(out, type->labels ? "}" : ")");
    return written;
}

/* A reader that always has more would keep a scanner busy for ever. */
static bool write_function(Caller *caller, Type *type, Buffer *out) {
    const Sample *result =
        find_sample(caller, type_head(&caller->interface->types, type->parts[1]));
    if (caller->temper == TEMPER_MILD && result && !strcmp(result->type, "option")) {
        buffer_append(out, "fn _ => NONE");
        return true;
    }
    buffer_append(out, "fn _ => ");
    return write_value(caller, type->parts[1], out);
}

static bool write_bare(Caller *caller, Type *type, Buffer *out) {
    const Sample *sample = find_sample(caller, type);
    if (caller->temper == TEMPER_HOSTILE && (!sample || choose(caller, 8) == 0)) {
        return write_sample(caller, &SAMPLES[choose(caller, COUNT_OF(SAMPLES))], NULL, out);
    }
    if (type && type->kind == TYPE_RECORD) {
        return write_record(caller, type, out);
    }
    if (type && type->kind == TYPE_FUNCTION) {
        return write_function(caller, type, out);
    }
    return sample && write_sample(caller, sample, type && type->count ? type->parts[0] : NULL, out);
}

/* A NULL type is any type. */
static bool write_value(Caller *caller, Type *type, Buffer *out) {
    buffer_append(out, caller->temper == TEMPER_HOSTILE ? "(Unsafe.cast (" : "((");
    bool written =
        write_bare(caller, type ? type_head(&caller->interface->types, type) : NULL, out);
    buffer_append(out, "))");
    return written;
}

bool write_call(Caller *caller, const Member *member, Buffer *out) {
    TypeStore *types = &caller->interface->types;
    size_t start = out->length;
    buffer_format(out, "op %s ", member->path);
    for (Type *type = type_head(types, member->binding->scheme); type->kind == TYPE_FUNCTION;
         type = type_head(types, type->parts[1])) {
        if (!write_value(caller, type->parts[0], out)) {
            buffer_truncate(out, start);
            return false;
        }
    }
    return true;
}
