/* Generation is directed by types. It has its own, with a distinct address for each variable, so
 * that it shares no mistake with the checker. */
#include "tests/fomega/term_generator.h"

#include "tests/fomega/random.h"
#include "typing/support/arena.h"
#include "typing/support/buffer.h"

const char TERM_PRELUDE[] = "type Id = \\a:*. a;\n"
                            "type To = \\a:*. \\b:*. a -> b;\n"
                            "type At = \\f:* => *. \\a:*. f a;\n";

typedef enum Form { INT, BOOL, VARIABLE, PROMPT, ARROW, FORALL } Form;

typedef struct Shape {
    Form form;
    const struct Shape *first; /* Of `forall`, its variable. */
    const struct Shape *second;
    const char *name; /* Of a type without parts. */
} Shape;

typedef struct Scope {
    const struct Scope *outer;
    const char *name;
    const Shape *shape;
} Scope;

typedef struct Generator {
    Random random;
    Arena arena;
    TermOptions options;
    unsigned name_count;
} Generator;

static const Shape INT_SHAPE = {.form = INT, .name = "Int"};
static const Shape BOOL_SHAPE = {.form = BOOL, .name = "Bool"};

static const char *term(Generator *generator, const Scope *scope, const Shape *shape, int size);

static size_t below(Generator *generator, size_t bound) {
    return random_below(&generator->random, bound);
}

/* C leaves the order of arguments open, so at most one of them may draw random numbers. */
PRINTF_LIKE(2, 3) static const char *text(Generator *generator, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *result = arena_format_list(&generator->arena, format, arguments);
    va_end(arguments);
    return result;
}

static const Shape *make(Generator *generator, Form form, const Shape *first, const Shape *second) {
    return arena_copy(&generator->arena, &(Shape){form, first, second, NULL}, sizeof(Shape));
}

static const Shape *new_variable(Generator *generator) {
    Shape variable = {.form = VARIABLE, .name = text(generator, "u%u", ++generator->name_count)};
    return arena_copy(&generator->arena, &variable, sizeof variable);
}

/* The stems are the ones that conversion uses, so that it has capture to avoid. */
static const Scope *bind(Generator *generator, const Scope *outer, const Shape *shape) {
    unsigned number = 1;
    for (const Scope *entry = outer; entry; entry = entry->outer) {
        number++;
    }
    Scope scope = {outer, text(generator, "%c%u", "kvfx"[below(generator, 4)], number), shape};
    return arena_copy(&generator->arena, &scope, sizeof scope);
}

static const Shape *substitute(Generator *generator, const Shape *shape, const Shape *variable,
                               const Shape *image) {
    if (!shape || shape->name) {
        return shape == variable ? image : shape;
    }
    const Shape *first = shape->form == FORALL
                             ? new_variable(generator)
                             : substitute(generator, shape->first, variable, image);
    const Shape *second = shape->form == FORALL
                              ? substitute(generator, shape->second, shape->first, first)
                              : shape->second;
    return make(generator, shape->form, first, substitute(generator, second, variable, image));
}

static const Shape *instantiate(Generator *generator, const Shape *general, const Shape *argument) {
    return substitute(generator, general->second, general->first, argument);
}

static bool same(Generator *generator, const Shape *left, const Shape *right) {
    if (!left || !right || left->name || left->form != right->form) {
        return left == right;
    }
    if (left->form == FORALL) {
        const Shape *variable = new_variable(generator);
        const Shape *body = instantiate(generator, left, variable);
        return same(generator, body, instantiate(generator, right, variable));
    }
    return same(generator, left->first, right->first) &&
           same(generator, left->second, right->second);
}

/* One of the many ways to write a type. */
static const char *show(Generator *generator, const Shape *shape) {
    size_t choice = below(generator, 16);
    if (choice < 2) {
        return text(generator, choice ? "(At Id %s)" : "((\\z:*. z) %s)", show(generator, shape));
    }
    if (shape->name) {
        return shape->name;
    }
    if (shape->form == FORALL) {
        return text(generator, "(forall %s:*. %s)", shape->first->name,
                    show(generator, shape->second));
    }
    const char *first = show(generator, shape->first);
    if (shape->form == PROMPT) {
        return text(generator, "(Prompt %s)", first);
    }
    return text(generator, choice < 5 ? "(To %s %s)" : "(%s -> %s)", first,
                show(generator, shape->second));
}

