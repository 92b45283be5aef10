#include "server/cli/program.h"

#include "server/cli/complaint.h"
#include "server/system/source_file.h"

#include <string.h>
#include <unistd.h>

bool program_is_standard_input(const char *path) {
    return !strcmp(path, "-");
}

/* Returns why the path cannot be read, or NULL. */
static const char *read_text(const char *path, Buffer *text) {
    FileKind kind = source_file_kind(path);
    if (kind == FILE_PROJECT) {
        return "project files (.mlb, .cm) are not supported; give an .sml, .sig or .fun file";
    }
    if (kind == FILE_FOMEGA) {
        return "F-omega files (.fw) are not supported; give an .sml, .sig or .fun file";
    }
    int error = program_is_standard_input(path) ? source_file_read_descriptor(STDIN_FILENO, text)
                                                : source_file_read(path, text);
    return error ? strerror(error) : NULL;
}

Document *program_load(Session *session, const char *path, const AnalysisOptions *options) {
    const char *name = program_is_standard_input(path) ? "<stdin>" : path;
    Document *document = NULL;
    Buffer text = {0};
    const char *fault = read_text(path, &text);
    if (fault) {
        complain("%s: %s", name, fault);
    } else {
        document = document_create(session, name);
        (void)document_analyze(document, buffer_text(&text), text.length, options);
    }
    buffer_release(&text);
    return document;
}
