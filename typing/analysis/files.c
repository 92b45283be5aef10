#include "typing/analysis/files.h"

#include "typing/support/path.h"

#include <errno.h>
#include <string.h>

void files_alias(Files *files, File *file, const char *path) {
    table_put(&files->by_path, names_intern_text(&files->paths, path), NULL, file);
}

File *files_add(Files *files, const char *path) {
    File *file = memory_zeroed(1, sizeof(File));
    file->source =
        (Source){memory_copy_text(path, strlen(path)), memory_copy_text("", 0), 0, false};
    file->anchor.source = &file->source;
    file->is_stale = true;
    VECTOR_PUSH(&files->all, file);
    files_alias(files, file, path);
    return file;
}

static File *find_spelling(const Files *files, const char *path) {
    const Name *name = path ? names_find(&files->paths, path) : NULL;
    return name ? table_get(&files->by_path, name, NULL) : NULL;
}

static char *identify(const Document *document, const char *path) {
    const Reader *reader = &document->session->reader;
    return reader->identify ? reader->identify(reader->context, path) : NULL;
}

File *files_find(const Document *document, const char *path) {
    File *file = find_spelling(&document->files, path);
    if (file) {
        return file;
    }
    Arena arena = {0};
    char *identity = identify(document, path);
    file = find_spelling(&document->files, identity);
    file = file ? file : find_spelling(&document->files, path_beside(&arena, "", path));
    free(identity);
    arena_release(&arena);
    return file;
}

void files_want_again(Document *document, File *file) {
    if (!file->rank) {
        VECTOR_PUSH(&document->files.wanted, file);
        file->rank = document->files.wanted.count;
    }
    file_refresh(document, file);
}

File *files_want(Document *document, const char *path) {
    Files *files = &document->files;
    File *file = find_spelling(files, path);
    if (!file) {
        char *identity = identify(document, path);
        file = find_spelling(files, identity);
        file = file ? file : files_add(files, path);
        files_alias(files, file, path);
        files_alias(files, file, identity ? identity : path);
        free(identity);
    }
    files_want_again(document, file);
    return file;
}

/* The file that the system would open, if a link makes that differ from what the text says. */
static File *want_through_links(Document *document, const char *spelling, const char *plain) {
    File *file = find_spelling(&document->files, spelling);
    if (file) {
        files_want_again(document, file);
        return file;
    }
    char *real = identify(document, spelling);
    char *other = identify(document, plain);
    file = files_want(document, real && other && strcmp(real, other) != 0 ? real : plain);
    files_alias(&document->files, file, spelling);
    free(other);
    free(real);
    return file;
}

File *files_want_from(Document *document, const char *from, const char *path) {
    Arena arena = {0};
    const char *plain = path_beside(&arena, from, path);
    Buffer spelling = {0};
    buffer_format(&spelling, "%.*s%s",
                  path_is_absolute(path) ? 0 : (int)path_directory_length(from), from, path);
    File *file = strstr(buffer_text(&spelling), "/../")
                     ? want_through_links(document, buffer_text(&spelling), plain)
                     : NULL;
    file = file && !file->error ? file : files_want(document, plain);
    buffer_release(&spelling);
    arena_release(&arena);
    return file;
}

const char *files_respell(Document *document, const char *path) {
    const Reader *reader = &document->session->reader;
    char *existing = reader->respell ? reader->respell(path) : NULL;
    const char *kept = existing ? names_intern_text(&document->files.paths, existing)->text : NULL;
    free(existing);
    return kept;
}

void files_forget_wants(Files *files) {
    for (size_t i = 0; i < files->wanted.count; i++) {
        files->wanted.items[i]->rank = files->wanted.items[i]->units_taken = 0;
    }
    files->wanted.count = 0;
}

/* Compares in blocks, which memcmp does many times faster than a loop over bytes. */
static Unchanged compare_texts(const Source *old, const char *text, uint32_t length) {
    enum { BLOCK = 256 };
    uint32_t shorter = old->length < length ? old->length : length;
    uint32_t prefix = 0;
    while (prefix + BLOCK <= shorter && !memcmp(old->text + prefix, text + prefix, BLOCK)) {
        prefix += BLOCK;
    }
    while (prefix < shorter && old->text[prefix] == text[prefix]) {
        prefix++;
    }
    const char *old_end = old->text + old->length;
    const char *end = text + length;
    uint32_t suffix = 0;
    while (suffix + BLOCK <= shorter - prefix &&
           !memcmp(old_end - suffix - BLOCK, end - suffix - BLOCK, BLOCK)) {
        suffix += BLOCK;
    }
    while (suffix < shorter - prefix && *(old_end - suffix - 1) == *(end - suffix - 1)) {
        suffix++;
    }
    return (Unchanged){prefix, suffix};
}

