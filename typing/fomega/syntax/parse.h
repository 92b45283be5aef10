/* Parses `.fw` text one declaration at a time, and reads its pragma. */
#pragma once

#include "typing/fomega/strategy.h"
#include "typing/fomega/syntax/tree.h"
#include "typing/support/diagnostic.h"

/* Where the results of a pass go. */
typedef struct FwOutput {
    Arena *arena;
    const Anchor *anchor; /* Spans count from here. */
    DiagnosticList *diagnostics;
} FwOutput;

typedef struct FwParsed {
    FwDeclaration *declaration;
    uint32_t end;   /* Where the next declaration may start, from the start of the file. */
    bool is_broken; /* The tree is a guess, so checking it should report nothing more. */
} FwParsed;

/* Parses the declaration or final term whose first token is at the anchor. It reports at most one
 * syntax error, then skips to the next declaration. Without an error, a declaration ends at its `;`
 * and depends on no other text. */
FwParsed fw_parse_declaration(Names *names, FwOutput output);

/* The strategy that `-- prenex: strategy=NAME` asks for in the first comment, or NULL. */
const Strategy *fw_parse_pragma(FwOutput output);
