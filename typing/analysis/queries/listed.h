/* The paths that a program's project files list, and the strings by which its scripts load files.
 */
#pragma once

#include "typing/analysis/document.h"
#include "typing/analysis/queries/place.h"

typedef struct ListedFile {
    Place place; /* Of the path, with any quotes. */
    const Source *source;
} ListedFile;

/* In the order of their places. The holder ends with VECTOR_RELEASE. */
typedef VECTOR(ListedFile) ListedFiles;

/* Those in the file `within`, or in all if that is NULL. A survey is enough for this. */
ListedFiles document_listed_files(const Document *document, const Source *within);
