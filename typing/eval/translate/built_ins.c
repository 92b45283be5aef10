/* The part of the initial dynamic basis that SML cannot declare (the Definition, appendix D), and
 * the structure Primitive, on which the library is built. */
#include "typing/eval/library/library.h"
#include "typing/eval/translate/translator.h"

static const Operator TOP_LEVEL_OPERATORS[] = {
    {"+", OP_ADD, .arity = 2},         {"-", OP_SUBTRACT, .arity = 2},
    {"*", OP_MULTIPLY, .arity = 2},    {"/", OP_DIVIDE, .arity = 2},
    {"div", OP_DIV, .arity = 2},       {"mod", OP_MOD, .arity = 2},
    {"~", OP_NEGATE, .arity = 1},      {"abs", OP_ABS, .arity = 1},
    {"<", OP_IS_LESS, .arity = 2},     {">", OP_IS_LESS, .arity = 2, .is_swapped = true},
    {"<=", OP_IS_AT_MOST, .arity = 2}, {">=", OP_IS_AT_MOST, .arity = 2, .is_swapped = true},
    {"=", OP_IS_EQUAL, .arity = 2},    {"<>", OP_IS_EQUAL, .arity = 2, .is_negated = true},
    {"!", OP_DEREFERENCE, .arity = 1}, {":=", OP_ASSIGN, .arity = 2},
};

static Value exception_name(Machine *machine, const Value *arguments) {
    Value name = value_is_object_of(arguments[0], KIND_EXCEPTION) ? arguments[0].object->fields[0]
                                                                  : arguments[0];
    return expect_object(machine, name, KIND_EXCEPTION_NAME)->fields[0];
}

static Value cast(Machine *machine, const Value *arguments) {
    (void)machine;
    return arguments[0];
}

static Value display(Machine *machine, const Value *arguments) {
    Buffer *text = machine_scratch_text(machine);
    machine_display(machine, text, arguments[0]);
    return make_string(machine, buffer_text(text), text->length);
}

static const Operator PRIMITIVE_OPERATORS[] = {
    {"array_sub", OP_SUBSCRIPT, 2, .k.number = KIND_ARRAY},
    {"array_update", OP_UPDATE, .arity = 3},
    {"array_length", OP_LENGTH, 1, .k.number = KIND_ARRAY},
    {"vector_sub", OP_SUBSCRIPT, 2, .k.number = KIND_VECTOR},
    {"vector_length", OP_LENGTH, 1, .k.number = KIND_VECTOR},
    {"string_sub", OP_CHARACTER_AT, .arity = 2},
    {"string_size", OP_LENGTH, 1, .k.number = KIND_STRING},
    {"char_ord", OP_ORD, .arity = 1},
    {"char_chr", OP_CHR, .arity = 1},
    {"int_to_real", OP_TO_REAL, .arity = 1},
    {"int_quot", OP_QUOT, .arity = 2},
    {"int_rem", OP_REM, .arity = 2},
    {"word_and", OP_AND, .arity = 2},
    {"word_or", OP_OR, .arity = 2},
    {"word_xor", OP_XOR, .arity = 2},
    {"word_shift_left", OP_SHIFT_LEFT, .arity = 2},
    {"word_shift_right", OP_SHIFT_RIGHT, .arity = 2},
    {"word_shift_right_signed", OP_SHIFT_SIGNED, .arity = 2},
    {"exception_name", OP_PRIMITIVE, 1, .k.primitive = exception_name},
    {"cast", OP_PRIMITIVE, 1, .k.primitive = cast},
    {"display", OP_PRIMITIVE, 1, .k.primitive = display},
    {"callcc", OP_CALLCC, .arity = 1},
    {"throw", OP_THROW, .arity = 2},
    {"call_in", OP_CALL_IN, .arity = 2},
    {"isolate", OP_ISOLATE, .arity = 1},
    {"new_prompt", OP_NEW_PROMPT, .arity = 1},
    {"set", OP_SET, .arity = 2},
    {"cupto", OP_CAPTURE, 2, .k.number = DELIMITER_CUPTO},
    {"control", OP_CAPTURE, 2, .k.number = DELIMITER_CONTROL},
    {"shift", OP_CAPTURE, 2, .k.number = DELIMITER_SHIFT},
    {"C", OP_CAPTURE, 2, .k.number = DELIMITER_C},
    {"K", OP_CAPTURE, 2, .k.number = DELIMITER_CALLCC},
    {"abort", OP_CAPTURE, 2, .k.number = DELIMITER_ABORT},
    {"resume", OP_RESUME, .arity = 2},
};

static const struct {
    const char *name;
    bool has_argument;
    bool is_at_top_level;
} EXCEPTIONS[] = {
#define EXCEPTION(constant, ...) {__VA_ARGS__},
#include "typing/eval/runtime/exceptions.def"
#undef EXCEPTION
};

static const Shape FIRST_PARAMETER = {.form = SHAPE_PARAMETER};

