/* A compiled program. It owns everything that it points to, even a copy of its source text, and a
 * run changes none of it, so any number of threads may run it at once. */
#pragma once

#include "typing/eval/run.h"
#include "typing/eval/runtime/instruction.h"
#include "typing/support/vector.h"

/* The labels of a record, in order. A number stands for itself, and a name is negative: label -n
 * is the nth of the executable's `labels`. */
typedef struct Layout {
    uint32_t count;
    const int32_t *labels;
} Layout;

/* As much of a type as a value can be checked against. NULL stands for any type. */
typedef struct Shape {
    enum {
        SHAPE_OF_KIND, /* A vector, array or cell has one part. */
        SHAPE_RECORD,
        SHAPE_DATATYPE,
        SHAPE_PARAMETER, /* Of the datatype whose constructor has this argument. */
        SHAPE_ABSTRACT,
    } form;
    Kind kind;
    /* A record's header, a datatype's first constructor, or a parameter's position. */
    uint32_t number;
    uint32_t part_count;
    const struct Shape *parts[];
} Shape;

typedef struct Constructor {
    const char *name;
    const char *datatype;
    uint32_t first; /* The constructors of a datatype have consecutive numbers. */
    uint32_t count;
    bool has_argument;
    uint32_t record; /* The header of an argument that is spread over the fields, or 0. */
    uint32_t width;  /* The number of fields. */
    const Shape *argument;
} Constructor;

/* A top-level variable whose value is to be shown. */
typedef struct Exhibit {
    uint32_t number;
    const char *name;
    const char *type;
    const Shape *shape;
    Location location;
    Location declaration;
} Exhibit;

/* How tightly a phrase holds together, or must do so to stand somewhere without brackets. */
typedef enum Precedence { PRECEDENCE_ANY, PRECEDENCE_APPLICATION, PRECEDENCE_ATOM } Precedence;

/* A part of a phrase that has been evaluated, so that a trace writes its value in its place. */
typedef struct Evaluated {
    const struct Evaluated *earlier;
    Span span;
    int32_t slot;
    Precedence needed;
    bool is_raised; /* The slot holds the exception that the part raised. */
} Evaluated;

/* One phrase of an evaluation context, as source text with a hole. */
typedef struct Layer {
    const struct Layer *outer; /* In the same function. */
    Location location;
    const char *prefix; /* With the suffix, completes a phrase whose start has been used up. */
    const char *suffix;
    const Evaluated *evaluated;
    Span hole;         /* Empty in a redex. */
    Precedence needed; /* In the hole. */
    Precedence precedence;
} Layer;

typedef struct Redex {
    const char *rule; /* NULL for an application, whose rule depends on the function. */
    const Evaluated *function;
    Layer phrase;
} Redex;

enum {
    /* A call that no code makes. It is beneath the stack, and returns to an UNDERFLOW. */
    CODE_BOTTOM = 0,
    CODE_START = 2,
};

struct Executable {
    Arena arena;
    VECTOR(Instruction) code;
    VECTOR(CodeSite) sites; /* One for each instruction. */
    VECTOR(Constructor) constructors;
    VECTOR(Layout) layouts;
    VECTOR(const char *) labels;
    Value exceptions[EXCEPTION_COUNT];
    uint32_t global_count;
    uint32_t exhibit_count;
    uint32_t largest_frame;
    Location start; /* Takes the blame when nothing else can. */
};

/* An object outside the heap, whose contents the caller sets. */
Object *executable_constant(Executable *executable, Kind kind, uint32_t tag, size_t length);
Value executable_string(Executable *executable, const char *bytes, size_t length);

/* The position of a label in the records with this header, or -1. */
int32_t executable_find_label(const Executable *executable, uint32_t header, int32_t label);

/* The value must be constructed. */
static inline const Constructor *executable_constructor(const Executable *executable, Value value) {
    size_t number =
        value_is_object(value) ? object_tag(value.object) : (size_t)value_payload(value);
    return &executable->constructors.items[number];
}

static inline const CodeSite *executable_site(const Executable *executable, const Instruction *pc) {
    return &executable->sites.items[pc - executable->code.items];
}
