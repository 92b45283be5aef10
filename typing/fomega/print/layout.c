#include "typing/fomega/print/layout.h"

#include <string.h>

/* Continuation-passing style nests without end, so indentation stops growing. */
enum { INDENTATION = 2, DEEPEST_INDENTATION = 40 };

typedef enum ItemForm { INDENT, HANG, ALIGN, CLOSE, BREAK, FILL } ItemForm;

/* A mark in the text. */
struct FwLayoutItem {
    ItemForm form;
    uint32_t start;
    uint32_t length; /* Of a group, or of the text that a new line would replace. */
    uint32_t next;   /* For a group, the item after its end. */
    const char *prefix;
};

void fw_layout_abandon(FwLayout *layout) {
    if (!layout->is_full) {
        buffer_append(&layout->text, "…");
        layout->is_full = true;
    }
}

void fw_layout_text(FwLayout *layout, const char *text) {
    if (layout->is_full || layout->text.length + strlen(text) > layout->budget) {
        fw_layout_abandon(layout);
    } else {
        buffer_append(&layout->text, text);
    }
}

static void mark(FwLayout *layout, ItemForm form, size_t length, const char *prefix) {
    VECTOR_PUSH(&layout->items,
                (FwLayoutItem){form, (uint32_t)layout->text.length, (uint32_t)length, 0, prefix});
}

static void open_group(FwLayout *layout, ItemForm form) {
    VECTOR_PUSH(&layout->open_groups, layout->items.count);
    mark(layout, form, 0, NULL);
}

void fw_layout_indent(FwLayout *layout) {
    open_group(layout, INDENT);
}

void fw_layout_hang(FwLayout *layout) {
    open_group(layout, HANG);
}

void fw_layout_align(FwLayout *layout) {
    open_group(layout, ALIGN);
}

void fw_layout_close(FwLayout *layout) {
    mark(layout, CLOSE, 0, NULL);
    FwLayoutItem *group =
        &layout->items.items[layout->open_groups.items[--layout->open_groups.count]];
    group->length = (uint32_t)layout->text.length - group->start;
    group->next = (uint32_t)layout->items.count;
}

static void add_break(FwLayout *layout, ItemForm form, const char *flat, const char *prefix) {
    if (!layout->is_full) {
        mark(layout, form, strlen(flat), prefix);
        buffer_append(&layout->text, flat);
    }
}

void fw_layout_break(FwLayout *layout) {
    add_break(layout, BREAK, " ", "");
}

void fw_layout_choice(FwLayout *layout, const char *flat, const char *prefix) {
    add_break(layout, BREAK, flat, prefix);
}

void fw_layout_fill(FwLayout *layout) {
    add_break(layout, FILL, " ", "");
}

/* A group that does not fit on one line. */
typedef struct BrokenGroup {
    size_t indentation;
    size_t line_start; /* Of the line that it began on, or that its last break began. */
} BrokenGroup;

typedef struct Renderer {
    const FwLayout *layout;
    Buffer *out;
    size_t width;
    size_t written;    /* Of the layout's text. */
    size_t line_start; /* In `out`. */
    size_t line_indentation;
    VECTOR(BrokenGroup) groups; /* Those that are open, after one for the whole text. */
} Renderer;

static void copy_up_to(Renderer *renderer, size_t end) {
    buffer_append_bytes(renderer->out, buffer_text(&renderer->layout->text) + renderer->written,
                        end - renderer->written);
    renderer->written = end;
}

static size_t column(const Renderer *renderer) {
    return renderer->out->length - renderer->line_start;
}

/* Where the first break from item `index` on is, passing over whole groups. It looks no further
 * than one line. */
static size_t next_break(const Renderer *renderer, size_t index) {
    const FwLayout *layout = renderer->layout;
    while (index < layout->items.count) {
        const FwLayoutItem *item = &layout->items.items[index];
        if (item->form >= BREAK || item->start - renderer->written > renderer->width) {
            return item->start;
        }
        index = item->form == CLOSE || item->form == HANG ? index + 1 : item->next;
    }
    return layout->text.length;
}

static bool fits(const Renderer *renderer, size_t end) {
    return column(renderer) + (end - renderer->written) <= renderer->width;
}

static void start_line(Renderer *renderer, const FwLayoutItem *item) {
    BrokenGroup *group = &renderer->groups.items[renderer->groups.count - 1];
    renderer->line_indentation = group->indentation;
    buffer_append_byte(renderer->out, '\n');
    group->line_start = renderer->line_start = renderer->out->length;
    buffer_append_repeated(renderer->out, ' ', renderer->line_indentation);
    buffer_append(renderer->out, item->prefix);
    renderer->line_indentation += strlen(item->prefix);
    renderer->written += item->length;
}

/* Nothing is put after the last line of a part that took several. */
static bool can_fill(const Renderer *renderer, size_t index) {
    return renderer->groups.items[renderer->groups.count - 1].line_start == renderer->line_start &&
           fits(renderer, next_break(renderer, index + 1));
}

/* Returns the index of the next item. */
static size_t render_item(Renderer *renderer, size_t index) {
    const FwLayoutItem *item = &renderer->layout->items.items[index];
    copy_up_to(renderer, item->start);
    if (item->form == CLOSE) {
        renderer->groups.count--;
    } else if (item->form >= BREAK) {
        if (item->form == BREAK || !can_fill(renderer, index)) {
            start_line(renderer, item);
        }
    } else if (fits(renderer, item->start + item->length)) {
        return item->next;
    } else {
        if (item->form == ALIGN) {
            renderer->line_indentation = column(renderer);
        }
        size_t wanted = renderer->line_indentation + (item->form == ALIGN ? 0 : INDENTATION);
        size_t indentation = wanted < DEEPEST_INDENTATION ? wanted : DEEPEST_INDENTATION;
        VECTOR_PUSH(&renderer->groups, (BrokenGroup){indentation, renderer->line_start});
    }
    return index + 1;
}

void fw_layout_render(FwLayout *layout, size_t width, Buffer *out) {
    Renderer renderer = {.layout = layout, .out = out, .width = width, .line_start = out->length};
    VECTOR_PUSH(&renderer.groups, (BrokenGroup){0, out->length});
    for (size_t index = 0; index < layout->items.count && width != FW_ONE_LINE;) {
        index = render_item(&renderer, index);
    }
    copy_up_to(&renderer, layout->text.length);
    VECTOR_RELEASE(&renderer.groups);
    buffer_truncate(&layout->text, 0);
    layout->items.count = 0;
    layout->is_full = false;
}

void fw_layout_release(FwLayout *layout) {
    buffer_release(&layout->text);
    VECTOR_RELEASE(&layout->items);
    VECTOR_RELEASE(&layout->open_groups);
}
