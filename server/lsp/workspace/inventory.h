/* Every file that the server has heard of, open in the client or only on disk, and the Reader that
 * prefers an open buffer to the disk. However a path is spelled, it leads to the same KnownFile.
 *
 * A zeroed Inventory is an empty one. It owns every KnownFile until inventory_release. */
#pragma once

#include "server/lsp/workspace/text.h"
#include "server/system/stamp.h"
#include "typing/support/diagnostic.h"
#include "typing/support/names.h"
#include "typing/support/reader.h"
#include "typing/support/table.h"

typedef struct Analysis Analysis;

/* What was read from the disk. */
typedef struct DiskCopy {
    bool is_watched;  /* Something depends on it. */
    bool is_disputed; /* Two readers got different texts, so one of them is out of date. */
    Stamp stamp;
    uint64_t fingerprint;
} DiskCopy;

/* What one program says of a file. */
typedef struct Contribution {
    const Analysis *analysis;
    uint64_t fingerprint;
    json_t *diagnostics; /* Never empty. */
} Contribution;

/* A file's diagnostics, on their way to the client. */
typedef struct Publication {
    VECTOR(Contribution) contributions;
    json_t *sent;                     /* The client's list, or NULL if it has had none. */
    bool has_changed;                 /* The contributions have, since then. */
    bool is_owed;                     /* The client expects a new list, even if it is the same. */
    VECTOR(const Diagnostic *) batch; /* Empty, except while a contribution is being gathered. */
} Publication;

/* What the client was last told of the names and types in a file. */
typedef struct Shown {
    bool is_shown;
    json_int_t version;
    uint64_t edition; /* See document_edition. 0 once the file has moved to another program. */
} Shown;

typedef struct KnownFile {
    const char *path; /* Absolute, and spelled as the client would; or a URI, if not `is_local`. */
    const char *identity;
    char *uri; /* As the client last spelled it, if it has. */
    Text text; /* The buffer, if it is open; otherwise kept only to find lines in. */
    DiskCopy disk;
    Publication published;
    bool is_local;
    bool has_text;  /* Always, if it is open. */
    uint64_t loads; /* A fingerprint of the strings by which its buffer may load files. */

    bool is_open;          /* The rest holds only if so. */
    bool is_marked_fomega; /* By its languageId. */
    bool is_assigned;      /* Nothing has happened that could give it another program. */
    Analysis *analysis;    /* Of the program that it is checked in; NULL until it is assigned. */
    VECTOR(Analysis *)
    others; /* Further programs that contain it, and that are checked for its sake. */
    Shown shown;
    struct KnownFile *next_open;
    json_int_t version;
    const char *announced_mode; /* In the last prenex/didChangeStatus. */
} KnownFile;

typedef struct Inventory {
    PositionEncoding encoding;
    Names paths;
    Table by_path;
    VECTOR(KnownFile *) all;
} Inventory;

void inventory_release(Inventory *inventory);

/* These add the file if it is new. A buffer that is no local file has its URI for a path. */
KnownFile *inventory_at_path(Inventory *inventory, const char *path);
KnownFile *inventory_at_uri(Inventory *inventory, const char *uri);

/* NULL unless that very spelling has been asked for. */
KnownFile *inventory_find(const Inventory *inventory, const char *path);

/* What it reads from the disk is watched from then on. */
Reader inventory_reader(Inventory *inventory);

/* Whether a watched file is no longer as it was read. Each change is reported once. */
bool file_has_changed_on_disk(KnownFile *file);

/* For a file that is not open. */
void file_forget_text(KnownFile *file);
