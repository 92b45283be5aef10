#include "typing/reuse/journal.h"

#include "typing/reuse/memo.h"

void journal_note(Journal *journal, Scope *scope, const FileMemos *file, const Item *item) {
    for (size_t i = scope->lowest; i < scope_mark(scope); i++) {
        VECTOR_PUSH(&journal->entries, scope->entries.items[i]);
    }
    VECTOR_PUSH(&journal->steps,
                (JournalStep){item, file, (uint32_t)scope->lowest, (uint32_t)journal->entries.count,
                              (uint32_t)scope->floor});
    scope->lowest = scope_mark(scope);
}

void journal_release(Journal *journal) {
    VECTOR_RELEASE(&journal->steps);
    VECTOR_RELEASE(&journal->entries);
}

static void take_step(Recollection *recollection, size_t position) {
    const Journal *journal = recollection->journal;
    const JournalStep *step = &journal->steps.items[position];
    uint32_t start = position ? step[-1].end : 0;
    scope_restore(&recollection->scope, step->kept);
    if (start < step->end) {
        scope_push_entries(&recollection->scope, journal->entries.items + start, step->end - start);
    }
    recollection->scope.floor = step->floor;
}

/* `last`, here and below, is where the recollection stood at the same depth, or is zeroed. */
static RecalledItem recall_top_level(Recollection *recollection, RecalledItem last,
                                     const Item *item) {
    size_t count = recollection->journal->steps.count;
    for (size_t i = 0; i < count; i++) {
        size_t position = (last.position + i) % count;
        if (recollection->journal->steps.items[position].item == item) {
            size_t first = last.item && last.position < position ? last.position + 1 : 0;
            for (; first <= position; first++) {
                take_step(recollection, first);
            }
            return (RecalledItem){item, NULL, position, scope_mark(&recollection->scope)};
        }
    }
    return (RecalledItem){0};
}

static RecalledItem find_child(const Siblings *siblings, size_t first, const Item *item) {
    for (size_t i = first; siblings && i < siblings->count; i++) {
        if (siblings->children[i].item == item) {
            return (RecalledItem){item, siblings, i, 0};
        }
    }
    return (RecalledItem){0};
}

static RecalledItem recall_child(Recollection *recollection, RecalledItem last, const Item *item) {
    const RecalledItem *path = recollection->path.items;
    RecalledItem parent = path[recollection->path.count - 1];
    const FileMemos *file = recollection->journal->steps.items[path[0].position].file;
    RecalledItem child = find_child(last.siblings, last.position, item);
    size_t kept = child.item ? last.height : parent.height;
    const Siblings *siblings = file->memos.items[parent.item->identity]->siblings;
    for (; siblings && !child.item; siblings = siblings->next) {
        child = find_child(siblings, 0, item);
    }
    child.height = child.item ? parent.height + child.siblings->children[child.position].height : 0;
    scope_restore(&recollection->scope, kept);
    if (kept < child.height) {
        scope_push_entries(&recollection->scope, child.siblings->entries + (kept - parent.height),
                           child.height - kept);
    }
    return child;
}

static const Item *parent_of(const Item *item) {
    return (const Item *)item->anchor.parent;
}

static bool recall(Recollection *recollection, const Item *item, size_t depth) {
    if (depth < recollection->path.count && recollection->path.items[depth].item == item) {
        return true;
    }
    if (depth && !recall(recollection, parent_of(item), depth - 1)) {
        return false;
    }
    RecalledItem last =
        depth < recollection->path.count ? recollection->path.items[depth] : (RecalledItem){0};
    recollection->path.count = depth;
    RecalledItem found = (depth ? recall_child : recall_top_level)(recollection, last, item);
    if (found.item) {
        VECTOR_PUSH(&recollection->path, found);
    }
    return found.item != NULL;
}

const Scope *recollection_scope(Recollection *recollection, const Item *item) {
    size_t depth = 0;
    for (const Item *at = parent_of(item); at && parent_of(at); at = parent_of(at)) {
        depth++;
    }
    if (!recall(recollection, item, depth)) {
        return NULL;
    }
    recollection->path.count = depth + 1;
    scope_restore(&recollection->scope, recollection->path.items[depth].height);
    return &recollection->scope;
}

void recollection_release(Recollection *recollection) {
    scope_release(&recollection->scope);
    VECTOR_RELEASE(&recollection->path);
}
