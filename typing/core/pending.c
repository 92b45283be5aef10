#include "typing/core/pending.h"

#include "typing/core/unify.h"

#include <math.h>
#include <string.h>

void pending_add(Checker *checker, Type *type, Span span) {
    VECTOR_PUSH(&checker->pending,
                (Pending){type, NULL, checker_locate(checker, span), checker->state.is_muted});
}

/* Constants */

static bool real_fits(const Literal *literal, unsigned bits) {
    char *text = memory_copy_text(literal->text, literal->length);
    for (char *sign = text; (sign = strchr(sign, '~'));) {
        *sign = '-';
    }
    bool fits = bits == 32 ? !isinf(strtof(text, NULL)) : !isinf(strtod(text, NULL));
    free(text);
    return fits;
}

static bool literal_fits(const Literal *literal, unsigned bits) {
    if (literal->kind == LITERAL_REAL) {
        return real_fits(literal, bits);
    }
    if (!bits || literal->is_huge) {
        return !bits;
    }
    if (literal->kind == LITERAL_INTEGER) {
        return literal->magnitude < (UINT64_C(1) << (bits - 1)) + literal->is_negative;
    }
    return bits == 64 || literal->magnitude < UINT64_C(1) << bits;
}

/* The type whose range a constant of this one must keep to. */
static const TypeName *range_of(const Checker *checker, const TypeName *name) {
    NumberKind kind = number_kind_of(name);
    bool is_given = kind < NUMBER_KIND_COUNT && !name->home &&
                    checker->options.defaults.of[kind].is_given &&
                    !(checker->dialect.forbidden & number_extension(kind));
    return is_given ? checker->primitives->names[checker->options.defaults.of[kind].type] : name;
}

/* A bit for each PrimitiveType of that kind that the constant fits. */
static uint64_t types_that_hold(const Checker *checker, const Literal *literal, NumberKind kind) {
    uint64_t types = 0;
    for (PrimitiveType type = 0; type < PRIMITIVE_COUNT; type++) {
        const TypeName *name = checker->primitives->names[type];
        types |= (uint64_t)(number_kind_of(name) == kind && literal_fits(literal, name->bits))
                 << type;
    }
    return types;
}

/* Whether a constant that is too large for `int` or `word` fits what that is taken to be. */
static bool fits_default(Checker *checker, const Literal *literal, Location location,
                         const Type *head) {
    NumberKind kind = number_kind_of(head->name);
    if (kind > NUMBER_WORD || head->name->home ||
        (checker->dialect.forbidden & number_extension(kind))) {
        return false;
    }
    /* Where the compiler is not known, such a constant is more likely a mistake. */
    if (!(checker->dialect.allowed & number_extension(kind)) &&
        !checker->options.defaults.of[kind].is_given) {
        return false;
    }
    checker->types.early_default_mattered |= head->attributes & ATTRIBUTE_EARLY;
    uint64_t types = types_that_hold(checker, literal, kind);
    if (!(types >> checker->options.defaults.of[kind].type & 1)) {
        checker->identities.reliance.wanted |= types;
        return false;
    }
    checker->identities.reliance.taken |= number_extension(kind);
    checker_report_identities(checker, location);
    return true;
}

static void check_range(Checker *checker, const Literal *literal, Location location, Type *type) {
    const Type *head = type_head(&checker->types, type);
    if (head->kind != TYPE_CONSTRUCTED) {
        return;
    }
    unsigned bits = range_of(checker, head->name)->bits;
    if (literal_fits(literal, head->name->bits) ? literal_fits(literal, bits)
                                                : fits_default(checker, literal, location, head)) {
        return;
    }
    checker->types.early_default_mattered |= head->attributes & ATTRIBUTE_EARLY;
    TypePrinter printer = checker_printer(checker);
    printer.scope = NULL; /* An early default would bring this check into another. */
    Diagnostic *error = checker_report_at(
        checker, CODE_LITERAL_OUT_OF_RANGE, location, "this constant does not fit `%s`, %s %u bits",
        checker_show(checker, &printer, type),
        literal->kind == LITERAL_STRING ? "whose characters have" : "which has", bits);
    if (literal->kind == LITERAL_INTEGER) {
        diagnostic_hint(error, "`IntInf.int` holds any integer");
    }
    type_printer_release(&printer);
}

