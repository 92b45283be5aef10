/* What the translator takes from the checker. None of it is trusted: in a program with errors, or
 * under an unsound discipline, any of it may be missing or false. */
#include "typing/core/type_printer.h"
#include "typing/eval/translate/translator.h"

/* A display goes no deeper. */
enum { SHAPE_DEPTH = 24 };

static const Fact *fact_of(const Translator *translator, const void *node) {
    return checked_program_fact(translator->origin.program, node);
}

static Type *head_of(const Translator *translator, Type *type) {
    return type_head(translator->origin.program->types, type);
}

Type *known_type(const Translator *translator, const void *node) {
    const Fact *fact = fact_of(translator, node);
    return fact && fact->type ? head_of(translator, fact->type) : NULL;
}

Type *known_part(const Translator *translator, Type *type, TypeKind kind, uint32_t index) {
    return type && type->kind == kind && index < type->count
               ? head_of(translator, type->parts[index])
               : NULL;
}

static const char *type_text(Translator *translator, Type *type) {
    char *text = table_get(&translator->promises, type, NULL);
    if (!text) {
        TypePrinter printer = {.names = translator->names,
                               .shows_imperatives =
                                   translator->origin.program->discipline->has_imperative_variables,
                               .renames_variables = true};
        Buffer buffer = {0};
        type_printer_write(&printer, &buffer, type);
        text = arena_copy_text(&translator->executable->arena, buffer_text(&buffer), buffer.length);
        table_put(&translator->promises, type, NULL, text);
        buffer_release(&buffer);
        type_printer_release(&printer);
    }
    return text;
}

const char *promise_of(Translator *translator, Type *type) {
    return type && type->kind >= TYPE_RECORD ? type_text(translator, type) : NULL;
}

bool kind_of_type(const Translator *translator, const Type *type, Kind *kind) {
    static const struct {
        PrimitiveType type;
        Kind kind;
    } KINDS[] = {
        {PRIMITIVE_INT, KIND_INT},
        {PRIMITIVE_WORD, KIND_WORD},
        {PRIMITIVE_REAL, KIND_REAL},
        {PRIMITIVE_CHAR, KIND_CHAR},
        {PRIMITIVE_STRING, KIND_STRING},
        {PRIMITIVE_EXN, KIND_EXCEPTION},
        {PRIMITIVE_REF, KIND_REF},
        {PRIMITIVE_ARRAY, KIND_ARRAY},
        {PRIMITIVE_VECTOR, KIND_VECTOR},
        {PRIMITIVE_CONT, KIND_CONTINUATION},
        {PRIMITIVE_INT8, KIND_INT8},
        {PRIMITIVE_INT16, KIND_INT16},
        {PRIMITIVE_INT31, KIND_INT31},
        {PRIMITIVE_INT32, KIND_INT32},
        {PRIMITIVE_INT64, KIND_INT64},
        {PRIMITIVE_INTINF, KIND_INTINF},
        {PRIMITIVE_WORD8, KIND_WORD8},
        {PRIMITIVE_WORD16, KIND_WORD16},
        {PRIMITIVE_WORD31, KIND_WORD31},
        {PRIMITIVE_WORD32, KIND_WORD32},
        {PRIMITIVE_WORD64, KIND_WORD64},
        {PRIMITIVE_REAL32, KIND_REAL32},
        {PRIMITIVE_WIDECHAR, KIND_WIDECHAR},
        {PRIMITIVE_WIDESTRING, KIND_WIDESTRING},
        {PRIMITIVE_WORD8VECTOR, KIND_STRING},
    };
    for (size_t i = 0; type && type->kind == TYPE_CONSTRUCTED && i < COUNT_OF(KINDS); i++) {
        if (type->name == translator->origin.program->primitives->names[KINDS[i].type]) {
            *kind = KINDS[i].kind;
            return true;
        }
    }
    return false;
}

/* Each application of a functor makes its datatypes anew, so their names identify nothing. */
void note_datatype(Translator *translator, const TypeBinding *syntax, uint32_t first) {
    const Fact *fact = fact_of(translator, syntax);
    if (fact && fact->binding && fact->binding->space == SPACE_TYPE && !translator->functor_depth) {
        table_put(&translator->datatypes, fact->binding->type_name, NULL,
                  arena_copy(&translator->arena, &first, sizeof first));
    }
}

