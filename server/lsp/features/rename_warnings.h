/* Tells the user what a rename leaves for them to do. Owns no memory. */
#pragma once

#include "server/lsp/workspace/circle.h"

void rename_warn(Server *server, const Circle *circle, const Replacements *edits);