Type *pending_literal(Checker *checker, const Literal *literal, Span span, Type *hint) {
    static const uint8_t CLASSES[] = {
        [LITERAL_INTEGER] = CLASS_INT,   [LITERAL_WORD] = CLASS_WORD,
        [LITERAL_REAL] = CLASS_REAL,     [LITERAL_CHARACTER] = CLASS_CHAR,
        [LITERAL_STRING] = CLASS_STRING,
    };
    Location location = checker_locate(checker, span);
    const Type *head = hint ? type_head(&checker->types, hint) : NULL;
    if (head && head->kind == TYPE_CONSTRUCTED &&
        head->name->overloading_class == CLASSES[literal->kind]) {
        check_range(checker, literal, location, hint);
        denote_constant(checker, literal, hint);
        return hint;
    }
    Type *type = type_variable(&checker->types, 0);
    type->classes = CLASSES[literal->kind];
    denote_constant(checker, literal, type);
    VECTOR_PUSH(&checker->pending, (Pending){type, literal, location, checker->state.is_muted});
    return type;
}

/* Flexible records */

static void report_unresolved(Checker *checker, Location location, Type *flexible) {
    RecordShape *shape = shape_resolve(flexible->row->shape);
    if (!(flexible->attributes & ATTRIBUTE_TAINTED) && !shape->is_reported) {
        TypePrinter printer = checker_printer(checker);
        Diagnostic *error = checker_report_at(checker, CODE_UNRESOLVED_RECORD, location,
                                              "cannot tell which other fields `%s` has",
                                              checker_show(checker, &printer, flexible));
        diagnostic_hint(error, "annotate the record with its type, or match all its fields");
        type_printer_release(&printer);
    }
    shape->is_reported = true;
}

/* The record with the witness's labels, or NULL if `flexible` has a field that the witness lacks.
 */
static Type *complete_record(Checker *checker, const Type *flexible, const Type *witness) {
    TypeStore *store = &checker->types;
    TypeField *fields = ARENA_ARRAY(&checker->scratch, TypeField, witness->count);
    uint32_t known = 0;
    for (uint32_t i = 0; i < witness->count; i++) {
        const Name *label = type_label(store->names, witness, i);
        fields[i] = (TypeField){label, type_field(store->names, flexible, label)};
        if (fields[i].type) {
            known++;
        } else {
            fields[i].type = type_variable(store, flexible->attributes);
            fields[i].type->level = flexible->level;
        }
    }
    return known == flexible->count ? type_record(store, fields, witness->count, NULL) : NULL;
}

static Type *error_like(TypeStore *store, const Type *known) {
    Type *error = type_begin(store, TYPE_ERROR, 0);
    error->likeness = arena_copy(store->arena, known, sizeof(Type) + known->count * sizeof(Type *));
    return error;
}

static void close_record(Checker *checker, Location location, Type *flexible) {
    Type *witness = (Type *)shape_resolve(flexible->row->shape)->witness;
    Type *record = witness ? complete_record(checker, flexible, witness) : NULL;
    if (!witness) {
        report_unresolved(checker, location, flexible);
    } else if (!record) {
        TypePrinter printer = checker_printer(checker);
        const char *here = checker_show(checker, &printer, flexible);
        checker_report_at(checker, CODE_TYPE_MISMATCH, location,
                          "this record is `%s` here, but elsewhere has only the fields of `%s`",
                          here, checker_show(checker, &printer, witness));
        type_printer_release(&printer);
    }
    if (record && flexible->level != LEVEL_GENERIC) {
        VECTOR_PUSH(&checker->open, record);
    }
    type_link(&checker->types, flexible, record ? record : error_like(&checker->types, flexible));
}

/* Holes */

