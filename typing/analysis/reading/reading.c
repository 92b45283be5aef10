/* One unit. */
#include "typing/analysis/reading/reading.h"

#include "typing/analysis/files.h"

static bool has_same_grammar(const Document *document, const Unit *unit, const Dialect *dialect) {
    return unit->has_control_keywords == document->sml->has_control_keywords &&
           dialect_equals(&unit->dialect, dialect);
}

bool read_unit_quickly(Document *document, Unit *unit, const Dialect *dialect, Fixities *fixities) {
    if (!has_same_grammar(document, unit, dialect) || unit->fixities != fixities->fingerprint) {
        return false;
    }
    ParseOptions options = {document->sml->has_control_keywords, *dialect, fixities, {0}};
    if (unit->is_edited && program_patch(&unit->program, &document->session->names,
                                         &unit->file->source, options, unit->unchanged)) {
        document->effort.parsed++;
        unit->is_edited = false;
    }
    return !unit->is_edited;
}

void read_unit_fully(Document *document, Unit *unit, const Dialect *dialect, Fixities *fixities,
                     ItemListener listener) {
    ParseOptions options = {document->sml->has_control_keywords, *dialect, fixities, listener};
    Unchanged unchanged =
        unit->is_edited ? unit->unchanged : (Unchanged){unit->file->source.length, 0};
    unit->fixities = fixities->fingerprint;
    program_update(&unit->program, &document->session->names, &unit->file->source, options,
                   has_same_grammar(document, unit, dialect) ? unchanged : (Unchanged){0});
    document->effort.parsed += unit->program.parsed_count;
    unit->edition = unit->is_edited ? document->sml->run_count + 1 : unit->edition;
    unit->is_edited = false;
    unit->has_control_keywords = options.has_control_keywords;
    unit->dialect = options.dialect;
}

void read_unit(Document *document, Unit *unit, const Dialect *dialect, Fixities *fixities) {
    if (read_unit_quickly(document, unit, dialect, fixities)) {
        program_declare_fixities(&unit->program, fixities);
    } else {
        read_unit_fully(document, unit, dialect, fixities, (ItemListener){0});
    }
}

void document_forget_plan(Document *document) {
    plan_destroy(document->sml->plan);
    document->sml->plan = NULL;
    table_release(&document->sml->units);
    table_release(&document->sml->loaders);
    document->sml->parsed.count = 0;
    files_forget_wants(&document->files);
    files_want_again(document, document->root);
}
