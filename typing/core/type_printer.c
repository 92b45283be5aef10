#include "typing/core/type_printer.h"

#include <string.h>

enum { MOST_PARTS = 600, LETTERS = 26 };

typedef enum TypePrecedence {
    PRECEDENCE_ARROW,
    PRECEDENCE_TUPLE,
    PRECEDENCE_ARGUMENT
} TypePrecedence;

typedef struct Writer {
    TypePrinter *printer;
    Buffer *out;
    int parts_left;
} Writer;

void type_printer_release(TypePrinter *printer) {
    VECTOR_RELEASE(&printer->variables);
    VECTOR_RELEASE(&printer->type_names);
    VECTOR_RELEASE(&printer->paths);
}

void type_printer_restart(TypePrinter *printer) {
    printer->variables.count = printer->type_names.count = 0;
}

static const PrintedVariable *find_variable(const TypePrinter *printer, const Type *variable) {
    for (size_t i = 0; i < printer->variables.count; i++) {
        if (printer->variables.items[i].variable == variable) {
            return &printer->variables.items[i];
        }
    }
    return NULL;
}

/* The place in the alphabet of a spelling such as 'c or ''_c; else a number that no letter has. */
static uint32_t letter_of(const Name *spelling) {
    const char *rest = spelling->text + strspn(spelling->text, "'_");
    return rest[0] >= 'a' && rest[0] <= 'z' && !rest[1] ? (uint32_t)(rest[0] - 'a') : UINT32_MAX;
}

static bool is_taken(const TypePrinter *printer, const Name *spelling, uint32_t letter) {
    for (size_t i = 0; i < printer->variables.count; i++) {
        const PrintedVariable *printed = &printer->variables.items[i];
        if (spelling ? printed->spelling == spelling : printed->letter == letter) {
            return true;
        }
    }
    return spelling && letter != UINT32_MAX && is_taken(printer, NULL, letter);
}

static const PrintedVariable *name_variable(TypePrinter *printer, const Type *variable) {
    const PrintedVariable *known = find_variable(printer, variable);
    if (known) {
        return known;
    }
    const Name *spelling = printer->renames_variables ? NULL : variable->spelling;
    uint32_t letter = spelling ? letter_of(spelling) : 0;
    if (!spelling || is_taken(printer, spelling, letter)) {
        spelling = NULL;
        letter = printer->renames_variables || !variable->ordinal ? 0 : variable->ordinal - 1;
        while (is_taken(printer, NULL, letter)) {
            letter++;
        }
    }
    VECTOR_PUSH(&printer->variables, (PrintedVariable){variable, spelling, letter});
    return &printer->variables.items[printer->variables.count - 1];
}

static void name_each(TypePrinter *printer, Type *type, bool is_only_explicit, int *parts_left) {
    type = type_as_shown(type);
    if (type->kind == TYPE_VARIABLE && !type->classes && (type->spelling || !is_only_explicit)) {
        name_variable(printer, type);
    }
    for (uint32_t i = 0; i < type->count && --*parts_left > 0; i++) {
        name_each(printer, type->parts[i], is_only_explicit, parts_left);
    }
}

void type_printer_reserve(TypePrinter *printer, Type *type) {
    if (!printer->renames_variables) {
        name_each(printer, type, true, &(int){MOST_PARTS});
    }
}

void type_printer_name_variables(TypePrinter *printer, Type *type) {
    type_printer_reserve(printer, type);
    name_each(printer, type, false, &(int){MOST_PARTS});
}

static void write_letter(Buffer *out, uint32_t letter) {
    buffer_append_byte(out, (char)('a' + letter % LETTERS));
    if (letter >= LETTERS) {
        buffer_format(out, "%u", (unsigned)(letter / LETTERS));
    }
}

/* An overloaded variable shows as the type that it would default to. */
static const char *default_of(unsigned classes) {
    static const char *const NAMES[] = {"int", "real", "word", "string", "char"};
    size_t index = 0;
    while (index + 1 < COUNT_OF(NAMES) && !(classes >> index & 1)) {
        index++;
    }
    return NAMES[index];
}

