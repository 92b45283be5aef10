#include "typing/analysis/queries/trial.h"

#include "typing/analysis/files.h"

static void replace_text(Document *document, File *file, const char *text, size_t length) {
    bool is_project_file = !file->units_taken;
    document->has_other_root |= file_replace_text(file, text, length) && is_project_file;
}

static void analyze(Document *document) {
    AnalysisOptions options = document->options;
    document_refresh(document, &options);
}

/* Makes the edits of one file, and returns the first edit of the next. */
static const Replacement *edit_file(Trial *trial, const Replacement *edit, const Replacement *end) {
    const Source *source = edit->place.source;
    VECTOR_PUSH(&trial->saved,
                (SavedText){file_of(source), memory_copy_text(source->text, source->length),
                            source->length});
    const Replacement *first = edit;
    while (edit < end && edit->place.source == source) {
        edit++;
    }
    Buffer text = {0};
    replacements_apply(first, (size_t)(edit - first), (Place){source, {0, source->length}}, &text);
    replace_text(trial->document, file_of(source), buffer_text(&text), text.length);
    buffer_release(&text);
    return edit;
}

static Trial begin(Document *document, const Replacements *edits, Caret caret, Watcher watcher) {
    Trial trial = {.document = document};
    for (size_t i = 0; i < edits->count;) {
        i = (size_t)(edit_file(&trial, edits->items + i, edits->items + edits->count) -
                     edits->items);
    }
    document->sml->is_trial = true;
    document->sml->caret = caret;
    document->sml->watcher = watcher;
    analyze(document);
    document->sml->is_trial = false;
    document->sml->caret = (Caret){0};
    document->sml->watcher = (Watcher){0};
    return trial;
}

Trial trial_begin(Document *document, const Replacements *edits, Caret caret) {
    return begin(document, edits, caret, (Watcher){0});
}

Trial trial_watch(Document *document, const Replacements *edits, Watcher watcher) {
    return begin(document, edits, (Caret){0}, watcher);
}

void trial_take_back(Trial *trial) {
    for (size_t i = 0; i < trial->saved.count; i++) {
        SavedText saved = trial->saved.items[i];
        replace_text(trial->document, saved.file, saved.text, saved.length);
        free(saved.text);
    }
    VECTOR_RELEASE(&trial->saved);
}

void trial_end(Trial *trial) {
    trial_take_back(trial);
    analyze(trial->document);
}

size_t trial_error_count(const Document *document) {
    size_t count = 0;
    for (size_t i = 0; i < document_diagnostic_count(document); i++) {
        count += document_diagnostic(document, i)->severity == SEVERITY_ERROR;
    }
    return count;
}
