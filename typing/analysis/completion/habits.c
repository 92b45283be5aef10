#include "typing/analysis/completion/habits.h"

#include "typing/analysis/queries/traversal.h"

#include <string.h>

/* In bytes, on each side of the cursor. */
enum { REACH = 48 * 1024, NEARBY = 400 };

/* A token, or one part of a long identifier. */
typedef struct SeenWord {
    const void *spelling; /* A Name, or for other tokens something that their kind shares. */
    uint32_t start;
    bool is_qualified;
} SeenWord;

typedef VECTOR(SeenWord) SeenWords;

static void add_token(const Lexer *lexer, Token token, SeenWords *words) {
    uint32_t start = token.span.start;
    for (uint32_t last = token.span.end - (token.name ? token.name->length : 0);
         token.kind == TOKEN_LONG_IDENTIFIER && start < last;) {
        uint32_t length = (uint32_t)strcspn(lexer->text + start, ".");
        VECTOR_PUSH(words, (SeenWord){names_intern(lexer->names, lexer->text + start, length),
                                      start, start > token.span.start});
        start += length + 1;
    }
    const void *spelling = token.name ? (const void *)token.name : token_kind_text(token.kind);
    VECTOR_PUSH(words, (SeenWord){spelling, start, start > token.span.start});
}

/* Three empty words stand at each end, so that every word has neighbours. */
static SeenWords read_words(const Document *document, const Unit *unit, uint32_t offset) {
    SeenWords words = {0};
    for (int i = 0; i < 3; i++) {
        VECTOR_PUSH(&words, (SeenWord){0});
    }
    Lexer lexer =
        unit_lexer(document, unit, cursor_safe_start(unit, offset > REACH ? offset - REACH : 0));
    for (Token token = lexer_next(&lexer);
         token.kind != TOKEN_END_OF_FILE && token.span.start < offset + REACH;
         token = lexer_next(&lexer)) {
        add_token(&lexer, token, &words);
    }
    for (int i = 0; i < 3; i++) {
        VECTOR_PUSH(&words, (SeenWord){NULL, UINT32_MAX, false});
    }
    return words;
}

static void count_use(Habit *habit, const SeenWord *use, const SeenWord *here) {
    bool follows_same = use[-1].spelling == here[-1].spelling;
    uint32_t distance =
        use->start < here->start ? here->start - use->start : use->start - here->start;
    habit->uses++;
    habit->after_same_word += follows_same;
    habit->after_same_two += follows_same && use[-2].spelling == here[-2].spelling;
    habit->before_same_word += use[1].spelling == here[1].spelling;
    habit->distance = use < here ? distance : habit->distance;
    habit->nearby += distance < NEARBY;
}

Habits habits_observe(const Document *document, const Unit *unit, const Cursor *cursor) {
    Habits habits = {0};
    SeenWords words = read_words(document, unit, cursor->word.start);
    const SeenWord *here = words.items + 3;
    while (here->start < cursor->word.start) {
        here++;
    }
    for (const SeenWord *use = words.items + 3; use->spelling; use++) {
        if (use == here || use->is_qualified != cursor->is_qualified ||
            (use->is_qualified && use[-1].spelling != here[-1].spelling)) {
            continue;
        }
        Habit *habit = table_get(&habits.by_name, use->spelling, NULL);
        if (!habit) {
            habit = ARENA_NEW(&habits.arena, Habit);
            table_put(&habits.by_name, use->spelling, NULL, habit);
        }
        count_use(habit, use, here);
    }
    VECTOR_RELEASE(&words);
    return habits;
}

Habit habits_of(const Habits *habits, const Name *name) {
    const Habit *habit = table_get(&habits->by_name, name, NULL);
    return habit ? *habit : (Habit){0};
}

void habits_release(Habits *habits) {
    table_release(&habits->by_name);
    arena_release(&habits->arena);
}
