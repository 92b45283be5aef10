/* Declarations, at top level and after `let`. */
#include "typing/fomega/check/rules.h"

static void declare_type(FwChecker *checker, FwBinder *binder, bool may_be_answer) {
    if (!may_be_answer && checker->answer && binder->name == checker->answer->name) {
        diagnostic_hint(fw_report(checker, CODE_RESERVED_NAME, binder->location.span,
                                  "`Ans` is already settled for the whole program"),
                        "make `type Ans = ...;` the file's first declaration");
    }
    fw_type_declare(&checker->store, binder);
    fw_bind(checker, binder);
    fw_note_binder(checker, binder);
}

static void check_abbreviation(FwChecker *checker, FwDefinition *definition) {
    FwBinder *binder = definition->binder;
    bool is_answer = checker->answer && binder->name == checker->answer->name;
    const FwKind *kind;
    definition->annotation = fw_check_type(checker, definition->written, &kind);
    fw_require_kind(checker, definition->written->span, kind, binder->kind,
                    "this constructor does not have the kind that its name is given");
    if (!fw_kind_equal(kind, binder->kind)) {
        definition->annotation = &FW_ERROR_TYPE;
    }
    binder->kind = binder->kind ? binder->kind : kind;
    if (is_answer && !fw_kind_equal(binder->kind, &FW_STAR)) {
        fw_require_kind(checker, definition->written->span, binder->kind, &FW_STAR,
                        "`Ans` is the type of the final term");
        definition->annotation = &FW_ERROR_TYPE;
        binder->kind = &FW_STAR;
    }
    binder->expansion = definition->annotation;
    declare_type(checker, binder, !checker->unit_count);
}

static const FwKind *datatype_kind(FwChecker *checker, const FwDefinition *parameter) {
    return parameter ? fw_kind_arrow(checker->store.arena, parameter->binder->kind,
                                     datatype_kind(checker, parameter->next))
                     : &FW_STAR;
}

static const FwType *quantify(FwChecker *checker, const FwDefinition *parameter,
                              const FwType *type) {
    if (!parameter || checker->store.fuel < 0) {
        return parameter ? &FW_ERROR_TYPE : type;
    }
    return fw_type_bind(&checker->store, FW_TYPE_FORALL, parameter->binder,
                        quantify(checker, parameter->next, type));
}

static void check_constructors(FwChecker *checker, const FwDefinition *datatype, Table *seen) {
    size_t scope = checker->scope.count;
    const FwType *result = datatype->binder->type;
    for (const FwDefinition *member = datatype->parameters; member; member = member->next) {
        fw_bind_type_variable(checker, member->binder);
        result = fw_type_apply(&checker->store, result, member->binder->type);
    }
    for (FwDefinition *member = datatype->constructors; member; member = member->next) {
        FwBinder *constructor = member->binder;
        const FwType *type = result;
        if (member->written) {
            member->annotation = fw_check_proper_type(checker, member->written);
            type = fw_type_arrow(&checker->store, member->annotation, result);
        }
        fw_require_new(checker, seen, constructor->name, constructor->location.span);
        constructor->datatype = datatype->binder;
        constructor->has_argument = member->written;
        fw_bind_value(checker, constructor, quantify(checker, datatype->parameters, type));
    }
    fw_unbind(checker, scope);
}

static void check_datatypes(FwChecker *checker, const FwDefinition *first) {
    Table types = {0};
    Table constructors = {0};
    for (const FwDefinition *datatype = first; datatype; datatype = datatype->next) {
        fw_require_new(checker, &types, datatype->binder->name, datatype->binder->location.span);
        datatype->binder->kind = datatype_kind(checker, datatype->parameters);
        declare_type(checker, datatype->binder, false);
    }
    for (const FwDefinition *datatype = first; datatype; datatype = datatype->next) {
        check_constructors(checker, datatype, &constructors);
    }
    table_release(&types);
    table_release(&constructors);
}

static void check_specification(FwChecker *checker, FwDefinition *definition) {
    definition->annotation = fw_check_proper_type(checker, definition->written);
    fw_bind_value(checker, definition->binder, definition->annotation);
}

static void check_constant(FwChecker *checker, FwDefinition *definition) {
    check_specification(checker, definition);
    if (definition->binder->built_in == FW_BUILT_IN_REF) {
        definition->binder->datatype = checker->built_ins[FW_BUILT_IN_CELL];
        definition->binder->has_argument = true;
    }
}

static void check_exception(FwChecker *checker, FwDefinition *definition) {
    check_specification(checker, definition);
    FwBinder *binder = definition->binder;
    const FwType *head = fw_type_head(&checker->store, binder->type);
    binder->datatype = checker->built_ins[FW_BUILT_IN_EXCEPTION];
    binder->has_argument = head->form == FW_TYPE_ARROW;
    fw_require(checker, definition->written->span, binder->has_argument ? head->parts[1] : head,
               binder->datatype->type, "an exception's type is `Exn`, or a function to `Exn`");
}

static void check_annotated(FwChecker *checker, const FwDefinition *definition) {
    const FwType *type = fw_check_term(checker, definition->term);
    Diagnostic *error =
        fw_require(checker, definition->term->location.span, type, definition->annotation,
                   "this term does not have the type that its name is given");
    diagnostic_relate(error, (Location){&checker->unit->anchor, definition->written->span},
                      "the type is given here");
}

static void check_value(FwChecker *checker, FwDefinition *definition) {
    if (definition->written) {
        definition->annotation = fw_check_proper_type(checker, definition->written);
        check_annotated(checker, definition);
    } else {
        fw_check_term(checker, definition->term);
    }
    fw_bind_value(checker, definition->binder,
                  definition->written ? definition->annotation : definition->term->type);
}

static void check_recursion(FwChecker *checker, FwDefinition *first) {
    Table seen = {0};
    for (FwDefinition *definition = first; definition; definition = definition->next) {
        fw_require_new(checker, &seen, definition->binder->name, definition->binder->location.span);
        check_specification(checker, definition);
    }
    table_release(&seen);
    for (FwDefinition *definition = first; definition; definition = definition->next) {
        check_annotated(checker, definition);
        if (definition->term->is_function) {
            definition->binder->recursion = definition;
        } else {
            fw_report(checker, CODE_RECURSIVE_VALUE, definition->term->location.span,
                      "`rec` defines only functions: `\\`, perhaps beneath `/\\`");
        }
    }
}

static void check_answer(FwChecker *checker, FwTerm *term) {
    const FwType *type = fw_check_term(checker, term);
    Diagnostic *error = fw_require(checker, term->location.span, type, fw_use_answer(checker),
                                   "the final term must have the type of answers");
    if (checker->answer->built_in) {
        diagnostic_hint(error, "to answer with another type, open the file with `type Ans = ...;`");
    }
    diagnostic_relate(error, checker->answer->location, "`Ans` is declared here");
}

void fw_check_declaration(FwChecker *checker, FwDeclaration *declaration) {
    FwDefinition *first = declaration->definitions;
    switch (declaration->form) {
    case FW_DECLARE_TYPE:
        check_abbreviation(checker, first);
        break;
    case FW_DECLARE_DATA:
        check_datatypes(checker, first);
        break;
    case FW_DECLARE_CONSTANT:
        check_constant(checker, first);
        break;
    case FW_DECLARE_EXCEPTION:
        check_exception(checker, first);
        break;
    case FW_DECLARE_VALUE:
        check_value(checker, first);
        break;
    case FW_DECLARE_RECURSIVE:
        check_recursion(checker, first);
        break;
    case FW_DECLARE_ANSWER:
        check_answer(checker, first->term);
        break;
    }
}