Type *pending_hole(Checker *checker, Span span, Type *expected) {
    Type *type = expected ? expected : type_variable(&checker->types, 0);
    checker->state.tallies.errors++;
    if (!checker->state.is_muted) {
        VECTOR_PUSH(&checker->holes, (Pending){type, NULL, checker_locate(checker, span), false});
    }
    return type;
}

static void report_holes(Checker *checker) {
    for (size_t i = 0; i < checker->holes.count; i++) {
        TypePrinter printer = checker_printer(checker);
        checker_report_at(checker, CODE_TYPED_HOLE, checker->holes.items[i].location,
                          "an expression of type `%s` is wanted here",
                          checker_show(checker, &printer, checker->holes.items[i].type));
        type_printer_release(&printer);
    }
    checker->holes.count = 0;
}

/* Sequences */

void pending_discard(Checker *checker, Type *type, Span span) {
    if (!checker->state.is_muted) {
        VECTOR_PUSH(&checker->discards,
                    (Pending){type, NULL, checker_locate(checker, span), false});
    }
}

/* A step that can have any type never returns. */
static bool may_be_unit(const Type *head) {
    return head->kind == TYPE_ERROR || (head->kind == TYPE_VARIABLE && !head->classes) ||
           (head->kind == TYPE_RECORD && !head->count);
}

static void report_discards(Checker *checker) {
    for (size_t i = 0; i < checker->discards.count; i++) {
        Pending step = checker->discards.items[i];
        const Type *head = type_head(&checker->types, step.type);
        if (may_be_unit(head)) {
            continue;
        }
        Diagnostic *warning = checker_react(
            checker, checker->dialect.reactions[CONCERN_NON_UNIT_SEQUENCE], CODE_NON_UNIT_SEQUENCE,
            step.location.span, "the value of this step is dropped, but its type is not `unit`");
        diagnostic_hint(warning, head->kind == TYPE_FUNCTION
                                     ? "it is a function; is an argument missing?"
                                     : "pass it to `ignore` if that is meant");
    }
    checker->discards.count = 0;
}

/* The whole */

Type *pending_default(Checker *checker, const Type *variable) {
    Type *usual = checker->primitives->types[primitive_default(variable->classes)];
    bool is_guess =
        (variable->attributes & ATTRIBUTE_TAINTED) && (variable->classes & (variable->classes - 1));
    return is_guess ? error_like(&checker->types, usual) : usual;
}

static void give_default(Checker *checker, Type *variable, DefaultChooser *choose) {
    type_link(&checker->types, variable,
              type_weaken_like(&checker->types, choose(checker, variable), variable));
}

void pending_resolve_with(Checker *checker, size_t mark, DefaultChooser *choose) {
    bool was_muted = checker->state.is_muted;
    for (size_t i = mark; i < checker->pending.count; i++) {
        Pending pending = checker->pending.items[i];
        Type *type = type_resolve(pending.type);
        checker->state.is_muted = pending.is_muted;
        /* What is unknown may have asked for a wider type than the default. */
        bool is_guess = type->kind == TYPE_VARIABLE && (type->attributes & ATTRIBUTE_TAINTED);
        if (type->kind == TYPE_FLEXIBLE) {
            close_record(checker, pending.location, type);
        } else if (type->kind == TYPE_VARIABLE && type->classes) {
            give_default(checker, type, choose);
        }
        if (pending.literal && !is_guess) {
            check_range(checker, pending.literal, pending.location, type);
        }
    }
    checker->pending.count = mark;
    checker->state.is_muted = was_muted;
}

void pending_resolve(Checker *checker, size_t mark) {
    pending_resolve_with(checker, mark, pending_default);
}

void pending_end_item(Checker *checker, size_t mark) {
    report_holes(checker);
    report_discards(checker);
    for (size_t i = mark; i < checker->pending.count; i++) {
        const Type *type = type_resolve(checker->pending.items[i].type);
        if (type->kind == TYPE_FLEXIBLE || type->classes) {
            return;
        }
    }
    pending_resolve(checker, mark);
}
