/* Generation is directed by types: each expression is made for a type that was chosen first. */
#include "tests/fomega/sml_generator.h"

#include "tests/fomega/random.h"
#include "typing/support/arena.h"
#include "typing/support/buffer.h"

typedef enum Form { INT, BOOL, EXN, VARIABLE, LIST, REF, CONT, PROMPT, PAIR, FUNCTION } Form;

/* A variable is told by its address. */
typedef struct Shape {
    Form form;
    const struct Shape *first;
    const struct Shape *second;
} Shape;

typedef struct Scope {
    const struct Scope *outer;
    const char *name;
    const Shape *shape;
    const Shape *quantified; /* A variable, or NULL. */
} Scope;

typedef struct Generator {
    Random random;
    Arena arena;
    unsigned name_count;
} Generator;

static const Shape INT_SHAPE = {INT, NULL, NULL};
static const Shape BOOL_SHAPE = {BOOL, NULL, NULL};
static const Shape EXN_SHAPE = {EXN, NULL, NULL};

static const char *expression(Generator *generator, const Scope *scope, const Shape *shape,
                              int size);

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
    return arena_copy(&generator->arena, &(Shape){form, first, second}, sizeof(Shape));
}

static Scope *bind(Generator *generator, const Scope *outer, const char *stem, const Shape *shape) {
    Scope scope = {outer, text(generator, "%s%u", stem, ++generator->name_count), shape, NULL};
    return arena_copy(&generator->arena, &scope, sizeof scope);
}

static bool same(const Shape *left, const Shape *right) {
    return left == right || (left->form == right->form && left->form != VARIABLE &&
                             same(left->first, right->first) && same(left->second, right->second));
}

static const Shape *substitute(Generator *generator, const Shape *shape, const Shape *variable,
                               const Shape *image) {
    if (!shape || !shape->first) {
        return shape && shape == variable ? image : shape;
    }
    return make(generator, shape->form, substitute(generator, shape->first, variable, image),
                substitute(generator, shape->second, variable, image));
}

static const Shape *base_shape(Generator *generator) {
    return below(generator, 2) ? &INT_SHAPE : &BOOL_SHAPE;
}

static const Shape *random_shape(Generator *generator) {
    static const Form FORMS[] = {LIST, REF, PAIR, FUNCTION, PROMPT};
    const Shape *first = base_shape(generator);
    if (below(generator, 2)) {
        return first;
    }
    Form form = FORMS[below(generator, COUNT_OF(FORMS))];
    return make(generator, form, first, form >= PAIR ? base_shape(generator) : NULL);
}

/* A type over `variable` that has members without one of the variable itself. */
static const Shape *polymorphic_shape(Generator *generator, const Shape *variable) {
    const Shape *list = make(generator, LIST, variable, NULL);
    const Shape *function = make(generator, FUNCTION, variable, variable);
    const Shape *shapes[] = {
        function,
        function,
        function,
        list,
        make(generator, FUNCTION, variable, list),
        make(generator, FUNCTION, variable, make(generator, REF, variable, NULL)),
        make(generator, PAIR, function, list),
        make(generator, REF, list, NULL),
        make(generator, REF, function, NULL),
        make(generator, PROMPT, variable, NULL),
    };
    return shapes[below(generator, COUNT_OF(shapes))];
}

static const Shape *instance(Generator *generator, const Scope *entry, const Shape *argument) {
    return substitute(generator, entry->shape, entry->quantified, argument);
}

/* Some variable that has the type, or NULL. */
static const char *variable_of(Generator *generator, const Scope *scope, const Shape *shape) {
    const char *chosen = NULL;
    for (size_t count = 0; scope; scope = scope->outer) {
        if (same(instance(generator, scope, shape->first ? shape->first : shape), shape) &&
            !below(generator, ++count)) {
            chosen = scope->name;
        }
    }
    return chosen;
}

