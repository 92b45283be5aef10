/* Lays the text of long types out over lines. */
#pragma once

/* Breaks each line that is too wide, at its outermost arrows, stars or commas first. Takes over
 * `code`, which is SML as the type printer writes it; the caller frees the result. */
char *layout_code(char *code);
