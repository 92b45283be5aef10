/* Copies of a document that share nothing with it. */
#include "typing/analysis/files.h"
#include "typing/analysis/language.h"
#include "typing/analysis/settings.h"

static void copy_spellings(const Files *from, Files *to, const Table *copies) {
    for (size_t i = 0; i < from->by_path.capacity; i++) {
        const TableSlot *slot = &from->by_path.slots[i];
        File *copy = slot->first ? table_get(copies, slot->value, NULL) : NULL;
        if (copy) {
            files_alias(to, copy, ((const Name *)slot->first)->text);
        }
    }
}

Document *document_fork(const Document *document) {
    Document *fork = document_create(session_create(), document->root->source.path);
    fork->owns_session = true;
    document_set_kind(fork, document->kind);
    settings_adopt_options(fork, &document->options);
    fork->options.for_queries = true;
    fork->options.for_editing = false;
    fork->options.neighbours = (Neighbours){0};
    fork->options.excluded = fork->options.dimmed = (PathFilter){0};
    fork->options.guest_count = 0;
    if (document->language->fork) {
        document->language->fork(document, fork);
    }
    Table copies = {0};
    for (size_t i = 0; i < document->files.wanted.count; i++) {
        const File *file = document->files.wanted.items[i];
        File *copy =
            file == document->root ? fork->root : files_add(&fork->files, file->source.path);
        file_replace_text(copy, file->source.text, file->source.length);
        copy->error = file->error;
        copy->is_excluded = file->is_excluded;
        copy->is_too_large = file->is_too_large;
        table_put(&copies, file, NULL, copy);
    }
    copy_spellings(&document->files, &fork->files, &copies);
    table_release(&copies);
    return fork;
}

bool document_refresh_fork(Document *fork, const atomic_bool *cancelled) {
    AnalysisOptions options = fork->options;
    options.cancelled = cancelled;
    return document_refresh(fork, &options);
}

void document_allow_experiments(Document *fork) {
    fork->options.defers_experiments = false;
}
