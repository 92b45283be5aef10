/* Chooses among the programs that contain a file. */
#pragma once

#include "server/lsp/workspace/server.h"

/* The file's own program first, and then those whose diagnostics it shows too. The workspace owns
 * the analyses, and the holder ends with VECTOR_RELEASE. */
typedef VECTOR(Analysis *) Choice;

/* This may check some of them, and gives none if that is interrupted. */
Choice choice_make(Server *server, KnownFile *file);

/* The roots of those programs, the likeliest first. There is at least one, which may be the file
 * itself. The holder ends with VECTOR_RELEASE. */
typedef VECTOR(KnownFile *) RootFiles;

RootFiles choice_candidates(Workspace *workspace, KnownFile *file);

/* It is not F-omega, nor a prenex.json, nor a buffer with no file. */
bool choice_applies_to(const KnownFile *file);
