#include "tests/support/memory_files.h"

#include <errno.h>
#include <string.h>

static MemoryFile *find(const MemoryFiles *files, const char *path) {
    for (size_t i = 0; i < files->count; i++) {
        if (!strcmp(files->items[i].path, path)) {
            return &files->items[i];
        }
    }
    return NULL;
}

void memory_files_write(MemoryFiles *files, const char *path, const char *text) {
    Buffer copy = {0};
    buffer_append(&copy, text);
    MemoryFile *file = find(files, path);
    if (file) {
        buffer_release(&file->text);
        file->text = copy;
    } else {
        VECTOR_PUSH(files, (MemoryFile){memory_copy_text(path, strlen(path)), copy});
    }
}

static int read_from_memory(void *context, const char *path, Buffer *text) {
    const MemoryFile *file = find(context, path);
    if (!file) {
        return ENOENT;
    }
    buffer_append_bytes(text, buffer_text(&file->text), file->text.length);
    return 0;
}

Reader memory_files_reader(MemoryFiles *files) {
    return (Reader){.read = read_from_memory, .context = files};
}

void memory_files_release(MemoryFiles *files) {
    for (size_t i = 0; i < files->count; i++) {
        free(files->items[i].path);
        buffer_release(&files->items[i].text);
    }
    VECTOR_RELEASE(files);
}

void memory_files_delete(MemoryFiles *files, const char *path) {
    for (size_t i = 0; i < files->count; i++) {
        if (!strcmp(files->items[i].path, path)) {
            free(files->items[i].path);
            buffer_release(&files->items[i].text);
            files->items[i] = files->items[--files->count];
            return;
        }
    }
}
