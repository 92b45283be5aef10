/* Special constants, which become values outside the heap. */
#include "typing/eval/runtime/integer_memory.h"
#include "typing/eval/runtime/number.h"
#include "typing/eval/translate/translator.h"

static Kind kind_of_literal(const Translator *translator, const Literal *literal) {
    static const Kind FIRST[] = {KIND_INT,  KIND_WORD,   KIND_REAL,
                                 KIND_CHAR, KIND_STRING, KIND_BYTES};
    Kind kind;
    const CheckedProgram *program = translator->origin.program;
    Type *type = table_get(&program->denotations->constants, literal, NULL);
    bool is_known = type && kind_of_type(translator, type_head(program->types, type), &kind);
    return is_known && kind >= FIRST[literal->kind] && kind < FIRST[literal->kind + 1]
               ? kind
               : FIRST[literal->kind];
}

static Value number_constant(Executable *executable, Kind kind, uint64_t bits) {
    Value value;
    if (number_encode(kind, bits, &value)) {
        return value;
    }
    Object *box = executable_constant(executable, kind, 0, sizeof bits);
    box->fields[0].bits = bits;
    return value_object(box);
}

static Value large_constant(Executable *executable, const Literal *literal) {
    integer_memory_install();
    mpz_t magnitude;
    mpz_init_set_ui(magnitude, literal->magnitude);
    if (literal->is_huge) {
        const char *digits = literal->text + literal->is_negative;
        bool is_hexadecimal = digits[1] == 'x';
        (void)mpz_set_str(magnitude, digits + (is_hexadecimal ? 2 : 0), is_hexadecimal ? 16 : 10);
    }
    size_t bytes = mpz_size(magnitude) * sizeof(mp_limb_t);
    Object *limbs = executable_constant(executable, KIND_INTINF,
                                        literal->is_negative ? TAG_NEGATIVE : 0, bytes);
    memcpy(limbs->fields, mpz_limbs_read(magnitude), bytes);
    mpz_clear(magnitude);
    return value_object(limbs);
}

static bool integer_constant(Executable *executable, Kind kind, const Literal *literal,
                             Value *value) {
    int64_t number = (int64_t)(literal->is_negative ? -literal->magnitude : literal->magnitude);
    bool fits_64_bits = !literal->is_huge && (!number || (number < 0) == literal->is_negative);
    if (kind == KIND_INTINF && !(fits_64_bits && payload_fits(number))) {
        *value = large_constant(executable, literal);
        return true;
    }
    *value = number_constant(executable, kind, (uint64_t)number);
    return fits_64_bits && integer_fits(kind, number);
}

static Value real_constant(Translator *translator, Kind kind, const Literal *literal) {
    char *text = arena_copy_text(&translator->arena, literal->text, literal->length);
    for (char *tilde = text; (tilde = strchr(tilde, '~'));) {
        *tilde = '-';
    }
    double number = kind == KIND_REAL ? strtod(text, NULL) : strtof(text, NULL);
    return number_constant(translator->executable, kind, real_bits(number));
}

static Value wide_string_constant(Executable *executable, const Literal *literal) {
    const unsigned char *text = (const unsigned char *)literal->text;
    size_t width = literal->magnitude > UINT8_MAX ? 2 : 1;
    size_t count = literal->length / width;
    Object *string = executable_constant(executable, KIND_WIDESTRING, 0, count * sizeof(uint32_t));
    for (size_t i = 0; i < count; i++, text += width) {
        uint32_t code = width == 2 ? (uint32_t)text[0] << 8 | text[1] : text[0];
        memcpy(object_bytes(string) + i * sizeof code, &code, sizeof code);
    }
    return value_object(string);
}

bool literal_value(Translator *translator, const Literal *literal, Value *value) {
    Executable *executable = translator->executable;
    Kind kind = kind_of_literal(translator, literal);
    switch (literal->kind) {
    case LITERAL_INTEGER:
        return integer_constant(executable, kind, literal, value);
    case LITERAL_WORD:
        *value = number_constant(executable, kind, literal->magnitude);
        return !literal->is_huge &&
               zero_extend(literal->magnitude, kind_bits(kind)) == literal->magnitude;
    case LITERAL_REAL:
        *value = real_constant(translator, kind, literal);
        return true;
    case LITERAL_CHARACTER:
        *value = value_small(kind, (int64_t)literal->magnitude);
        return kind == KIND_WIDECHAR || literal->magnitude <= UINT8_MAX;
    default:
        *value = kind == KIND_WIDESTRING
                     ? wide_string_constant(executable, literal)
                     : executable_string(executable, literal->text, literal->length);
        return kind == KIND_WIDESTRING || literal->magnitude <= UINT8_MAX;
    }
}