static void write_variable(TypePrinter *printer, Buffer *out, const Type *variable) {
    if (variable->classes) {
        buffer_append(out, default_of(variable->classes));
        return;
    }
    const PrintedVariable *printed = name_variable(printer, variable);
    if (printed->spelling &&
        (printer->shows_imperatives || !(variable->attributes & ATTRIBUTE_IMPERATIVE))) {
        buffer_append(out, printed->spelling->text);
        return;
    }
    buffer_append(out, variable->attributes & ATTRIBUTE_EQUALITY ? "''" : "'");
    if (printer->shows_imperatives && (variable->attributes & ATTRIBUTE_IMPERATIVE)) {
        buffer_append_byte(out, '_');
    }
    write_letter(out, printed->letter == UINT32_MAX ? 0 : printed->letter);
}

static TypePath path_of(TypePrinter *printer, const TypeName *name) {
    if (!name->home) {
        return (TypePath){0};
    }
    size_t i = 0;
    while (i < printer->paths.count && printer->paths.items[i].name != name) {
        i++;
    }
    if (i == printer->paths.count) {
        VECTOR_PUSH(&printer->paths,
                    (KnownPath){name, type_path_find(printer->scope, printer->viewpoint, name)});
    }
    return printer->paths.items[i].path;
}

static bool are_written_alike(TypePrinter *printer, const TypeName *left, const TypeName *right) {
    if (left->name != right->name) {
        return false;
    }
    TypePath paths[] = {path_of(printer, left), path_of(printer, right)};
    return type_paths_equal(&paths[0], &paths[1]);
}

static uint32_t count_namesakes(TypePrinter *printer, const TypeName *name) {
    uint32_t namesakes = 0;
    for (size_t i = 0; i < printer->type_names.count; i++) {
        const PrintedName *printed = &printer->type_names.items[i];
        if (type_name_original((TypeName *)printed->name) == type_name_original((TypeName *)name) &&
            printed->name->name == name->name) {
            return printed->namesakes_before;
        }
        namesakes += are_written_alike(printer, printed->name, name);
    }
    VECTOR_PUSH(&printer->type_names, (PrintedName){name, namesakes});
    return namesakes;
}

void type_printer_write_name(TypePrinter *printer, Buffer *out, const TypeName *name) {
    while (name->is_alias) {
        name = name->definition->name;
    }
    TypePath path = path_of(printer, name);
    for (uint32_t i = 0; i < path.count; i++) {
        buffer_format(out, "%s.", path.qualifiers[i]->text);
    }
    buffer_append(out, name->name->text);
    uint32_t namesakes = count_namesakes(printer, name);
    if (namesakes) {
        buffer_format(out, "/%u", (unsigned)namesakes + 1);
    }
}

static bool have_same_head(Names *names, const Type *left, const Type *right) {
    if (left->kind != right->kind || left->count != right->count || left->kind == TYPE_VARIABLE) {
        return left == right;
    }
    if (left->kind == TYPE_CONSTRUCTED) {
        return left->name == right->name;
    }
    for (uint32_t i = 0; left->kind != TYPE_FUNCTION && i < left->count; i++) {
        if (type_label(names, left, i) != type_label(names, right, i)) {
            return false;
        }
    }
    return true;
}

/* Whether nothing in the two is plainly at odds. */
static bool agree(Names *names, Type *left, Type *right, int *parts_left) {
    left = type_resolve(left);
    right = type_resolve(right);
    if (left == right || --*parts_left < 0) {
        return left == right;
    }
    if (left->kind == TYPE_VARIABLE && left->classes) {
        return right->kind == TYPE_CONSTRUCTED ? right->name->overloading_class & left->classes
                                               : right->classes & left->classes;
    }
    if (right->kind == TYPE_VARIABLE && right->classes) {
        return agree(names, right, left, parts_left);
    }
    bool agrees = have_same_head(names, left, right);
    for (uint32_t i = 0; agrees && i < left->count; i++) {
        agrees = agree(names, left->parts[i], right->parts[i], parts_left);
    }
    return agrees;
}

static bool is_same(const Writer *writer, Type *type, Type *other) {
    int parts_left = MOST_PARTS;
    return other && agree(writer->printer->names, type, other, &parts_left);
}

static void write_type(Writer *writer, Type *type, Type *other, TypePrecedence context);

/* `other`, here and below, is NULL or has the same head as `type`. */
static void write_parts(Writer *writer, const Type *type, const Type *other, const char *separator,
                        TypePrecedence context) {
    for (uint32_t i = 0; i < type->count; i++) {
        buffer_append(writer->out, i ? separator : "");
        if (writer->parts_left <= 0) {
            buffer_append(writer->out, "...");
            return;
        }
        write_type(writer, type->parts[i], other ? other->parts[i] : NULL, context);
    }
}

