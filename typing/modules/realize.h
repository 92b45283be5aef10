/* Realisation (the Definition, section 5.2): copies an environment, replacing the type names that a
 * signature or functor binds. Those that were given an image take it; the rest are made anew.
 * Copies live in the checker's current arena; the realizer owns its tables until it is released. */
#pragma once

#include "typing/core/checker.h"

typedef struct Realizer {
    Checker *checker;
    uint32_t functor; /* The names made in the functor with this serial are bound; or if it is 0, */
    uint32_t first_birth; /* those born at this time or later. */
    Table images;         /* Of type names, paths and environments. */
    uint64_t walk;
} Realizer;

/* New names are placed beneath the checker's current path. */
Realizer realizer_of_signature(Checker *checker, Signature signature);
Realizer realizer_of_functor(Checker *checker, const Functor *functor);
void realizer_release(Realizer *realizer);

/* Gives every name the image that it has in `images`. Call it before realising anything. */
void realizer_adopt(Realizer *realizer, const Table *images);

const Environment *realize_environment(Realizer *realizer, const Environment *environment);

/* The signature's environment with new type names. */
const Environment *realize_afresh(Checker *checker, Signature signature);
