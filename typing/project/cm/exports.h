/* The export list of a CM file: module names, and the calculus of sets over them. */
#pragma once

#include "typing/project/cm/preprocessor.h"

#define GROUP_KEYWORDS "group Group GROUP"
#define LIBRARY_KEYWORDS "library Library LIBRARY"
#define SOURCE_KEYWORDS "source Source SOURCE"
#define NAMESPACE_KEYWORDS "structure signature functor funsig"

/* A set of module names. Its holder releases `names`. */
typedef struct ExportList {
    VECTOR(Alias) names; /* Each is located where it is asked for. They may repeat. */
    unsigned libraries;  /* A bit for each built-in library that it has all of. */
    bool is_incomplete;  /* Something that is missing may have added to it. */
} ExportList;

/* Parses up to the word at `end`, once the group has all its members. */
ExportList parse_exports(CmParser *parser, uint32_t end);
