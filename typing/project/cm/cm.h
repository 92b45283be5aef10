/* The description files of SML/NJ's Compilation Manager. A file becomes one STEP_LOCAL: its imports
 * and its sources, in the order of their dependencies, are hidden, and its exports are aliases. */
#pragma once

#include "typing/project/loader.h"

/* A Format. */
void cm_read(Loader *loader, const Source *source, Steps *steps, Unit *unit);
