/* The description files of SML/NJ's Compilation Manager. A file becomes one STEP_LOCAL: its imports
 * and its sources, in the order of their dependencies, are hidden, and its exports are aliases. */
#pragma once

#include "typing/project/scanner.h"

/* A Format. */
void cm_read(Loader *loader, const Source *source, Steps *steps, ProjectFile *unit);

/* Adds the steps that bring a CM file's exports to the prompt. If `source` is NULL, `path` is
 * located as a member would be. */
void cm_make(Loader *loader, const Source *source, Word path, Steps *steps);
