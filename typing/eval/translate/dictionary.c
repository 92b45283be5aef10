#include "typing/eval/translate/dictionary.h"

enum { BRANCH_BITS = 2, BRANCHES = 1 << BRANCH_BITS };

/* A digital search tree, which stays shallow without balancing because the ids of names are dense.
 */
typedef struct Node {
    const Definition *definition;
    const struct Node *children[BRANCHES];
} Node;

struct Dictionary {
    const Dictionary *earlier;
    const Definition *newest;
    const Node *root;
    size_t count; /* Shadowed definitions included. */
};

static bool defines(const Node *node, Namespace space, const Name *name) {
    return node->definition->name == name && node->definition->space == space;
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
            copy->definition = definition;
            return result;
        }
        link = &copy->children[key % BRANCHES];
    }
}

const Definition *dictionary_find(const Dictionary *dictionary, Namespace space, const Name *name) {
    const Node *node = dictionary ? dictionary->root : NULL;
    for (uint32_t key = name->id; node && !defines(node, space, name); key >>= BRANCH_BITS) {
        node = node->children[key % BRANCHES];
    }
    return node ? node->definition : NULL;
}

Definitions dictionary_since(Arena *arena, const Dictionary *dictionary,
                             const Dictionary *earlier) {
    size_t count = (dictionary ? dictionary->count : 0) - (earlier ? earlier->count : 0);
    Definitions definitions = {ARENA_ARRAY(arena, const Definition *, count), count};
    for (; count && dictionary; dictionary = dictionary->earlier) {
        definitions.items[--count] = dictionary->newest;
    }
    return definitions;
}

const Dictionary *dictionary_add_all(Arena *arena, const Dictionary *dictionary,
                                     Definitions definitions) {
    for (size_t i = 0; i < definitions.count; i++) {
        dictionary = dictionary_add(arena, dictionary, definitions.items[i]);
    }
    return dictionary;
}
