#include "typing/eval/translate/dictionary.h"

enum { BRANCH_BITS = 2, BRANCHES = 1 << BRANCH_BITS };

/* A digital search tree, which stays shallow without balancing because the ids of names are dense.
 */
typedef struct Node {
    const Dictionary *entry; /* Its newest definition is the one meant. */
    const struct Node *children[BRANCHES];
} Node;

struct Dictionary {
    const Dictionary *earlier;
    const Definition *newest;
    const Node *root;
    size_t count; /* Shadowed definitions included. */
};

static bool defines(const Node *node, Namespace space, const Name *name) {
    return node->entry->newest->name == name && node->entry->newest->space == space;
}

const Dictionary *dictionary_add(Arena *arena, const Dictionary *dictionary,
                                 const Definition *definition) {
    Dictionary *result = ARENA_NEW(arena, Dictionary);
    *result = dictionary
                  ? (Dictionary){dictionary, definition, dictionary->root, dictionary->count + 1}
                  : (Dictionary){NULL, definition, NULL, 1};
    const Node **link = &result->root;
    for (uint32_t key = definition->name->id;; key >>= BRANCH_BITS) {
        const Node *old = *link;
        Node *copy = old ? arena_copy(arena, old, sizeof(Node)) : ARENA_NEW(arena, Node);
        *link = copy;
        if (!old || defines(old, definition->space, definition->name)) {
            copy->entry = result;
            return result;
        }
        link = &copy->children[key % BRANCHES];
    }
}

static const Dictionary *find_entry(const Dictionary *dictionary, Namespace space,
                                    const Name *name) {
    const Node *node = dictionary ? dictionary->root : NULL;
    for (uint32_t key = name->id; node && !defines(node, space, name); key >>= BRANCH_BITS) {
        node = node->children[key % BRANCHES];
    }
    return node ? node->entry : NULL;
}

const Definition *dictionary_find(const Dictionary *dictionary, Namespace space, const Name *name) {
    const Dictionary *entry = find_entry(dictionary, space, name);
    return entry ? entry->newest : NULL;
}

Definitions dictionary_since(Arena *arena, const Dictionary *dictionary,
                             const Dictionary *earlier) {
    size_t count = (dictionary ? dictionary->count : 0) - (earlier ? earlier->count : 0);
    const Definition **items = ARENA_ARRAY(arena, const Definition *, count);
    size_t first = count;
    const Dictionary *entry = dictionary;
    for (size_t i = 0; i < count && entry; i++, entry = entry->earlier) {
        /* Keeping shadowed ones would double the count at each diamond of imports. */
        if (find_entry(dictionary, entry->newest->space, entry->newest->name) == entry) {
            items[--first] = entry->newest;
        }
    }
    return (Definitions){count ? items + first : items, count - first};
}

const Dictionary *dictionary_add_all(Arena *arena, const Dictionary *dictionary,
                                     Definitions definitions) {
    for (size_t i = 0; i < definitions.count; i++) {
        dictionary = dictionary_add(arena, dictionary, definitions.items[i]);
    }
    return dictionary;
}
