/* Brings a document's plan and parse trees up to date with its files. */
#pragma once

#include "typing/analysis/state.h"

/* Each lists the program's units in the document's `parsed`, and its files as wanted. */
void read_standalone(Document *document);
void read_project(Document *document);

/* Only finds out which files a project has. */
void survey_project(Document *document);

/* Parses what has changed in a unit, under `fixities`, which gain those that it declares. NULL
 * stands for the standard ones. */
void read_unit(Document *document, Unit *unit, unsigned extensions, Fixities *fixities,
               ItemListener listener);
