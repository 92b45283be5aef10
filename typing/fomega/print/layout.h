/* Breaks text into indented lines, after Oppen: a group goes on one line if it fits, and otherwise
 * each of its own breaks starts a new one. Its holder ends with fw_layout_release. */
#pragma once

#include "typing/support/buffer.h"
#include "typing/support/vector.h"

#include <stdbool.h>
#include <stdint.h>

/* A line width that nothing exceeds. */
#define FW_ONE_LINE SIZE_MAX

typedef struct FwLayoutItem FwLayoutItem;

/* A zeroed layout with a budget is an empty one. */
typedef struct FwLayout {
    size_t budget; /* Bytes of text between renderings. The rest is dropped for an ellipsis. */
    bool is_full;
    Buffer text; /* Everything, as if on one line. */
    VECTOR(FwLayoutItem) items;
    VECTOR(size_t) open_groups;
} FwLayout;

void fw_layout_text(FwLayout *layout, const char *text);

/* Starts a group whose new lines are indented beneath the line that it starts on, or are aligned
 * with its first character. */
void fw_layout_indent(FwLayout *layout);
void fw_layout_align(FwLayout *layout);

/* Like fw_layout_indent, but a fill before it is content if the group's first line fits. */
void fw_layout_hang(FwLayout *layout);

void fw_layout_close(FwLayout *layout);

/* A space, or a new line. */
void fw_layout_break(FwLayout *layout);

/* `flat`, or a new line that starts with `prefix`, which must outlive the rendering. */
void fw_layout_choice(FwLayout *layout, const char *flat, const char *prefix);

/* A space, or a new line only if what comes before the next break needs it. */
void fw_layout_fill(FwLayout *layout);

/* Ends the text with an ellipsis. */
void fw_layout_abandon(FwLayout *layout);

/* Appends the text to `out` and empties the layout. */
void fw_layout_render(FwLayout *layout, size_t width, Buffer *out);

void fw_layout_release(FwLayout *layout);
