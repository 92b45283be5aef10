/* Go to definition and its relatives, references, and highlights. */
#pragma once

#include "server/lsp/workspace/server.h"

Handler navigation_definition;
Handler navigation_declaration;
Handler navigation_implementation;
Handler navigation_type_definition;
Handler navigation_references;
Handler navigation_highlights;
