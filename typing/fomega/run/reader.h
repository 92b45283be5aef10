/* What the parts of reading back share. Private to this folder.
 *
 * The terms live in the arena of the reader's printer. Whatever lies beyond its allowance of nodes
 * reads as an ellipsis. */
#pragma once

#include "typing/fomega/run/machine.h"

typedef enum FwDetail {
    FW_DETAIL_BRIEF,    /* Functions stay unopened, and types are left out. */
    FW_DETAIL_ABRIDGED, /* Top-level names stay names, and the rest of the program is left out. */
    FW_DETAIL_FULL,
} FwDetail;

typedef struct FwReader {
    FwPrinter printer;
    FwStore store;
    FwDetail detail;
    int64_t nodes; /* How many more may be read. */
    uint32_t depth;
} FwReader;

/* Bracket the reading of one node. If the first returns false there is nothing to leave. */
bool fw_reader_enter(FwReader *reader);
FwTerm *fw_reader_leave(FwReader *reader, FwTerm *term);

FwTerm *fw_reader_copy(FwReader *reader, const FwTerm *term);
FwTerm *fw_verbatim(FwReader *reader, const char *text);
FwTerm *fw_read_name(FwReader *reader, const FwBinder *binder);

/* `type` may be NULL. */
const FwType *fw_read_type(FwReader *reader, const FwType *type, FwObject *environment);
const FwType *fw_read_type_argument(FwReader *reader, FwObject *argument);

FwTerm *fw_read_term(FwReader *reader, const FwTerm *term, FwObject *environment);
FwField *fw_read_fields(FwReader *reader, const FwField *field, FwObject *environment);
FwTerm *fw_read_parts(FwReader *reader, const FwTerm *term, FwObject *environment, FwTerm *operand);
FwTerm *fw_read_value(FwReader *reader, FwObject *value);

/* Puts `hole` into one frame, or into that and all beneath it. */
FwTerm *fw_plug(FwReader *reader, const FwObject *frame, FwTerm *hole);
FwTerm *fw_plug_all(FwReader *reader, const FwObject *frame, FwTerm *hole);
