/* Brings a document's plan and parse trees up to date with its files. */
#pragma once

#include "typing/analysis/state.h"

/* Each lists the program's units in the document's `parsed`, and its files as wanted. */
void read_standalone(Document *document);
void read_project(Document *document);

/* These only find out which files there are. */
void survey_standalone(Document *document);
void survey_project(Document *document);

/* What those are made of. */

/* What the loader of the document's projects asks of it. */
ProjectHost reading_host(Document *document, bool orders_members);

/* Gives each member among the steps its unit, and adds that to the document's `parsed`. */
void reading_assign_units(Document *document, const Step *steps);

/* Parses what has changed in a unit, under `fixities`, which gain those that it declares. */
void read_unit(Document *document, Unit *unit, const Dialect *dialect, Fixities *fixities);

/* The same in two halves. The first tries the short way and returns whether the parse is now up to
 * date, but declares no fixity. The second goes through every top-level item. */
bool read_unit_quickly(Document *document, Unit *unit, const Dialect *dialect, Fixities *fixities);
void read_unit_fully(Document *document, Unit *unit, const Dialect *dialect, Fixities *fixities,
                     ItemListener listener);

/* Leaves the program with no file but its root, and no unit. */
void document_forget_plan(Document *document);
