/* Types and terms, with what an environment has for their variables. */
#include "typing/fomega/run/reader.h"

#include "typing/support/limits.h"

FwTerm *fw_reader_copy(FwReader *reader, const FwTerm *term) {
    return arena_copy(reader->store.arena, term, sizeof *term);
}

FwTerm *fw_verbatim(FwReader *reader, const char *text) {
    return fw_reader_copy(reader,
                          &(FwTerm){.form = FW_TERM_VERBATIM,
                                    .name = names_intern_text(reader->printer.names, text)});
}

/* Types */

typedef struct TypeScope {
    FwReader *reader;
    FwObject *environment;
} TypeScope;

const FwType *fw_read_type_argument(FwReader *reader, FwObject *argument) {
    if (argument->form == FW_OBJECT_PLACEHOLDER) {
        return argument->binder->type;
    }
    if (!fw_store_enter(&reader->store)) {
        return &FW_ERROR_TYPE;
    }
    const FwType *type = fw_read_type(reader, argument->type, argument->slots[FW_SLOT_ENVIRONMENT]);
    fw_store_leave(&reader->store);
    return type;
}

static const FwType *replace_variable(void *context, const FwBinder *variable) {
    const TypeScope *scope = context;
    FwObject *binding = fw_find(scope->environment, variable);
    return binding ? fw_read_type_argument(scope->reader, binding->slots[0]) : variable->type;
}

const FwType *fw_read_type(FwReader *reader, const FwType *type, FwObject *environment) {
    return type ? fw_type_replace(&reader->store, type, replace_variable,
                                  &(TypeScope){reader, environment})
                : NULL;
}

/* Terms */

bool fw_reader_enter(FwReader *reader) {
    bool may_read = reader->nodes-- > 0 && reader->depth < limit_nesting();
    reader->depth += may_read;
    return may_read;
}

FwTerm *fw_reader_leave(FwReader *reader, FwTerm *term) {
    reader->depth--;
    return term;
}

/* The fields from `field` on. */
FwField *fw_read_fields(FwReader *reader, const FwField *field, FwObject *environment) {
    FwField *fields = NULL;
    for (FwField **last = &fields; field; field = field->next, last = &(*last)->next) {
        *last = arena_copy(reader->store.arena, field, sizeof *field);
        (*last)->term = fw_read_term(reader, field->term, environment);
    }
    return fields;
}

static FwArm *read_arms(FwReader *reader, const FwArm *arm, FwObject *environment) {
    FwArm *arms = NULL;
    for (FwArm **last = &arms; arm; arm = arm->next, last = &(*last)->next) {
        *last = arena_copy(reader->store.arena, arm, sizeof *arm);
        (*last)->body = fw_read_term(reader, arm->body, environment);
    }
    return arms;
}

static FwTerm *read_let(FwReader *reader, const FwTerm *let, FwObject *environment, FwTerm *bound) {
    Arena *arena = reader->store.arena;
    FwDeclaration *declaration = arena_copy(arena, let->declaration, sizeof *declaration);
    for (FwDefinition **link = &declaration->definitions; *link; link = &(*link)->next) {
        FwDefinition *copy = *link = arena_copy(arena, *link, sizeof **link);
        copy->annotation = fw_read_type(reader, copy->annotation, environment);
        if (copy->term) {
            copy->term = bound ? bound : fw_read_term(reader, copy->term, environment);
        }
    }
    bool shows_rest = let->body && (reader->detail == FW_DETAIL_FULL ||
                                    !let->declaration->definitions->binder->is_global);
    return fw_let(arena, declaration,
                  shows_rest ? fw_read_term(reader, let->body, environment)
                             : fw_verbatim(reader, "…"));
}

/* The term, with `operand` for its own unless that is NULL. */
FwTerm *fw_read_parts(FwReader *reader, const FwTerm *term, FwObject *environment,
                      FwTerm *operand) {
    if (term->form == FW_TERM_LET) {
        return read_let(reader, term, environment, operand);
    }
    FwTerm *copy = fw_reader_copy(reader, term);
    copy->annotation = fw_read_type(reader, term->annotation, environment);
    if (term->operand) {
        copy->operand = operand ? operand : fw_read_term(reader, term->operand, environment);
    }
    if (term->body) {
        copy->body = fw_read_term(reader, term->body, environment);
    }
    if (term->form == FW_TERM_IF) {
        copy->alternative = fw_read_term(reader, term->alternative, environment);
    } else if (term->form == FW_TERM_RECORD) {
        copy->fields = fw_read_fields(reader, term->fields, environment);
    } else if (term->form == FW_TERM_MATCH || term->form == FW_TERM_HANDLE) {
        copy->arms = read_arms(reader, term->arms, environment);
    }
    return copy;
}

FwTerm *fw_read_name(FwReader *reader, const FwBinder *binder) {
    fw_printer_reserve(&reader->printer, binder);
    return fw_variable(reader->store.arena, binder);
}

static FwTerm *read_variable(FwReader *reader, const FwTerm *term, FwObject *environment) {
    const FwBinder *variable = term->variable;
    FwObject *binding = variable ? fw_find(environment, variable) : NULL;
    if (binding && binding->slots[0] &&
        (reader->detail == FW_DETAIL_FULL || !variable->is_global)) {
        return fw_read_value(reader, binding->slots[0]);
    }
    return binding || (variable && variable->is_global) ? fw_read_name(reader, variable)
                                                        : fw_reader_copy(reader, term);
}

FwTerm *fw_read_term(FwReader *reader, const FwTerm *term, FwObject *environment) {
    if (!fw_reader_enter(reader)) {
        return fw_verbatim(reader, "…");
    }
    return fw_reader_leave(reader, term->form == FW_TERM_VARIABLE
                                       ? read_variable(reader, term, environment)
                                       : fw_read_parts(reader, term, environment, NULL));
}
