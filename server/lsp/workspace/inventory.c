#include "server/lsp/workspace/inventory.h"

#include "protocol/uri.h"
#include "server/lsp/workspace/fingerprint.h"
#include "server/project/disk.h"
#include "server/system/links.h"
#include "server/system/respell.h"
#include "server/system/working_directory.h"

#include <string.h>

void inventory_release(Inventory *inventory) {
    for (size_t i = 0; i < inventory->all.count; i++) {
        KnownFile *file = inventory->all.items[i];
        text_release(&file->text);
        VECTOR_RELEASE(&file->published.batch);
        for (size_t j = 0; j < file->published.contributions.count; j++) {
            json_decref(file->published.contributions.items[j].diagnostics);
        }
        VECTOR_RELEASE(&file->published.contributions);
        json_decref(file->published.sent);
        VECTOR_RELEASE(&file->others);
        free(file->uri);
        free(file);
    }
    VECTOR_RELEASE(&inventory->all);
    table_release(&inventory->by_path);
    names_release(&inventory->paths);
}

/* Takes over `text`. */
static const Name *intern(Inventory *inventory, char *text) {
    const Name *name = names_intern_text(&inventory->paths, text);
    free(text);
    return name;
}

static KnownFile *add(Inventory *inventory, const Name *path, const Name *identity, bool is_local) {
    KnownFile *file = memory_allocate(sizeof *file);
    *file = (KnownFile){
        .path = path->text,
        .identity = identity->text,
        .is_local = is_local,
        .uri = is_local ? uri_from_path(path->text) : memory_copy_text(path->text, path->length),
        .text = text_empty(inventory->encoding),
    };
    table_put(&inventory->by_path, identity, NULL, file);
    table_put(&inventory->by_path, path, NULL, file);
    VECTOR_PUSH(&inventory->all, file);
    return file;
}

/* Links are kept in a path, since the client knows its files by them. But `..` must go, and after a
 * link that cannot be done by the text alone. */
static const Name *tidy(Inventory *inventory, const char *path, const Name *identity) {
    const Name *absolute = intern(inventory, absolute_path(path));
    bool is_same = !strcmp(absolute->text, path) ||
                   intern(inventory, links_identity(absolute->text)) == identity;
    return is_same ? absolute : identity;
}

KnownFile *inventory_at_path(Inventory *inventory, const char *path) {
    const Name *spelling = names_intern_text(&inventory->paths, path);
    KnownFile *file = table_get(&inventory->by_path, spelling, NULL);
    if (!file) {
        const Name *identity = intern(inventory, links_identity(path));
        file = table_get(&inventory->by_path, identity, NULL);
        file = file ? file : add(inventory, tidy(inventory, path, identity), identity, true);
        table_put(&inventory->by_path, spelling, NULL, file);
    }
    return file;
}

KnownFile *inventory_at_uri(Inventory *inventory, const char *uri) {
    const Name *name = names_intern_text(&inventory->paths, uri);
    KnownFile *file = table_get(&inventory->by_path, name, NULL);
    return file ? file : add(inventory, name, name, false);
}

KnownFile *inventory_find(const Inventory *inventory, const char *path) {
    const Name *spelling = names_find(&inventory->paths, path);
    return spelling ? table_get(&inventory->by_path, spelling, NULL) : NULL;
}

static uint64_t summarize(int error, const Buffer *text) {
    return fingerprint_bytes((uint64_t)error, buffer_text(text), text->length);
}

static int read_and_watch(KnownFile *file, Buffer *text) {
    DiskCopy *disk = &file->disk;
    if (!disk->is_watched) {
        (void)stamp_renew(&disk->stamp, file->path);
    }
    int error = disk_read(NULL, file->path, text);
    uint64_t fingerprint = summarize(error, text);
    disk->is_disputed |= disk->is_watched && fingerprint != disk->fingerprint;
    disk->fingerprint = fingerprint;
    disk->is_watched = true;
    return error;
}

static int read_file(void *context, const char *path, Buffer *text) {
    KnownFile *file = inventory_at_path(context, path);
    if (!file->is_open) {
        return read_and_watch(file, text);
    }
    size_t length;
    const char *program = text_program(&file->text, &length);
    buffer_append_bytes(text, program, length);
    return 0;
}

static char *identify(void *context, const char *path) {
    const char *identity = inventory_at_path(context, path)->identity;
    return memory_copy_text(identity, strlen(identity));
}

Reader inventory_reader(Inventory *inventory) {
    return (Reader){read_file, identify, inventory, respell_path};
}

bool file_has_changed_on_disk(KnownFile *file) {
    DiskCopy *disk = &file->disk;
    if (disk->is_watched && stamp_renew(&disk->stamp, file->path)) {
        Buffer text = {0};
        (void)read_and_watch(file, &text);
        buffer_release(&text);
    }
    bool has_changed = disk->is_disputed;
    disk->is_disputed = false;
    return has_changed;
}

void file_forget_text(KnownFile *file) {
    PositionEncoding encoding = file->text.encoding;
    text_release(&file->text);
    file->text = text_empty(encoding);
    file->has_text = false;
}
