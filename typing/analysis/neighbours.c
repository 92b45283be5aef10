#include "typing/analysis/neighbours.h"

#include <string.h>

static const char *keep(Arena *arena, const char *text) {
    return text ? arena_copy_text(arena, text, strlen(text)) : NULL;
}

static Definer remember(Document *document, Answer answer) {
    Arena *arena = &document->sml->answer_arena;
    Answer kept = {document->sml->answers,
                   keep(arena, answer.from),
                   answer.space,
                   keep(arena, answer.name),
                   {keep(arena, answer.definer.path), keep(arena, answer.definer.project)}};
    document->sml->answers = arena_copy(arena, &kept, sizeof kept);
    return kept.definer;
}

static Definer recall(const Answer *answer, const char *from, Namespace space, const char *name) {
    while (answer && (answer->space != space || strcmp(answer->from, from) != 0 ||
                      strcmp(answer->name ? answer->name : "", name ? name : "") != 0)) {
        answer = answer->next;
    }
    return answer ? answer->definer : (Definer){0};
}

Definer neighbours_ask(Document *document, const char *from, Namespace space, const char *name) {
    Neighbours neighbours = document->options.neighbours;
    if (!neighbours.find) {
        return recall(document->sml->answers, from, space, name);
    }
    const SmlState *sml = document->sml;
    bool is_renamed = name && sml->new_name && !strcmp(name, sml->new_name->text);
    Definer definer = neighbours.find(neighbours.context, from, space, name, REACH_NEARBY);
    if (is_renamed && !definer.path) {
        definer =
            neighbours.find(neighbours.context, from, space, sml->old_name->text, REACH_NEARBY);
    }
    return definer.path || definer.project
               ? remember(document, (Answer){NULL, from, space, name, definer})
               : definer;
}

void neighbours_forget_answers(Document *document) {
    if (document->options.neighbours.find) {
        document->sml->answers = NULL;
        arena_clear(&document->sml->answer_arena);
    }
}

void neighbours_copy_answers(const Document *document, Document *fork) {
    for (const Answer *answer = document->sml->answers; answer; answer = answer->next) {
        remember(fork, *answer);
    }
}
