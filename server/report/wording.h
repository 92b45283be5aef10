/* Sentences that the command line and the language server share. The caller frees each. */
#pragma once

/* Says that `name` is no discipline, and lists those there are. */
char *wording_unknown_discipline(const char *name);

/* The same for a strategy. */
char *wording_unknown_strategy(const char *name);
