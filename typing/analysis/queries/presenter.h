/* Writes types as the user would at a place: with the shortest names in scope there, and with the
 * letters that the declarations around it have given their variables. Private to analysis.
 *
 * Start with {.document}, and end with presenter_release before the next analysis. The caller frees
 * each text. */
#pragma once

#include "typing/analysis/state.h"

/* A value binding of the item, whose variables keep their names throughout it. */
typedef struct Enclosure {
    Span span; /* From the start of the file. */
    Type *type;
} Enclosure;

typedef struct Presenter {
    const Document *document;
    const CheckedItem *item;
    Recollection recollection;
    TypePrinter printer;
    bool has_surveyed;            /* The next two are known. */
    VECTOR(Enclosure) enclosures; /* An outer one comes before those inside it. */
    VECTOR(Type *) explicits;     /* The type variables that the user has written. */
} Presenter;

/* Moves to an item. Call it first. */
void presenter_enter(Presenter *presenter, const CheckedItem *item);

/* The type of a phrase at `offset` of the file. */
char *presenter_type_at(Presenter *presenter, size_t offset, Type *type);

/* A scheme, whose variables are its own. */
char *presenter_scheme(Presenter *presenter, Type *scheme);

/* As describe_binding does, leaving out the members beyond `most_lines`. */
char *presenter_binding(Presenter *presenter, const Binding *binding, size_t most_lines);

/* The type by which a value is best known: its scheme, unless that is overloaded, and so cannot be
 * written in SML. `instance` may be NULL. */
Type *presenter_general_type(const Binding *value, Type *instance);

void presenter_release(Presenter *presenter);
