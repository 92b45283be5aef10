#include "server/lsp/workspace/twins.h"

#include <string.h>

Twin *twins_find(const Twins *twins, const char *uri) {
    for (size_t i = 0; i < twins->count; i++) {
        if (!strcmp(twins->items[i].uri, uri)) {
            return &twins->items[i];
        }
    }
    return NULL;
}

Twin *twins_find_of(const Twins *twins, const KnownFile *file) {
    for (size_t i = 0; i < twins->count; i++) {
        if (twins->items[i].file == file) {
            return &twins->items[i];
        }
    }
    return NULL;
}

Twin *twins_add(Twins *twins, KnownFile *file, const char *uri) {
    VECTOR_PUSH(twins, (Twin){file, memory_copy_text(uri, strlen(uri)),
                              text_empty(file->text.encoding), 0});
    return &twins->items[twins->count - 1];
}

void twins_remove(Twins *twins, Twin *twin) {
    free(twin->uri);
    text_release(&twin->text);
    *twin = twins->items[--twins->count];
}

void twin_swap(Twin *twin) {
    KnownFile *file = twin->file;
    Twin former = {file, file->uri, file->text, file->version};
    file->uri = twin->uri;
    file->text = twin->text;
    file->version = twin->version;
    *twin = former;
}

bool twin_agrees(const Twin *twin) {
    const Buffer *own = &twin->text.buffer;
    const Buffer *other = &twin->file->text.buffer;
    return own->length == other->length &&
           !memcmp(buffer_text(own), buffer_text(other), own->length);
}

void twins_release(Twins *twins) {
    while (twins->count) {
        twins_remove(twins, twins->items);
    }
    VECTOR_RELEASE(twins);
}