static const Constructor CONSTRUCTORS[] = {
    {"false", "bool", CONSTRUCTOR_FALSE, .count = 2},
    {"true", "bool", CONSTRUCTOR_FALSE, .count = 2},
    {"nil", "list", CONSTRUCTOR_NIL, .count = 2},
    {"::", "list", CONSTRUCTOR_NIL, 2, true, KIND_RECORD | 2 << 8, .width = 2},
    {"NONE", "option", CONSTRUCTOR_NONE, .count = 2},
    {"SOME", "option", CONSTRUCTOR_NONE, 2, true, .width = 1, .argument = &FIRST_PARAMETER},
    {"LESS", "order", CONSTRUCTOR_LESS, .count = 3},
    {"EQUAL", "order", CONSTRUCTOR_LESS, .count = 3},
    {"GREATER", "order", CONSTRUCTOR_LESS, .count = 3},
};

static void declare(Translator *translator, const Definition *owner, const char *name,
                    Meaning meaning) {
    add_member(translator, owner, SPACE_VALUE, names_intern_text(translator->names, name),
               definition_new(translator, meaning));
}

/* A type or a structure. */
static const Definition *declare_owner(Translator *translator, const Definition *outer,
                                       Namespace space, const char *name) {
    const Definition *owner = TRANSLATOR_NEW(translator, Definition);
    add_member(translator, outer, space, names_intern_text(translator->names, name), owner);
    return owner;
}

static void declare_datatypes(Translator *translator, const Definition *top_level) {
    const Definition *type = declare_owner(translator, top_level, SPACE_TYPE, "ref");
    declare(translator, top_level, "ref", (Meaning){.kind = MEANING_REF});
    declare(translator, type, "ref", (Meaning){.kind = MEANING_REF});
    for (uint32_t i = 0; i < COUNT_OF(CONSTRUCTORS); i++) {
        const Constructor *constructor = &CONSTRUCTORS[i];
        if (i == constructor->first) {
            type = declare_owner(translator, top_level, SPACE_TYPE, constructor->datatype);
        }
        VECTOR_PUSH(&translator->executable->constructors, *constructor);
        Meaning meaning = {MEANING_CONSTRUCTOR, .constructor = i};
        declare(translator, top_level, constructor->name, meaning);
        declare(translator, type, constructor->name, meaning);
    }
}

static void declare_operators(Translator *translator, const Definition *owner,
                              const Operator *operators, size_t count) {
    for (size_t i = 0; i < count; i++) {
        declare(translator, owner, operators[i].name,
                (Meaning){MEANING_OPERATOR, .built_in = &operators[i]});
    }
}

static void declare_library_primitives(Translator *translator, const Definition *owner) {
    for (const Primitive *const *table = LIBRARY_PRIMITIVES; *table; table++) {
        for (const Primitive *primitive = *table; primitive->name; primitive++) {
            Operator *built_in = TRANSLATOR_NEW(translator, Operator);
            *built_in = (Operator){primitive->name, OP_PRIMITIVE, primitive->arity,
                                   .k.primitive = primitive->function};
            declare_operators(translator, owner, built_in, 1);
        }
    }
}

static void create_exceptions(Executable *executable) {
    for (size_t i = 0; i < EXCEPTION_COUNT; i++) {
        Object *name = executable_constant(executable, KIND_EXCEPTION_NAME, 0, 1);
        name->fields[0] =
            executable_string(executable, EXCEPTIONS[i].name, strlen(EXCEPTIONS[i].name));
        executable->exceptions[i] = value_object(name);
    }
}

static void declare_exceptions(Translator *translator, const Definition *top_level,
                               const Definition *primitives) {
    for (size_t i = 0; i < EXCEPTION_COUNT; i++) {
        Variable *name = TRANSLATOR_NEW(translator, Variable);
        *name = (Variable){.extent = EXTENT_LIBRARY,
                           .storage = STORAGE_CONSTANT,
                           .constant = translator->executable->exceptions[i]};
        declare(translator, EXCEPTIONS[i].is_at_top_level ? top_level : primitives,
                EXCEPTIONS[i].name,
                (Meaning){MEANING_EXCEPTION, EXCEPTIONS[i].has_argument, .variable = name});
    }
}

const Definition *built_ins_create(Translator *translator) {
    const Definition *top_level = TRANSLATOR_NEW(translator, Definition);
    const Definition *primitives =
        declare_owner(translator, top_level, SPACE_STRUCTURE, "Primitive");
    create_exceptions(translator->executable);
    declare_exceptions(translator, top_level, primitives);
    declare_operators(translator, primitives, PRIMITIVE_OPERATORS, COUNT_OF(PRIMITIVE_OPERATORS));
    declare_library_primitives(translator, primitives);
    declare_operators(translator,
                      declare_owner(translator, primitives, SPACE_STRUCTURE, "Operators"),
                      TOP_LEVEL_OPERATORS, COUNT_OF(TOP_LEVEL_OPERATORS));

    declare_datatypes(translator, top_level);
    declare_operators(translator, top_level, TOP_LEVEL_OPERATORS, COUNT_OF(TOP_LEVEL_OPERATORS));
    declare(translator, top_level, "not", (Meaning){.kind = MEANING_NOT});
    return top_level;
}
