/* Learns which files a program is made of, without checking it, and remembers the answers. The
 * caller owns the Surveyor and ends with surveyor_release. Its thread needs the stack that analysis
 * does. */
#pragma once

#include "server/project/skipper.h"
#include "typing/analysis/session.h"
#include "typing/support/names.h"
#include "typing/support/table.h"

typedef struct Surveyor {
    Reader reader;    /* Set this, and zero the rest. */
    Session *session; /* Made at the first survey. */
    Skipper skipper;  /* Reach it through surveyor_skipper. */
    Names identities;
    Table members;   /* Has (root, file) for each file of each root surveyed, itself included. */
    Table covered;   /* Has each file that is part of a surveyed root other than itself. */
    Table malformed; /* Has each root whose own text is not a project's. */
    bool has_followed_use; /* Some root was a source file. */
} Surveyor;

/* Forgets every answer. The surveyor may be used again. */
void surveyor_release(Surveyor *surveyor);

/* The rules that the surveyor has read and forgets with its answers, for a search to share. */
Skipper *surveyor_skipper(Surveyor *surveyor);

/* Reads the program of `root`, under its nearest prenex.json, unless that has been done. */
void surveyor_visit(Surveyor *surveyor, const char *root);

/* Whether the program of `root` names `path`, at any depth. This visits the root. */
bool surveyor_contains(Surveyor *surveyor, const char *root, const char *path);

/* Of a root that has been visited. */
bool surveyor_found_malformed(Surveyor *surveyor, const char *root);

/* Whether `path` is part of some other root that has been visited. */
bool surveyor_has_covered(Surveyor *surveyor, const char *path);

/* Whether the loose file needs company and could share a program with others that do: it loads no
 * file and has no comment for Prenex. */
bool surveyor_finds_guest(Surveyor *surveyor, const char *path, Neighbours neighbours);

/* Whether a change to this file could change an answer. */
bool surveyor_depends_on(const Surveyor *surveyor, const char *path);

/* Whether the file can be read and has `word` anywhere in its text. Far cheaper than a visit. */
bool surveyor_finds_word(const Surveyor *surveyor, const char *path, const char *word);
