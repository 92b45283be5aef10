/* A name as the whole workspace knows it: every program that shares it, open or not, and every
 * place where one of them writes it. A program is checked only if it has a file that spells the
 * name and that no other in the circle has.
 *
 * A Circle lasts for one request, and ends with circle_release. */
#pragma once

#include "server/lsp/workspace/server.h"
#include "typing/analysis/queries/place.h"

typedef struct Spot {
    KnownFile *file;
    Place place; /* In the program that found it first. */
    bool is_declaration;
} Spot;

typedef struct Circle {
    Server *server;
    VECTOR(Analysis *) programs; /* The one that was asked comes first. */
    VECTOR(Spot) spots;          /* By path, then by position. */
    /* With an `other_word`, the loose files that spell either word and are in no such program. */
    VECTOR(KnownFile *) outsiders;
    bool is_shared; /* The name can be seen outside its declaration. */
    Table spotted;  /* By file and start. */
} Circle;

/* For the name at a place of the program `own`. Files that spell `other_word`, which may be NULL,
 * count too. Returns false if it was interrupted; the circle must be released even so. */
bool circle_gather(Circle *circle, Server *server, Analysis *own, Place name,
                   const char *other_word);

/* The spots that are in the program, as places of its own. The caller releases them. */
Places circle_places_in(const Circle *circle, const Analysis *program);

void circle_release(Circle *circle);

/* The project and source files of the workspace's folders; or if `near` is in none, of its
 * repository or directory. The caller releases the vector. */
Paths circle_list_files(Workspace *workspace, const KnownFile *near);
