#include "typing/analysis/neighbours.h"

#include "typing/analysis/checking.h"
#include "typing/project/declared.h"

#include <string.h>

/* Answers */

static const char *keep(Arena *arena, const char *text) {
    return text ? arena_copy_text(arena, text, strlen(text)) : NULL;
}

static Definer remember(Document *document, Answer answer) {
    Arena *arena = &document->answer_arena;
    Answer kept = {document->answers,
                   keep(arena, answer.from),
                   answer.space,
                   keep(arena, answer.name),
                   {keep(arena, answer.definer.path), keep(arena, answer.definer.project)}};
    document->answers = arena_copy(arena, &kept, sizeof kept);
    return kept.definer;
}

static Definer recall(const Answer *answer, const char *from, Namespace space, const char *name) {
    while (answer && (answer->space != space || strcmp(answer->from, from) != 0 ||
                      strcmp(answer->name ? answer->name : "", name ? name : "") != 0)) {
        answer = answer->next;
    }
    return answer ? answer->definer : (Definer){0};
}

Definer neighbours_ask(Document *document, const char *from, Namespace space, const char *name) {
    Neighbours neighbours = document->options.neighbours;
    if (!neighbours.find) {
        return recall(document->answers, from, space, name);
    }
    Definer definer = neighbours.find(neighbours.context, from, space, name, REACH_NEARBY);
    return definer.path || definer.project
               ? remember(document, (Answer){NULL, from, space, name, definer})
               : definer;
}

void neighbours_forget_answers(Document *document) {
    if (document->options.neighbours.find) {
        document->answers = NULL;
        arena_clear(&document->answer_arena);
    }
}

void neighbours_copy_answers(const Document *document, Document *fork) {
    for (const Answer *answer = document->answers; answer; answer = answer->next) {
        remember(fork, *answer);
    }
}

/* Unbound names */

/* The unbound names of one file that one neighbour declares. */
typedef struct Loan {
    const Source *source;
    const char *lender;
    VECTOR(Diagnostic *) errors;
    Table names;
    bool has_module;
} Loan;

typedef struct Loans {
    Document *document;
    VECTOR(Loan) all;
    Table own[SPACE_COUNT]; /* By name and Source, what that file declares itself. */
    Table listed;           /* By Source. */
    const Source *source;   /* The one being listed. */
} Loans;

static void note_own(void *context, Namespace space, const Name *name) {
    Loans *loans = context;
    table_put(&loans->own[space], name, loans->source, loans);
}

/* If so the name is only used too early. */
static bool is_declared_later(Loans *loans, const Source *source, const Unbound *unbound) {
    if (!table_get(&loans->listed, source, NULL)) {
        table_put(&loans->listed, source, NULL, loans);
        loans->source = source;
        for (const Item *item = file_of(source)->units.items[0]->program.items; item;
             item = item->next) {
            declared_by(item->declaration, (NameVisitor){note_own, loans});
        }
    }
    return table_get(&loans->own[unbound->space], unbound->name, source) != NULL;
}

static Loan *loan_of(Loans *loans, const Source *source, const char *lender) {
    for (size_t i = 0; i < loans->all.count; i++) {
        if (loans->all.items[i].source == source && !strcmp(loans->all.items[i].lender, lender)) {
            return &loans->all.items[i];
        }
    }
    VECTOR_PUSH(&loans->all, (Loan){source, .lender = keep(&loans->document->arena, lender)});
    return &loans->all.items[loans->all.count - 1];
}

static bool is_lone(const Source *source) {
    const File *file = file_of(source);
    const Member *member = file->units_taken ? file->units.items[0]->member : NULL;
    return file->units_taken && (!member || member->is_loose);
}

static void find_lender(Loans *loans, const Unbound *unbound, Diagnostic *error) {
    const Source *source = location_source(error->location);
    if (unbound->space > SPACE_FUNCTOR || !is_lone(source) ||
        is_declared_later(loans, source, unbound)) {
        return;
    }
    Neighbours neighbours = loans->document->options.neighbours;
    const char *lender = neighbours
                             .find(neighbours.context, source->path, unbound->space,
                                   unbound->name->text, REACH_DIRECTORY)
                             .path;
    /* A file that is part of the program has the name too late, or out of sight. */
    if (lender && !document_find_source(loans->document, lender)) {
        Loan *loan = loan_of(loans, source, lender);
        VECTOR_PUSH(&loan->errors, error);
        table_put(&loan->names, unbound->name, NULL, loan);
        loan->has_module |= unbound->space >= SPACE_STRUCTURE;
    }
}

static const char *name_of(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* One short name that some other file happens to have is more likely a slip. */
static bool is_convincing(const Loan *loan) {
    const char *lender = name_of(loan->lender);
    char *stem = memory_copy_text(lender, strcspn(lender, "."));
    bool is_named_after = strstr(name_of(loan->source->path), stem) != NULL;
    free(stem);
    return is_named_after || loan->has_module || loan->names.count > 1 ||
           !loan->errors.items[0]->fixes;
}

static void offer_use(Diagnostic *error, const Loan *loan) {
    const char *lender = name_of(loan->lender);
    const Item *first = file_of(loan->source)->units.items[0]->program.items;
    if (!strpbrk(lender, "\"\\")) {
        diagnostic_fix(error, "Add `use \"%s\";`", lender);
        diagnostic_edit(error, (Location){&first->anchor, {0, 0}}, "use \"%s\";\n", lender);
    }
}

static void explain(Document *document, const Loan *loan) {
    const char *lender = name_of(loan->lender);
    size_t others = loan->names.count - 1;
    for (size_t i = 0; i < loan->errors.count; i++) {
        Diagnostic *error = loan->errors.items[i];
        error->arena = &document->arena;
        error->notes = NULL;
        error->fixes = NULL;
        diagnostic_set_subject(error, "the names of %s", lender);
        if (others) {
            diagnostic_hint(error,
                            "`%s` declares it, and %zu other name%s that this file lacks; is "
                            "`use \"%s\";` missing?",
                            lender, others, others == 1 ? "" : "s", lender);
        } else {
            diagnostic_hint(error, "`%s` declares it; is `use \"%s\";` missing?", lender, lender);
        }
        offer_use(error, loan);
    }
}

void neighbours_explain_unbound(Document *document, const Table *copies) {
    Loans loans = {.document = document};
    const Checker *checker = &document->checking->checker;
    for (size_t i = 0; document->options.neighbours.find && i < checker->results.count; i++) {
        for (const Unbound *each = checker->results.items[i]->unbound; each; each = each->next) {
            Diagnostic *error = table_get(copies, each->error, NULL);
            if (error) {
                find_lender(&loans, each, error);
            }
        }
    }
    for (size_t i = 0; i < loans.all.count; i++) {
        if (is_convincing(&loans.all.items[i])) {
            explain(document, &loans.all.items[i]);
        }
        VECTOR_RELEASE(&loans.all.items[i].errors);
        table_release(&loans.all.items[i].names);
    }
    for (int space = 0; space < SPACE_COUNT; space++) {
        table_release(&loans.own[space]);
    }
    table_release(&loans.listed);
    VECTOR_RELEASE(&loans.all);
}
