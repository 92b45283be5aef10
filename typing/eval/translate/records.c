/* Records are stored with their fields in the order of their labels. Each set of labels has one
 * header, so a single comparison checks a record's shape. */
#include "typing/eval/translate/translator.h"

typedef struct Labelled {
    const Name *label;
    uint32_t index;
} Labelled;

static int32_t label_number(Translator *translator, const Name *label) {
    Executable *executable = translator->executable;
    if (label->number && label->number <= INT32_MAX) {
        return (int32_t)label->number;
    }
    int32_t *number = table_get(&translator->labels, label, NULL);
    if (!number) {
        VECTOR_PUSH(&executable->labels,
                    arena_copy_text(&executable->arena, label->text, label->length));
        number = TRANSLATOR_NEW(translator, int32_t);
        *number = -(int32_t)executable->labels.count;
        table_put(&translator->labels, label, NULL, number);
    }
    return *number;
}

/* The sets of labels form a trie, each of whose nodes is its header or 0. */
static uint32_t *layout_node(Translator *translator, const Name *const *labels, uint32_t count) {
    uint32_t *node = NULL;
    for (uint32_t i = 0; i < count; i++) {
        uint32_t *child = table_get(&translator->layouts, labels[i], node);
        if (!child) {
            child = TRANSLATOR_NEW(translator, uint32_t);
            table_put(&translator->layouts, labels[i], node, child);
        }
        node = child;
    }
    return node;
}

static uint32_t tuple_header(Translator *translator, uint32_t count) {
    translator->is_too_large |= count >= TAG_LABELLED;
    return count ? header_of(KIND_RECORD, count) : KIND_UNIT;
}

/* The labels are sorted. */
static uint32_t header_of_labels(Translator *translator, const Name *const *labels,
                                 uint32_t count) {
    Executable *executable = translator->executable;
    if (count == 0 || (count > 1 && labels[count - 1]->number == count)) {
        return tuple_header(translator, count);
    }
    uint32_t *header = layout_node(translator, labels, count);
    if (!*header) {
        int32_t *numbers = ARENA_ARRAY(&executable->arena, int32_t, count);
        for (uint32_t i = 0; i < count; i++) {
            numbers[i] = label_number(translator, labels[i]);
        }
        *header = header_of(KIND_RECORD, TAG_LABELLED + (uint32_t)executable->layouts.count);
        VECTOR_PUSH(&executable->layouts, (Layout){count, numbers});
        translator->is_too_large |= executable->layouts.count >= TAG_LABELLED;
    }
    return *header;
}

static int compare_labelled(const void *left, const void *right) {
    return name_compare(((const Labelled *)left)->label, ((const Labelled *)right)->label);
}

Arrangement arrange_row(Translator *translator, const Row *row) {
    Arena *arena = &translator->arena;
    Arrangement arrangement = {0, ARENA_ARRAY(arena, uint32_t, row->count), true};
    Labelled *sorted = ARENA_ARRAY(arena, Labelled, row->count);
    const Name **labels = ARENA_ARRAY(arena, const Name *, row->count);
    uint32_t index = 0;
    for (const Field *field = row->fields; field; field = field->next, index++) {
        sorted[index] = (Labelled){field->label.name, index};
    }
    if (!row->is_tuple) {
        qsort(sorted, row->count, sizeof *sorted, compare_labelled);
    }
    for (uint32_t i = 0; i < row->count; i++) {
        labels[i] = sorted[i].label;
        arrangement.positions[sorted[i].index] = i;
        arrangement.is_in_order &= sorted[i].index == i;
    }
    arrangement.header = header_of_labels(translator, labels, row->count);
    return arrangement;
}

uint32_t header_of_type(Translator *translator, const Type *record) {
    if (!record->labels) {
        return tuple_header(translator, record->count);
    }
    /* Remembered, or selecting each field of a wide record would read all its labels each time. */
    uint32_t *header = table_get(&translator->layouts, record, NULL);
    if (!header) {
        header = TRANSLATOR_NEW(translator, uint32_t);
        *header = header_of_labels(translator, record->labels, record->count);
        table_put(&translator->layouts, record, NULL, header);
    }
    return *header;
}

int32_t position_of_label(Translator *translator, uint32_t header, const Name *label) {
    int32_t number = label_number(translator, label);
    return translator->is_too_large ? -1
                                    : executable_find_label(translator->executable, header, number);
}

/* A wrong guess costs only a search, since the instruction checks the header. */
Term *term_select(Translator *translator, Term *record, const Name *label, Type *type) {
    uint32_t header =
        type && type->kind == TYPE_RECORD ? header_of_type(translator, type) : KIND_UNIT;
    Term *term = term_operation(translator, OP_SELECT, 1, &record);
    term->promised = promise_of(translator, type);
    term->operation.c = position_of_label(translator, header, label);
    term->operation.d = label_number(translator, label);
    term->operation.k.number = term->operation.c >= 0 ? header : KIND_UNIT;
    return term;
}

bool term_builds(const Term *term, uint32_t header) {
    return term->kind == TERM_OPERATION && term->operation.opcode == OP_MAKE &&
           term->operation.k.number == header;
}

Term **take_apart(Translator *translator, Block *block, Term *record, uint32_t header,
                  uint32_t count) {
    while (record->kind == TERM_LET) {
        block_let(translator, block, record->let.variable, record->let.value);
        record = record->let.body;
    }
    if (term_builds(record, header)) {
        return record->operands;
    }
    Variable *whole = block_bind(translator, block, record);
    Term *check =
        term_operation(translator, OP_EXPECT, 1, (Term *[]){term_variable(translator, whole)});
    check->operation.k.number = header;
    block_do(translator, block, check);
    Term **fields = ARENA_ARRAY(&translator->arena, Term *, count);
    for (uint32_t i = 0; i < count; i++) {
        fields[i] = term_field(translator, whole, i);
    }
    return fields;
}
