/* The module structure of a program: which structures, signatures and functors it binds, opens and
 * mentions, and in what scopes. That is all that the order of a CM group depends on. An outline
 * holds no positions, and lives in the arena that it was made in. */
#pragma once

#include "typing/core/environment.h"
#include "typing/syntax/parse.h"

/* Each kind stands for a module, and does something to the scope. */
typedef enum OutlineKind {
    OUTLINE_UNKNOWN,  /* Text that could not be parsed: any module, and it may bind anything. */
    OUTLINE_NAME,     /* What `name` stands for. */
    OUTLINE_SELECT,   /* The structure `name` of `inner`. */
    OUTLINE_BODY,     /* What the list `inner` binds, and keeps to itself. */
    OUTLINE_LET,      /* `inner`, in the scope of the list `hidden`. */
    OUTLINE_LOCAL,    /* Binds what the list `inner` does, in the scope of the list `hidden`. */
    OUTLINE_BIND,     /* Binds `name` to `inner`. For a functor, that is its result. */
    OUTLINE_OPEN,     /* Binds what `inner` has. */
    OUTLINE_TOGETHER, /* Binds what the list `inner` does, none of which sees the others. */
} OutlineKind;

typedef struct Outline {
    OutlineKind kind;
    Namespace space;
    const Name *name;
    const struct Outline *hidden;
    const struct Outline *inner;
    const struct Outline *next;
} Outline;

/* The list of what the program does at top level. */
const Outline *outline_program(Arena *arena, const Program *program);

/* A hash of a list of outlines. */
uint64_t outline_digest(const Outline *outline);