/* Returns false if the datatype cannot be told from others. */
static bool find_datatype(const Translator *translator, const TypeName *name, uint32_t *first) {
    const uint32_t *noted = table_get(&translator->datatypes, name, NULL);
    *first = noted ? *noted : 0;
    for (; !noted && !name->birth && !name->home && *first <= CONSTRUCTOR_GREATER; ++*first) {
        if (!strcmp(name->name->text,
                    translator->executable->constructors.items[*first].datatype)) {
            return true;
        }
    }
    return noted != NULL;
}

/* `datatype` is the result of the constructor whose argument this is a part of, or NULL. Inside a
 * functor an abstract type may be anything, so only at top level is it hidden. */
static bool classify(Translator *translator, Shape *shape, const Type *type, const Type *datatype) {
    if (type->kind == TYPE_FUNCTION || (type->kind == TYPE_RECORD && !type->count)) {
        shape->kind = type->count ? KIND_FUNCTION : KIND_UNIT;
        shape->part_count = 0;
    } else if (type->kind == TYPE_RECORD) {
        shape->form = SHAPE_RECORD;
        shape->number = header_of_type(translator, type);
    } else if (find_datatype(translator, type->name, &shape->number)) {
        shape->form = SHAPE_DATATYPE;
    } else if (!kind_of_type(translator, type, &shape->kind)) {
        shape->form = type->name->is_datatype ? SHAPE_OF_KIND : SHAPE_ABSTRACT;
        shape->kind = KIND_CONSTRUCTED;
    }
    return shape->form != SHAPE_ABSTRACT || !datatype;
}

static const Shape *shape_of_variable(Translator *translator, const Type *type,
                                      const Type *datatype) {
    for (uint32_t i = 0; datatype && i < datatype->count; i++) {
        if (type_resolve(datatype->parts[i]) == type) {
            Shape shape = {SHAPE_PARAMETER, .number = i};
            return arena_copy(&translator->executable->arena, &shape, sizeof shape);
        }
    }
    return NULL;
}

static const Shape *shape_of(Translator *translator, Type *type, const Type *datatype, int depth) {
    type = head_of(translator, type);
    if (type->kind < TYPE_RECORD || !depth) {
        return shape_of_variable(translator, type, datatype);
    }
    Shape *shape = table_get(&translator->shapes, type, datatype);
    if (shape) {
        return shape;
    }
    shape = arena_allocate(&translator->executable->arena,
                           sizeof(Shape) + type->count * sizeof(Shape *));
    shape->part_count = type->count;
    if (!classify(translator, shape, type, datatype)) {
        return NULL;
    }
    for (uint32_t i = 0; i < shape->part_count; i++) {
        shape->parts[i] = shape_of(translator, type->parts[i], datatype, depth - 1);
    }
    table_put(&translator->shapes, type, datatype, shape);
    return shape;
}

const Shape *shape_of_argument(Translator *translator, const ConstructorBinding *syntax) {
    const Fact *fact = fact_of(translator, syntax);
    if (!translator->options.shows_values || !fact || !fact->binding ||
        fact->binding->space != SPACE_VALUE || !fact->binding->scheme) {
        return NULL;
    }
    Type *scheme = head_of(translator, fact->binding->scheme);
    return scheme->kind == TYPE_FUNCTION
               ? shape_of(translator, scheme->parts[0], type_resolve(scheme->parts[1]), SHAPE_DEPTH)
               : NULL;
}

void show_variable(Translator *translator, Block *block, BoundVariable variable, Span declaration) {
    const Name *name = variable.pattern->identifier.name;
    Executable *executable = translator->executable;
    const Fact *fact = fact_of(translator, variable.pattern);
    if (!fact || !fact->type) {
        return;
    }
    Exhibit exhibit = {
        executable->exhibit_count++,
        arena_copy_text(&executable->arena, name->text, name->length),
        type_text(translator, type_resolve(fact->type)),
        shape_of(translator, fact->type, NULL, SHAPE_DEPTH),
        translator_locate(translator, variable.pattern->span),
        translator_locate(translator, declaration),
    };
    translator->setting.span = variable.pattern->span;
    Term *show =
        term_operation(translator, OP_SHOW, 1,
                       (Term *[]){meaning_value(translator, &variable.definition->meaning)});
    show->operation.k.exhibit = arena_copy(&executable->arena, &exhibit, sizeof exhibit);
    block_do(translator, block, show);
}
