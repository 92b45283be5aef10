/* ML Basis files, as MLton defines them. Each phrase becomes steps as it is parsed. */
#pragma once

#include "typing/project/loader.h"

/* A Format. */
void mlb_read(Loader *loader, const Source *source, Steps *steps, ProjectFile *unit);