static const Shape *random_shape(Generator *generator, const Shape *variable, int size) {
    size_t choice = below(generator, size ? 8 : 3);
    if (choice < 3) {
        return variable && choice ? variable : choice == 1 ? &BOOL_SHAPE : &INT_SHAPE;
    }
    if (choice == 3 && generator->options.uses_prompts) {
        return make(generator, PROMPT, random_shape(generator, variable, 0), NULL);
    }
    if (choice < 6) {
        const Shape *domain = random_shape(generator, variable, size - 1);
        return make(generator, ARROW, domain, random_shape(generator, variable, size - 1));
    }
    const Shape *bound = new_variable(generator);
    return make(generator, FORALL, bound,
                make(generator, ARROW, bound, random_shape(generator, bound, size - 1)));
}

static const char *abort_at(Generator *generator, const Scope *scope, const Shape *shape,
                            int size) {
    const char *type = show(generator, shape);
    return text(generator, "(abort {%s} %s)", type, term(generator, scope, &INT_SHAPE, size - 1));
}

static const char *variable_of(Generator *generator, const Scope *scope, const Shape *shape) {
    const char *chosen = NULL;
    for (size_t count = 0; scope; scope = scope->outer) {
        if (same(generator, scope->shape, shape) && !below(generator, ++count)) {
            chosen = scope->name;
        }
    }
    return chosen;
}

static const char *introduce(Generator *generator, const Scope *scope, const Shape *shape,
                             int size);

static const char *operate(Generator *generator, const Scope *scope, const char *sign, int size) {
    const char *left = term(generator, scope, &INT_SHAPE, size - 1);
    return text(generator, "(%s %s %s)", left, sign, term(generator, scope, &INT_SHAPE, size - 1));
}

static const char *capture(Generator *generator, const Scope *scope, const Shape *shape, int size) {
    const Shape *result = new_variable(generator);
    const Shape *continuation =
        make(generator, FORALL, result, make(generator, ARROW, shape, result));
    const char *type = show(generator, shape);
    return text(generator, "(callcc {%s} %s)", type,
                (below(generator, 4) ? introduce : term)(
                    generator, scope, make(generator, ARROW, continuation, shape), size + 1));
}

static const char *introduce(Generator *generator, const Scope *scope, const Shape *shape,
                             int size) {
    const char *first;
    const Shape *variable;
    switch (shape->form) {
    case INT:
        return size > 0 ? operate(generator, scope, below(generator, 2) ? "+" : "-", size)
                        : text(generator, "%zu", below(generator, 100));
    case BOOL:
        return size > 0 ? operate(generator, scope, below(generator, 2) ? "<" : "==", size)
               : below(generator, 2) ? "true"
                                     : "false";
    case PROMPT:
        return text(generator, "(new_prompt {%s})", show(generator, shape->first));
    case ARROW:
        first = show(generator, shape->first);
        scope = bind(generator, scope, shape->first);
        return text(generator, "(\\%s:%s. %s)", scope->name, first,
                    term(generator, scope, shape->second, size - 1));
    case FORALL:
        variable = new_variable(generator);
        shape = instantiate(generator, shape, variable);
        return text(generator, "(/\\%s:*. %s)", variable->name,
                    generator->options.restricts_to_values
                        ? introduce(generator, scope, shape, size)
                    : size > 0 && below(generator, 2) ? capture(generator, scope, shape, size)
                                                      : term(generator, scope, shape, size - 1));
    default:
        first = variable_of(generator, scope, shape);
        return first ? first : abort_at(generator, scope, shape, 0);
    }
}

static const char *bind_for(Generator *generator, const Scope *scope, const char *value,
                            const Shape *shape, const Shape *wanted, int size) {
    scope = bind(generator, scope, shape);
    return text(generator, "(let %s = %s in %s)", scope->name, value,
                term(generator, scope, wanted, size - 1));
}

static const char *use_prompt(Generator *generator, const Scope *scope, const char *prompt,
                              const Shape *delimited, const Shape *wanted, int size) {
    if (below(generator, 2)) {
        const char *marked =
            text(generator, "(set %s in %s)", prompt, term(generator, scope, delimited, size));
        return bind_for(generator, scope, marked, delimited, wanted, size);
    }
    const char *type = show(generator, wanted);
    scope = bind(generator, scope, make(generator, ARROW, wanted, delimited));
    return text(generator, "(cupto {%s} %s as %s in %s)", type, prompt, scope->name,
                term(generator, scope, delimited, size - 1));
}

