#include "typing/project/compiler.h"

enum {
    /* A guess at the compiler is no reason to reject these. */
    EXTENSIONS_OF_SYNTAX = (EXTENSIONS_OF_SUCCESSOR_ML & ~EXTENSION_BARE_OR_PATTERNS) |
                           EXTENSION_WHERE_STRUCTURE | EXTENSION_FOREIGN_FUNCTIONS |
                           EXTENSION_LIBERTIES,
    SMLNJ_PROMPT = LIBRARY_BIT(SMLNJ_PROMPT) | LIBRARY_BIT(SMLNJ_LIB),
};

const Compiler COMPILER_SMLNJ = {
    "smlnj",
    "Standard ML of New Jersey",
    .allowed = EXTENSION_OR_PATTERNS | EXTENSION_VECTORS | EXTENSION_SIGNATURE_WITHTYPE |
               EXTENSION_WHERE_STRUCTURE | EXTENSION_UNICODE_STRINGS | EXTENSION_LIBERTIES |
               EXTENSION_SCRIPT_LINE | EXTENSION_RESERVED_NAMES | EXTENSION_RESERVED_CONSTRUCTORS |
               EXTENSION_FURTHER_MEMBERS | EXTENSION_STATUS_IS_INT | EXTENSION_INT_WIDTH |
               EXTENSION_WORD_WIDTH | EXTENSION_SMLNJ_MODULES,
    .optional = (EXTENSIONS_OF_SUCCESSOR_ML & ~EXTENSION_BARE_OR_PATTERNS) | EXTENSION_QUOTATIONS,
    .additions = LIBRARY_BIT(SMLNJ_BASIS),
    .prompt = SMLNJ_PROMPT,
    /* Only its 32-bit versions have these structures. */
    .default_choices = {{PRIMITIVE_INT31}, {PRIMITIVE_WORD31}},
    .has_tools = true,
    .shares_top_level = true,
};

const Compiler COMPILER_MLTON = {
    "mlton",
    "MLton",
    .allowed = EXTENSION_FURTHER_MEMBERS | EXTENSION_STRING_IS_VECTOR | EXTENSIONS_OF_WIDTHS,
    .optional = EXTENSIONS_OF_SUCCESSOR_ML | EXTENSION_FOREIGN_FUNCTIONS | EXTENSION_LIBERTIES,
    .additions = LIBRARY_BIT(MLTON_BASIS),
    .prompt = LIBRARY_BIT(MLTON_C_TYPES),
    .default_choices = {{PRIMITIVE_INT32, PRIMITIVE_INT64, PRIMITIVE_INTINF},
                        {PRIMITIVE_WORD32, PRIMITIVE_WORD64}},
    .needs_flag_for_later_choices = true,
    .has_tools = true,
};

static const Compiler COMPILER_POLYML = {
    "polyml",
    "Poly/ML",
    .allowed = EXTENSION_SIGNATURE_WITHTYPE | EXTENSION_SCRIPT_LINE | EXTENSION_FURTHER_MEMBERS |
               EXTENSION_INT_WIDTH,
    .optional = EXTENSION_UNICODE_STRINGS | EXTENSION_LIBERTIES,
    .additions = LIBRARY_BIT(POLYML),
    /* `int` is IntInf.int up to 5.6 and in some builds, and otherwise FixedInt.int. */
    .default_choices = {{PRIMITIVE_INTINF, PRIMITIVE_INT64}},
    .resolution = RESOLVE_BY_PHRASE,
    .has_tools = true,
};

const Compiler COMPILER_STANDARD = {"standard",
                                    .summary = "only Standard ML '97, as with --strict"};

const Compiler COMPILER_ANY = {
    "auto",
    "SML/NJ for .cm, MLton for .mlb, and any for a lone file (the default)",
    .allowed = EXTENSION_SCRIPT_LINE | EXTENSION_FURTHER_MEMBERS,
    /* In a beginner's file these two are nearly always mistakes. */
    .optional = EXTENSIONS_ALL & ~(EXTENSION_BARE_OR_PATTERNS | EXTENSION_RESERVED_CONSTRUCTORS),
    .additions = LIBRARY_BIT(SMLNJ_BASIS) | LIBRARY_BIT(MLTON_BASIS) | LIBRARY_BIT(POLYML),
    .prompt = SMLNJ_PROMPT | LIBRARY_BIT(MLTON_C_TYPES),
    .default_choices = {{PRIMITIVE_INT32, PRIMITIVE_INT31, PRIMITIVE_INT64},
                        {PRIMITIVE_WORD32, PRIMITIVE_WORD31}},
    .has_tools = true,
};

const Compiler *compiler_at(size_t index) {
    static const Compiler *const ALL[] = {&COMPILER_ANY,    &COMPILER_SMLNJ,    &COMPILER_MLTON,
                                          &COMPILER_POLYML, &COMPILER_STANDARD, NULL};
    return ALL[index];
}

Dialect compiler_dialect(const Compiler *chosen, const Compiler *implied) {
    const Compiler *compiler = compiler_or(chosen, implied);
    unsigned tolerated =
        compiler->allowed | compiler->optional | (chosen ? 0 : EXTENSIONS_OF_SYNTAX);
    return (Dialect){.allowed = compiler->allowed,
                     .forbidden = EXTENSIONS_ALL & ~tolerated,
                     .resolution = (uint8_t)compiler->resolution};
}