/* `other` is NULL or any record. */
static void write_record(Writer *writer, const Type *type, const Type *other) {
    Names *names = writer->printer->names;
    bool is_abridged = type->kind == TYPE_FLEXIBLE;
    const char *separator = "";
    buffer_append_byte(writer->out, '{');
    for (uint32_t i = 0; i < type->count; i++) {
        if (writer->parts_left <= 0) {
            is_abridged = true;
            break;
        }
        const Name *label = type_label(names, type, i);
        Type *counterpart = other ? type_field(names, other, label) : NULL;
        if (is_same(writer, type->parts[i], counterpart)) {
            is_abridged = true;
            continue;
        }
        buffer_format(writer->out, "%s%s : ", separator, label->text);
        write_type(writer, type->parts[i], counterpart, PRECEDENCE_ARROW);
        separator = ", ";
    }
    buffer_format(writer->out, "%s%s}", is_abridged ? separator : "", is_abridged ? "..." : "");
}

static void write_construction(Writer *writer, const Type *type, const Type *other) {
    if (type->count > 1) {
        buffer_append_byte(writer->out, '(');
        write_parts(writer, type, other, ", ", PRECEDENCE_ARROW);
        buffer_append(writer->out, ") ");
    } else if (type->count) {
        write_parts(writer, type, other, "", PRECEDENCE_ARGUMENT);
        buffer_append_byte(writer->out, ' ');
    }
    type_printer_write_name(writer->printer, writer->out, type->name);
}

static void write_operator(Writer *writer, const Type *type, const Type *other,
                           TypePrecedence context) {
    bool is_function = type->kind == TYPE_FUNCTION;
    bool is_bracketed = context > (is_function ? PRECEDENCE_ARROW : PRECEDENCE_TUPLE);
    buffer_append(writer->out, is_bracketed ? "(" : "");
    if (is_function) {
        write_type(writer, type->parts[0], other ? other->parts[0] : NULL, PRECEDENCE_TUPLE);
        buffer_append(writer->out, " -> ");
        write_type(writer, type->parts[1], other ? other->parts[1] : NULL, PRECEDENCE_ARROW);
    } else {
        write_parts(writer, type, other, " * ", PRECEDENCE_ARGUMENT);
    }
    buffer_append(writer->out, is_bracketed ? ")" : "");
}

static bool is_record(const Type *type) {
    return type && (type->kind == TYPE_RECORD || type->kind == TYPE_FLEXIBLE);
}

static void write_type(Writer *writer, Type *type, Type *other, TypePrecedence context) {
    type = type_as_shown(type);
    other = other ? type_resolve(other) : NULL;
    const Type *alike = other && have_same_head(writer->printer->names, type, other) ? other : NULL;
    if (--writer->parts_left < 0 && type->count) {
        buffer_append(writer->out, "...");
    } else if (type->count && is_same(writer, type, other)) {
        buffer_append_byte(writer->out, '_');
    } else if (type->kind == TYPE_VARIABLE) {
        write_variable(writer->printer, writer->out, type);
    } else if (type->kind == TYPE_CONSTRUCTED) {
        write_construction(writer, type, alike);
    } else if (type->kind == TYPE_FLEXIBLE || (type->kind == TYPE_RECORD && type->labels)) {
        write_record(writer, type, is_record(other) ? other : NULL);
    } else if (type->count) {
        write_operator(writer, type, alike, context);
    } else {
        buffer_append(writer->out, type->kind == TYPE_RECORD ? "unit" : "?");
    }
}

void type_printer_write(TypePrinter *printer, Buffer *out, Type *type) {
    type_printer_write_difference(printer, out, type, NULL);
}

void type_printer_write_difference(TypePrinter *printer, Buffer *out, Type *type, Type *other) {
    type_printer_reserve(printer, type);
    write_type(&(Writer){printer, out, MOST_PARTS}, type, other, PRECEDENCE_ARROW);
}

void type_printer_write_parameters(TypePrinter *printer, Buffer *out, const TypeName *name) {
    buffer_append(out, name->arity > 1 ? "(" : "");
    for (uint32_t i = 0; i < name->arity && i < MOST_PARTS; i++) {
        buffer_append(out, i ? ", " : "");
        if (name->parameters) {
            write_variable(printer, out, name->parameters[i]);
        } else {
            buffer_append_byte(out, '\'');
            write_letter(out, i);
        }
    }
    buffer_append(out, name->arity > 1 ? ") " : name->arity ? " " : "");
}