static void note_edit(Unit *unit, Unchanged unchanged) {
    if (!unit->is_edited || unchanged.prefix < unit->unchanged.prefix) {
        unit->unchanged.prefix = unchanged.prefix;
    }
    if (!unit->is_edited || unchanged.suffix < unit->unchanged.suffix) {
        unit->unchanged.suffix = unchanged.suffix;
    }
    unit->is_edited = true;
}

bool file_replace_text(File *file, const char *text, size_t full_length) {
    file->is_stale = false;
    file->error = 0;
    file->is_too_large = full_length > LIMIT_FILE_SIZE;
    uint32_t length = file->is_too_large ? 0 : (uint32_t)full_length;
    Unchanged unchanged = compare_texts(&file->source, text, length);
    if (unchanged.prefix == length && length == file->source.length) {
        return false;
    }
    char *bytes = memory_resize((char *)file->source.text, (size_t)length + 1, 1);
    memcpy(bytes + unchanged.prefix, text + unchanged.prefix, length - unchanged.prefix);
    bytes[length] = '\0';
    file->source.text = bytes;
    file->source.length = length;
    file->mentions_prenex = strstr(bytes, "prenex:") != NULL;
    for (size_t i = 0; i < file->units.count; i++) {
        note_edit(file->units.items[i], unchanged);
    }
    return true;
}

bool file_refresh(Document *document, File *file) {
    if (!file->is_stale) {
        return false;
    }
    const Reader *reader = &document->session->reader;
    Buffer text = {0};
    int old_error = file->error;
    int error = reader->read ? reader->read(reader->context, file->source.path, &text) : ENOENT;
    bool has_changed = file_replace_text(file, buffer_text(&text), error ? 0 : text.length);
    file->error = error;
    buffer_release(&text);
    return has_changed || error != old_error;
}

void unit_forget_uses(Unit *unit) {
    unit->uses.count = 0;
    unit->use_diagnostics = (DiagnosticList){0};
    arena_clear(&unit->use_arena);
}

Unit *file_take_unit(File *file) {
    if (file->units_taken == file->units.count) {
        Unit *unit = memory_zeroed(1, sizeof(Unit));
        unit->file = file;
        unit->is_edited = true;
        VECTOR_PUSH(&file->units, unit);
    }
    Unit *unit = file->units.items[file->units_taken++];
    unit->member = NULL;
    unit_forget_uses(unit);
    return unit;
}

/* Whether each occurrence of the file is a member of which `holds` is true. */
static bool is_always(const File *file, bool (*holds)(const Member *member)) {
    for (size_t i = 0; i < file->units_taken; i++) {
        if (!file->units.items[i]->member || !holds(file->units.items[i]->member)) {
            return false;
        }
    }
    return file->units_taken > 0;
}

static bool is_quiet(const Member *member) {
    return member->is_quiet;
}

static bool is_unused(const Member *member) {
    return member->is_unused;
}

bool file_reports(const File *file) {
    return !file->is_excluded && !is_always(file, is_quiet);
}

bool file_is_unused(const File *file) {
    return is_always(file, is_unused);
}

/* A fork has its original's marks. Naming an excluded root asks for it to be checked. */
void files_mark_excluded(Document *document) {
    PathFilter filter = document->options.excluded;
    bool applies = filter.matches && !filter.matches(filter.context, document->root->source.path);
    for (size_t i = 0; !document->owns_session && i < document->files.wanted.count; i++) {
        File *file = document->files.wanted.items[i];
        file->is_excluded =
            applies && !file->error && filter.matches(filter.context, file->source.path);
    }
}

static void unit_destroy(Unit *unit) {
    program_destroy(&unit->program);
    VECTOR_RELEASE(&unit->uses);
    VECTOR_RELEASE(&unit->memos.memos);
    arena_release(&unit->use_arena);
    free(unit);
}

void files_release(Files *files) {
    for (size_t i = 0; i < files->all.count; i++) {
        File *file = files->all.items[i];
        for (size_t j = 0; j < file->units.count; j++) {
            unit_destroy(file->units.items[j]);
        }
        VECTOR_RELEASE(&file->units);
        free((char *)file->source.path);
        free((char *)file->source.text);
        free(file);
    }
    VECTOR_RELEASE(&files->all);
    VECTOR_RELEASE(&files->wanted);
    table_release(&files->by_path);
    names_release(&files->paths);
}

void files_report_faults(Document *document) {
    if (document->root->error) {
        diagnostic_add(&document->own_diagnostics, &document->arena, CODE_MISSING_FILE,
                       (Location){&document->root->anchor, {0, 0}}, "cannot read this file: %s",
                       strerror(document->root->error));
    }
    for (size_t i = 0; i < document->files.wanted.count; i++) {
        const File *file = document->files.wanted.items[i];
        if (file->is_too_large) {
            diagnostic_add(&document->own_diagnostics, &document->arena, CODE_LIMIT_EXCEEDED,
                           (Location){&file->anchor, {0, 0}},
                           "this file is larger than the limit of %d MB", LIMIT_FILE_SIZE >> 20);
        }
    }
}
