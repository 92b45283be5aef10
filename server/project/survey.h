/* Learns which files a program is made of, without checking it, and remembers the answers. The
 * caller owns the Surveyor and ends with surveyor_release. Its thread needs the stack that analysis
 * does. */
#pragma once

#include "server/project/skipper.h"
#include "typing/analysis/session.h"
#include "typing/support/names.h"
#include "typing/support/table.h"

/* What a survey has found of one program. */
typedef struct Surveyed {
    size_t size;       /* Of all its files, in bytes. */
    bool is_malformed; /* The root's own text is not a project's. */
    bool has_errors;   /* In any of its project files. */
    const Name *first; /* The identity of the first file that the root names, or NULL. */
} Surveyed;

typedef struct Surveyor {
    Reader reader;    /* Set this, and zero the rest. */
    Session *session; /* Made at the first survey. */
    Skipper skipper;  /* Reach it through surveyor_skipper. */
    Names identities;
    Table members;   /* Has (root, file) for each file of each root surveyed, itself included. */
    Table covered;   /* Has each file that is part of a surveyed root other than itself. */
    Table findings;  /* By root, its Surveyed. */
    Table spellings; /* By a path as it was given, its identity. */
    Arena arena;
} Surveyor;

/* Forgets every answer. The surveyor may be used again. */
void surveyor_release(Surveyor *surveyor);

/* The rules that the surveyor has read and forgets with its answers, for a search to share. */
Skipper *surveyor_skipper(Surveyor *surveyor);

/* Reads the program of `root`, under its nearest prenex.json, unless that has been done. */
void surveyor_visit(Surveyor *surveyor, const char *root);

/* Whether the program of `root` names `path`, at any depth. This visits the root. */
bool surveyor_contains(Surveyor *surveyor, const char *root, const char *path);

/* These visit the root. */
const Surveyed *surveyor_findings(Surveyor *surveyor, const char *root);
bool surveyor_starts_with(Surveyor *surveyor, const char *root, const char *path);

/* The program's files and nothing more. The caller destroys the document before the surveyor is
 * released. */
Document *surveyor_read(Surveyor *surveyor, const char *root, AnalysisOptions options);

/* Whether `path` is part of some other root that has been visited. */
bool surveyor_has_covered(Surveyor *surveyor, const char *path);

/* Whether the loose file needs company and could share a program with others that do: it loads no
 * file and has no comment for Prenex. */
bool surveyor_finds_guest(Surveyor *surveyor, const char *path, Neighbours neighbours);

/* Whether the loose file needs company, or loads any file. */
bool surveyor_finds_dependent(Surveyor *surveyor, const char *path, Neighbours neighbours);

/* Whether any change to a file of this name could change an answer. So could one to a script. */
bool surveyor_depends_on(const char *path);

/* Whether the file can be read and has `word` anywhere in its text. Far cheaper than a visit. */
bool surveyor_finds_word(const Surveyor *surveyor, const char *path, const char *word);

bool surveyor_finds_pragma(const Surveyor *surveyor, const char *path);
