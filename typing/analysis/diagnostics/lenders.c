#include "typing/analysis/diagnostics/lenders.h"

#include "typing/analysis/checking.h"
#include "typing/project/declared.h"
#include "typing/project/libraries.h"
#include "typing/support/path.h"

#include <string.h>

/* Company */

static void write_lenders(const Document *document, const Source *source, Buffer *out) {
    enum { MOST_NAMED = 3 };
    const char *named[MOST_NAMED];
    size_t count = 0;
    for (const Answer *answer = document->sml->answers; answer; answer = answer->next) {
        const Source *lender = answer->definer.path && !strcmp(answer->from, source->path)
                                   ? document_find_source(document, answer->definer.path)
                                   : NULL;
        for (size_t i = 0; lender && i < count; i++) {
            lender = named[i] == lender->path ? NULL : lender;
        }
        if (lender && count == MOST_NAMED) {
            buffer_append(out, " and others");
            return;
        }
        if (lender && lender != source) {
            buffer_format(out, "%s`%s`", count ? ", " : "", path_name(lender->path));
            named[count++] = lender->path;
        }
    }
}

void lenders_note_company(Document *document) {
    const Source *last = NULL;
    for (size_t i = 0; document->sml->answers && i < document->diagnostics.count; i++) {
        Diagnostic *error = document->diagnostics.items[i];
        const Source *source = location_source(error->location);
        if (error->severity != SEVERITY_ERROR || source == last) {
            continue;
        }
        last = source;
        Buffer lenders = {0};
        write_lenders(document, source, &lenders);
        if (lenders.length) {
            diagnostic_detach(error, &document->arena);
            diagnostic_note(error, "note",
                            "no project lists this file, so it is checked after %s, whose modules "
                            "it uses",
                            buffer_text(&lenders));
        }
        buffer_release(&lenders);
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
    VECTOR_PUSH(&loans->all, (Loan){source, .lender = arena_copy_text(&loans->document->arena,
                                                                      lender, strlen(lender))});
    return &loans->all.items[loans->all.count - 1];
}

static bool is_lone(const Source *source) {
    const Member *member = file_of(source)->units.items[0]->member;
    return !member || member->is_loose;
}

/* NULL if it is part of the program: then it has the name too late, or out of sight. */
static const char *file_beside(Document *document, const Source *source, const Unbound *unbound) {
    Neighbours neighbours = document->options.neighbours;
    const char *path = neighbours.find ? neighbours
                                             .find(neighbours.context, source->path, unbound->space,
                                                   unbound->name->text, REACH_DIRECTORY)
                                             .path
                                       : NULL;
    return path && !document_find_source(document, path) ? path : NULL;
}

static const char *library_with(Document *document, const Unbound *unbound, bool is_for_cm) {
    Session *session = document->session;
    for (BuiltIn which = BUILT_IN_SMLNJ_LIB; which < BUILT_IN_COUNT; which++) {
        if (library_find(session->library, which, unbound->space, unbound->name)) {
            return libraries_path_of(&session->names, which, is_for_cm);
        }
    }
    return NULL;
}

/* For a module that a project's member lacks. */
static void point_at_unlisted(Document *document, const Unbound *unbound, Diagnostic *error) {
    const Source *source = location_source(error->location);
    const char *file = file_beside(document, source, unbound);
    const char *unlisted =
        file
            ? path_name(file)
            : library_with(document, unbound, file_of(source)->units.items[0]->member->is_in_group);
    if (unlisted) {
        error->notes = NULL;
        error->fixes = NULL;
        error->arena = &document->arena;
        diagnostic_hint(error, "`%s` declares it; does the project need to list that?", unlisted);
    }
}

static void find_lender(Loans *loans, const Unbound *unbound, Diagnostic *error) {
    const Source *source = location_source(error->location);
    if (unbound->space > SPACE_FUNCTOR || !file_of(source)->units_taken ||
        is_declared_later(loans, source, unbound)) {
        return;
    }
    if (!is_lone(source) && unbound->space >= SPACE_STRUCTURE) {
        point_at_unlisted(loans->document, unbound, error);
    }
    const char *lender = is_lone(source) ? file_beside(loans->document, source, unbound) : NULL;
    if (lender) {
        Loan *loan = loan_of(loans, source, lender);
        VECTOR_PUSH(&loan->errors, error);
        table_put(&loan->names, unbound->name, NULL, loan);
        loan->has_module |= unbound->space >= SPACE_STRUCTURE;
    }
}

/* One short name that some other file happens to have is more likely a slip. */
static bool is_convincing(const Loan *loan) {
    const char *lender = path_name(loan->lender);
    char *stem = memory_copy_text(lender, strcspn(lender, "."));
    bool is_named_after = strstr(path_name(loan->source->path), stem) != NULL;
    free(stem);
    return is_named_after || loan->has_module || loan->names.count > 1 ||
           !loan->errors.items[0]->fixes;
}

static void offer_use(Diagnostic *error, const Loan *loan) {
    const char *lender = path_name(loan->lender);
    const Item *first = file_of(loan->source)->units.items[0]->program.items;
    if (!strpbrk(lender, "\"\\")) {
        diagnostic_fix(error, "Add `use \"%s\";`", lender);
        diagnostic_edit(error, (Location){&first->anchor, {0, 0}}, "use \"%s\";\n", lender);
    }
}

static void explain(Document *document, const Loan *loan) {
    const char *lender = path_name(loan->lender);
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

void lenders_explain_unbound(Document *document, const Table *copies) {
    Loans loans = {.document = document};
    const Checker *checker = &document->sml->checking->checker;
    for (size_t i = 0; i < checker->results.count; i++) {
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