/* Uses `value` by taking its type apart, and goes on to a term of the type wanted. */
static const char *eliminate(Generator *generator, const Scope *scope, const char *value,
                             const Shape *shape, const Shape *wanted, int size) {
    if (same(generator, shape, wanted)) {
        return value;
    }
    if (shape->form == ARROW) {
        value = text(generator, "(%s %s)", value, term(generator, scope, shape->first, size - 1));
        return eliminate(generator, scope, value, shape->second, wanted, size);
    }
    if (shape->form == FORALL) {
        const Shape *argument = below(generator, 3) ? wanted : random_shape(generator, NULL, 0);
        value = text(generator, "(%s {%s})", value, show(generator, argument));
        return eliminate(generator, scope, value, instantiate(generator, shape, argument), wanted,
                         size);
    }
    return shape->form == PROMPT ? use_prompt(generator, scope, value, shape->first, wanted, size)
                                 : bind_for(generator, scope, value, shape, wanted, size);
}

static const char *choose(Generator *generator, const Scope *scope, const Shape *shape, int size) {
    const char *condition = term(generator, scope, &BOOL_SHAPE, size - 1);
    const char *consequent = term(generator, scope, shape, size - 1);
    return text(generator, "(if %s then %s else %s)", condition, consequent,
                term(generator, scope, shape, size - 2));
}

/* The identity, reached through a variable of higher kind. */
static const char *detour(Generator *generator, const Scope *scope, const Shape *shape, int size) {
    const char *type = show(generator, shape);
    return text(generator, "((/\\h:* => *. \\y:h Int. y) {\\z:*. %s} %s)", type,
                term(generator, scope, shape, size - 1));
}

/* The innermost variable of a type `forall u:*. A -> u`, where A is not u; or NULL. */
static const Scope *find_continuation(const Scope *scope) {
    for (; scope; scope = scope->outer) {
        const Shape *shape = scope->shape;
        if (shape->form == FORALL && shape->second->second == shape->first &&
            shape->second->first != shape->first) {
            return scope;
        }
    }
    return NULL;
}

static const char *term(Generator *generator, const Scope *scope, const Shape *shape, int size) {
    if (size <= 0) {
        const char *variable = below(generator, 3) ? variable_of(generator, scope, shape) : NULL;
        return variable ? variable : introduce(generator, scope, shape, 0);
    }
    const Scope *continuation = below(generator, 4) ? NULL : find_continuation(scope);
    if (continuation) {
        return eliminate(generator, scope, continuation->name, continuation->shape, shape, size);
    }
    size_t choice = below(generator, 40);
    if (choice < 16 && scope) {
        const Scope *entry = scope;
        while (entry->outer && below(generator, 2)) {
            entry = entry->outer;
        }
        return eliminate(generator, scope, entry->name, entry->shape, shape, size - 1);
    }
    if (choice < 21) {
        const Shape *other = random_shape(generator, NULL, 2);
        const char *value = term(generator, scope, other, size - 1);
        return (choice % 2 ? eliminate : bind_for)(generator, scope, value, other, shape, size - 1);
    }
    return choice == 21  ? abort_at(generator, scope, shape, size)
           : choice < 25 ? capture(generator, scope, shape, size - 1)
           : choice < 27 ? choose(generator, scope, shape, size)
           : choice < 28 ? detour(generator, scope, shape, size)
                         : introduce(generator, scope, shape, size);
}

char *term_generate(uint64_t seed, TermOptions options) {
    Generator generator = {.random = {seed}, .options = options};
    Buffer program = {0};
    buffer_append(&program, TERM_PRELUDE);
    const Scope *scope = NULL;
    for (size_t count = 1 + below(&generator, 3); count--;) {
        const Shape *variable = new_variable(&generator);
        const Shape *shape =
            below(&generator, 2)
                ? random_shape(&generator, NULL, 2)
                : make(&generator, FORALL, variable, make(&generator, ARROW, variable, variable));
        const char *value = introduce(&generator, scope, shape, 3);
        scope = bind(&generator, scope, shape);
        buffer_format(&program, "val %s : %s = %s;\n", scope->name, show(&generator, shape), value);
    }
    /* Two types for one variable are what makes an unsound generalisation show. */
    buffer_format(&program, "%s +\n",
                  eliminate(&generator, scope, scope->name, scope->shape, &INT_SHAPE, 2));
    buffer_format(&program, "(if %s then 1 else 2) +\n",
                  eliminate(&generator, scope, scope->name, scope->shape, &BOOL_SHAPE, 2));
    buffer_format(&program, "%s\n", term(&generator, scope, &INT_SHAPE, 5));
    arena_release(&generator.arena);
    return buffer_take(&program);
}