static const char *introduce(Generator *generator, const Scope *scope, const Shape *shape,
                             int size) {
    const char *first;
    switch (shape->form) {
    case INT:
        return text(generator, "%zu", below(generator, 10));
    case BOOL:
        return below(generator, 2) ? "true" : "false";
    case EXN:
        return "Empty";
    case LIST:
        if (shape->first->form == VARIABLE && !variable_of(generator, scope, shape->first)) {
            return "[]";
        }
        return text(generator, "[%s]", expression(generator, scope, shape->first, size - 1));
    case REF:
        return text(generator, "(ref %s)", expression(generator, scope, shape->first, size - 1));
    case PROMPT:
        return "(Prompt.new_prompt ())";
    case PAIR:
        first = expression(generator, scope, shape->first, size - 1);
        return text(generator, "(%s, %s)", first,
                    expression(generator, scope, shape->second, size - 1));
    case FUNCTION:
        scope = bind(generator, scope, "x", shape->first);
        return text(generator, "(fn %s => %s)", scope->name,
                    expression(generator, scope, shape->second, size - 1));
    default:
        first = variable_of(generator, scope, shape);
        return first ? first : "(raise Empty)";
    }
}

static const char *use_prompt(Generator *generator, const Scope *scope, const char *prompt,
                              const Shape *delimited, const Shape *wanted, int size) {
    scope = bind(generator, scope, "k", make(generator, FUNCTION, wanted, delimited));
    return text(generator, "(Prompt.cupto %s (fn %s => %s))", prompt, scope->name,
                expression(generator, scope, delimited, size - 1));
}

/* Uses `value` by taking its type apart, and goes on to an expression of the type wanted. */
static const char *eliminate(Generator *generator, const Scope *scope, const char *value,
                             const Shape *shape, const Shape *wanted, int size) {
    const Shape *part = shape->first;
    const char *first;
    if (same(shape, wanted)) {
        return value;
    }
    switch (shape->form) {
    case FUNCTION:
        value = text(generator, "(%s %s)", value, expression(generator, scope, part, size - 1));
        return eliminate(generator, scope, value, shape->second, wanted, size);
    case PAIR:
        part = below(generator, 2) ? part : shape->second;
        value = text(generator, "(%s %s)", part == shape->first ? "first" : "second", value);
        return eliminate(generator, scope, value, part, wanted, size);
    case REF:
        if (below(generator, 2)) {
            return eliminate(generator, scope, text(generator, "(! %s)", value), part, wanted,
                             size);
        }
        first = expression(generator, scope, part, size - 1);
        return text(generator, "(%s := %s; %s)", value, first,
                    expression(generator, scope, wanted, size - 1));
    case LIST:
        first = expression(generator, scope, wanted, 0);
        scope = bind(generator, scope, "x", part);
        return text(generator, "(case %s of [] => %s | %s :: _ => %s)", value, first, scope->name,
                    eliminate(generator, scope, scope->name, part, wanted, size - 1));
    case CONT:
        return text(generator, "(throw %s %s)", value,
                    expression(generator, scope, part, size - 1));
    case PROMPT:
        if (!below(generator, 3)) {
            return use_prompt(generator, scope, value, part, wanted, size);
        }
        value = text(generator, "(Prompt.set %s (fn () => %s))", value,
                     expression(generator, scope, part, size));
        return eliminate(generator, scope, value, part, wanted, size - 1);
    default:
        return text(generator, "(%s %s; %s)",
                    shape->form == INT    ? "int"
                    : shape->form == BOOL ? "bool"
                                          : "ignore",
                    value, expression(generator, scope, wanted, size - 1));
    }
}

/* Recent variables are the likeliest. */
static const char *use_variable(Generator *generator, const Scope *scope, const Shape *wanted,
                                int size) {
    const Scope *entry = scope;
    while (entry->outer && below(generator, 2)) {
        entry = entry->outer;
    }
    const Shape *argument = below(generator, 2) ? wanted : base_shape(generator);
    return eliminate(generator, scope, entry->name, instance(generator, entry, argument), wanted,
                     size - 1);
}

static const char *capture(Generator *generator, const Scope *scope, const Shape *shape, int size) {
    scope = bind(generator, scope, "k", make(generator, CONT, shape, NULL));
    return text(generator, "(callcc (fn %s => %s))", scope->name,
                expression(generator, scope, shape, size - 1));
}

/* A local exception at a polymorphic type, which two functions share. */
static const char *declare_channel(Generator *generator, const Scope **scope,
                                   const Shape *variable) {
    Scope *wrap = bind(generator, *scope, "wrap", make(generator, FUNCTION, variable, &EXN_SHAPE));
    Scope *unwrap =
        bind(generator, wrap, "unwrap", make(generator, FUNCTION, &EXN_SHAPE, variable));
    wrap->quantified = unwrap->quantified = variable;
    *scope = unwrap;
    return text(
        generator,
        "val (%s, %s) = let exception E of '_%s in (E, fn E x => x | other => raise other) end",
        wrap->name, unwrap->name, wrap->name);
}

