#include "typing/analysis/reading/loads.h"

#include "typing/analysis/files.h"
#include "typing/eval/translate.h"
#include "typing/support/path.h"
#include "typing/support/reader.h"

#include <string.h>

/* How far above the root's directory the program may be meant to be started. */
enum { MOST_LEVELS = 3 };

typedef struct FileSearch {
    Document *document;
    const Load *load;
    File *first; /* The likeliest place, which a message names. */
    File *found;
    File *unfinished; /* One that is being read, so is meant only if no other will do. */
} FileSearch;

static void try_spelling(FileSearch *search, const char *from, const char *directory,
                         const char *extension) {
    const char *path = search->load->path.text;
    Buffer text = {0};
    buffer_format(&text, "%s%s%s%s", path_is_absolute(path) ? "" : directory,
                  path_is_absolute(path) || !*directory ? "" : "/", path, extension);
    File *file = search->found ? NULL : files_want_from(search->document, from, buffer_text(&text));
    search->first = search->first ? search->first : file;
    if (file && !file->error) {
        *(file->is_being_parsed ? &search->unfinished : &search->found) = file;
    }
    buffer_release(&text);
}

/* Poly/ML supplies an extension. */
static void try_directory(FileSearch *search, const char *from, const char *directory) {
    try_spelling(search, from, directory, "");
    if (!search->load->is_project) {
        try_spelling(search, from, directory, ".ML");
        try_spelling(search, from, directory, ".sml");
    }
}

/* A path is relative to the working directory, which Prenex can only guess: that of the file that
 * names it, of the root, or one above. */
static void search_everywhere(FileSearch *search, const Unit *user) {
    const Load *load = search->load;
    const char *root = search->document->root->source.path;
    const char *directory =
        load->path.is_rooted || !load->directory.text ? "" : load->directory.text;
    if (*directory || load->path.is_rooted) {
        try_directory(search, root, directory);
    }
    try_directory(search, user->file->source.path, "");
    Buffer above = {0};
    for (int level = 0; level <= MOST_LEVELS && !path_is_absolute(directory); level++) {
        buffer_truncate(&above, 0);
        for (int i = 0; i < level; i++) {
            buffer_append(&above, "../");
        }
        buffer_append(&above, *directory ? directory : ".");
        try_directory(search, root, buffer_text(&above));
    }
    buffer_release(&above);
}

static void warn_of_unfollowed(Unit *user, const Load *load, const char *why) {
    Diagnostic *warning =
        diagnostic_add(&user->use_diagnostics, &user->use_arena, CODE_UNFOLLOWED_USE,
                       load->location, "%s, so names that may come from it are not checked", why);
    diagnostic_set_subject(warning, "a load");
    if (!load->path.text) {
        diagnostic_hint(warning, "Prenex follows a path that is constant, outside any condition");
    }
}

static void report_missing(Document *document, Unit *user, const Load *load, const File *file) {
    Diagnostic *error =
        diagnostic_add(&user->use_diagnostics, &user->use_arena, CODE_MISSING_FILE, load->location,
                       "cannot read `%s`: %s", file->source.path, strerror(file->error));
    const char *existing = files_respell(document, file->source.path);
    if (existing) {
        reader_hint_at_spelling(error, load->path.text, existing);
    }
}

File *loads_find(Document *document, Unit *user, const Load *load) {
    FileSearch search = {.document = document, .load = load};
    if (!load->path.text) {
        warn_of_unfollowed(user, load, "Prenex cannot tell which file this loads");
        return NULL;
    }
    search_everywhere(&search, user);
    search.found = search.found ? search.found : search.unfinished;
    if (!search.found && (load->is_guarded || !load->directory.text)) {
        warn_of_unfollowed(user, load, "Prenex cannot find the file that this loads");
    } else if (!search.found) {
        report_missing(document, user, load, search.first);
    }
    return search.found;
}

void loads_note_outcome(Document *document, const Load *load, bool is_followed) {
    const Loading *earlier = table_get(&document->sml->loaders, load->callee, NULL);
    const Loading *loading = !is_followed || earlier == &LOADING_UNFOLLOWED ? &LOADING_UNFOLLOWED
                             : load->is_project                             ? &LOADING_PROJECT
                                                                            : &LOADING_FILE;
    table_put(&document->sml->loaders, load->callee, NULL, (void *)loading);
}
