/* The constructs that `end` closes. Private to the parser.
 *
 * By the grammar alone, a block that lacks its `end` takes the next one, and the mistake shows far
 * away. So when a file's `end`s do not add up, indentation decides which block is at fault. A file
 * in which they do add up is never affected by its layout. */
#pragma once

#include "typing/syntax/parser.h"

/* The number of blocks opened less the number of `end`s, in all that `lexer` has yet to read. */
/* The sound items of `index` are balanced, and are passed over. */
int32_t blocks_count_missing_ends(Lexer lexer, const ItemIndex *index);

/* Consumes the opening word. `block` must stay in place until it is closed. */
void block_open(Parser *parser, OpenBlock *block);

/* Consumes the `in` or `with` in the middle of the innermost block. Returns false if it is absent
 * and the block is over. */
bool block_expect_middle(Parser *parser, TokenKind middle);

/* Consumes the `end`. */
void block_close(Parser *parser, OpenBlock *block);

/* Between two declarations or specifications, the first of which starts at `first` in the file:
 * whether the layout shows that the innermost block is over, although its `end` has not come. */
bool block_is_outdented(Parser *parser, uint32_t first);

/* At the same point: whether the next token is an `end` that the layout shows to be one too many.
 */
bool block_at_surplus_end(Parser *parser, uint32_t first);