static const char *declaration(Generator *generator, const Scope **scope, int size) {
    const Shape *variable = below(generator, 4) ? make(generator, VARIABLE, NULL, NULL) : NULL;
    if (variable && !below(generator, 12)) {
        return declare_channel(generator, scope, variable);
    }
    const Shape *shape =
        variable ? polymorphic_shape(generator, variable) : random_shape(generator);
    size_t choice = below(generator, 6);
    const char *value =
        choice == 0   ? capture(generator, *scope, shape, size + 1)
        : choice == 1 ? text(generator, "(same %s)", introduce(generator, *scope, shape, size))
        : choice == 2 ? expression(generator, *scope, shape, size)
                      : introduce(generator, *scope, shape, size);
    Scope *entry = bind(generator, *scope, "v", shape);
    entry->quantified = variable;
    *scope = entry;
    return text(generator, "val %s = %s", entry->name, value);
}

static const char *handle(Generator *generator, const Scope *scope, const Shape *shape, int size) {
    const Scope *inside =
        bind(generator, scope, "E", make(generator, FUNCTION, &INT_SHAPE, &EXN_SHAPE));
    const char *body = expression(generator, inside, shape, size - 1);
    const Scope *caught = bind(generator, scope, "x", &INT_SHAPE);
    return text(
        generator, "(let exception %s of int in %s handle %s %s => %s end)", inside->name,
        below(generator, 2) ? body : text(generator, "(ignore %s; raise %s 1)", body, inside->name),
        inside->name, caught->name, expression(generator, caught, shape, 0));
}

static const char *choose(Generator *generator, const Scope *scope, const Shape *shape, int size) {
    const char *condition = expression(generator, scope, &BOOL_SHAPE, size - 1);
    const char *consequent = expression(generator, scope, shape, size - 1);
    return text(generator, "(if %s then %s else %s)", condition, consequent,
                expression(generator, scope, shape, 0));
}

static const char *expression(Generator *generator, const Scope *scope, const Shape *shape,
                              int size) {
    const char *first;
    if (size <= 0) {
        first = below(generator, 2) ? variable_of(generator, scope, shape) : NULL;
        return first ? first : introduce(generator, scope, shape, 0);
    }
    switch (below(generator, 12)) {
    case 0:
        first = declaration(generator, &scope, size - 1);
        return text(generator, "(let %s in %s end)", first,
                    use_variable(generator, scope, shape, size));
    case 1:
        return capture(generator, scope, shape, size);
    case 2:
        return below(generator, 2) ? choose(generator, scope, shape, size)
                                   : handle(generator, scope, shape, size);
    case 3:
    case 4:
    case 5:
    case 6:
        return introduce(generator, scope, shape, size);
    default:
        return scope ? use_variable(generator, scope, shape, size)
                     : introduce(generator, scope, shape, size);
    }
}

/* Prints something that depends on a recent variable. */
static const char *statement(Generator *generator, const Scope *scope) {
    const Shape *shape = base_shape(generator);
    return text(generator, "val () = %s %s handle _ => print \"! \"",
                shape->form == INT ? "int" : "bool", use_variable(generator, scope, shape, 3));
}

char *sml_generate(uint64_t seed) {
    Generator generator = {.random = {seed}};
    Buffer program = {0};
    buffer_append(&program, "fun int n = print (Int.toString (n + 0) ^ \" \")\n"
                            "fun bool b = print (if b then \"true \" else \"false \")\n"
                            "fun same x = x\n"
                            "fun first (x, _) = x\n"
                            "fun second (_, y) = y\n");
    bool is_local = below(&generator, 4);
    buffer_append(&program, is_local ? "val () = let\n" : "");
    const Scope *scope = NULL;
    for (size_t count = 1 + below(&generator, 3); count--;) {
        buffer_format(&program, "%s\n", declaration(&generator, &scope, 3));
        for (size_t uses = 1 + below(&generator, 4); uses--;) {
            buffer_format(&program, "%s\n", statement(&generator, scope));
        }
    }
    buffer_append(&program, is_local ? "in () end\n" : "");
    arena_release(&generator.arena);
    return buffer_take(&program);
}
