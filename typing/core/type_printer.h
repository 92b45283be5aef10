/* Writes types as SML, in the names that the user gave them. One printer names its variables
 * consistently over all the types that it writes, and tells apart types that have the same name.
 * However large a type is, its text is bounded. The printer owns its tables until it is released.
 */
#pragma once

#include "typing/core/type_path.h"
#include "typing/support/buffer.h"

typedef struct PrintedVariable {
    const Type *variable;
    const Name *spelling; /* The user's, or NULL if it has a letter. */
    uint32_t letter;
} PrintedVariable;

typedef struct PrintedName {
    const TypeName *name;
    uint32_t namesakes_before; /* Earlier types that would have been written the same. */
} PrintedName;

typedef struct KnownPath {
    const TypeName *name;
    TypePath path;
} KnownPath;

/* Set the first five fields and zero the rest. */
typedef struct TypePrinter {
    Names *names;
    const Scope *scope; /* These two say where the reader stands: see type_path_find. */
    const ModulePath *viewpoint;
    bool shows_imperatives;
    bool renames_variables; /* Always 'a, 'b, ... in order, as a top level prints them. */
    VECTOR(PrintedVariable) variables;
    VECTOR(PrintedName) type_names;
    VECTOR(KnownPath) paths;
} TypePrinter;

void type_printer_release(TypePrinter *printer);

/* Forgets what it has written, for another text at the same place. */
void type_printer_restart(TypePrinter *printer);

/* Gives the variables of `type` the names that writing it would. */
void type_printer_name_variables(TypePrinter *printer, Type *type);

/* Keeps the user's variable names in `type` from being given to other variables. Call it on every
 * type of a message before writing any. */
void type_printer_reserve(TypePrinter *printer, Type *type);

void type_printer_write(TypePrinter *printer, Buffer *out, Type *type);

/* Writes `_` for the larger parts that are the same in `other`. */
void type_printer_write_difference(TypePrinter *printer, Buffer *out, Type *type, Type *other);

/* Writes a type name alone, with its qualifiers. */
void type_printer_write_name(TypePrinter *printer, Buffer *out, const TypeName *name);

/* Writes "", "'a " or "('a, 'b) ": what precedes the name in its declaration. */
void type_printer_write_parameters(TypePrinter *printer, Buffer *out, const TypeName *name);
