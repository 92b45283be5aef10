#include "typing/core/describe.h"

#include "typing/core/type_printer.h"

#include <string.h>

enum { LINE_WIDTH = 100, DEEPEST_INDENT = 64 };

static TypePrinter printer_of(const Describer *describer) {
    return (TypePrinter){
        .names = describer->names,
        .scope = describer->scope,
        .viewpoint = describer->viewpoint,
        .shows_imperatives = describer->shows_imperatives,
        .renames_variables = true,
    };
}

static void begin_line(Describer *describer, size_t indent) {
    buffer_append_byte(describer->out, '\n');
    buffer_append_repeated(describer->out, ' ', indent);
}

static void write_argument(TypePrinter *printer, Buffer *out, const Binding *constructor) {
    const Type *scheme = type_resolve(constructor->scheme);
    if (scheme->kind == TYPE_FUNCTION) {
        buffer_append(out, " of ");
        type_printer_write(printer, out, scheme->parts[0]);
    }
}

static void write_value(Describer *describer, const Binding *value) {
    TypePrinter printer = printer_of(describer);
    if (value->status == STATUS_EXCEPTION) {
        buffer_format(describer->out, "exception %s", value->name->text);
        write_argument(&printer, describer->out, value);
    } else {
        buffer_format(describer->out, "val %s : ", value->name->text);
        type_printer_write(&printer, describer->out, value->scheme);
    }
    type_printer_release(&printer);
}

/* A constructor's scheme has variables of its own, which are named by their places in its result.
 */
static void write_constructor(Describer *describer, Buffer *out, const Binding *constructor) {
    TypePrinter printer = printer_of(describer);
    Type *scheme = type_resolve(constructor->scheme);
    Buffer ignored = {0};
    type_printer_write(&printer, &ignored,
                       scheme->kind == TYPE_FUNCTION ? scheme->parts[1] : scheme);
    buffer_release(&ignored);
    buffer_append(out, constructor->name->text);
    write_argument(&printer, out, constructor);
    type_printer_release(&printer);
}

static void write_constructors(Describer *describer, const Binding *type, size_t indent) {
    Buffer line = {0};
    for (uint32_t i = 0; i < type->constructor_count && line.length <= LINE_WIDTH; i++) {
        buffer_append(&line, i ? " | " : " = ");
        write_constructor(describer, &line, type->constructors[i]);
    }
    if (type->constructor_count == 1 ||
        indent + type->name->length + line.length + 12 <= LINE_WIDTH) {
        buffer_append(describer->out, buffer_text(&line));
        buffer_release(&line);
        return;
    }
    buffer_release(&line);
    for (uint32_t i = 0; i < type->constructor_count; i++, describer->lines_left--) {
        begin_line(describer, indent + 2);
        buffer_append(describer->out, i ? "| " : "= ");
        if (!describer->lines_left) {
            buffer_append(describer->out, "...");
            return;
        }
        write_constructor(describer, describer->out, type->constructors[i]);
    }
}

static bool same_path(const ModulePath *left, const ModulePath *right) {
    for (; left && right && left->name == right->name; left = left->outer) {
        right = right->outer;
    }
    return !left && !right;
}

/* `is_member` says that the binding stands at the viewpoint, so a type from elsewhere is named. */
/* The printer's name for the empty record would define it by itself. */
static bool is_unit(const Binding *type) {
    const Type *definition = type->type_name->definition;
    return definition && definition->kind == TYPE_RECORD && !definition->count &&
           !strcmp(type->name->text, "unit");
}

static void write_type(Describer *describer, const Binding *type, size_t indent, bool is_member) {
    const TypeName *name = type->type_name;
    bool is_own =
        name->name == type->name && (!is_member || same_path(name->home, describer->viewpoint));
    bool is_abstract = is_own && !name->definition;
    TypePrinter printer = printer_of(describer);
    buffer_append(describer->out, type->constructor_count                           ? "datatype "
                                  : is_abstract && name->equality != EQUALITY_NEVER ? "eqtype "
                                                                                    : "type ");
    type_printer_write_parameters(&printer, describer->out, name);
    buffer_append(describer->out, type->name->text);
    if (type->constructor_count) {
        write_constructors(describer, type, indent);
    } else if (is_unit(type)) {
        buffer_append(describer->out, " = {}");
    } else if (name->definition && (is_own || name->is_eager)) {
        buffer_append(describer->out, " = ");
        type_printer_write(&printer, describer->out, name->definition);
    } else if (!is_abstract) {
        buffer_append(describer->out, " = ");
        type_printer_write_parameters(&printer, describer->out, name);
        type_printer_write_name(&printer, describer->out, name);
    }
    type_printer_release(&printer);
}

static void write_binding(Describer *describer, const Binding *binding, size_t indent,
                          bool is_member);

static bool is_listed(const Binding *binding) {
    return binding->name->length && !binding->is_addition &&
           (binding->space != SPACE_VALUE || binding->status != STATUS_CONSTRUCTOR);
}

static void write_members(Describer *describer, const Environment *environment, size_t indent) {
    for (uint32_t i = 0; i < environment->count; i++) {
        if (!is_listed(environment->bindings[i])) {
            continue;
        }
        begin_line(describer, indent);
        if (!describer->lines_left || indent > DEEPEST_INDENT) {
            buffer_append(describer->out, "...");
            return;
        }
        describer->lines_left--;
        write_binding(describer, environment->bindings[i], indent, true);
    }
}

static void write_signature(Describer *describer, const Environment *environment, size_t indent,
                            const ModulePath *viewpoint) {
    const ModulePath *outer = describer->viewpoint;
    describer->viewpoint = viewpoint;
    buffer_append(describer->out, "sig");
    write_members(describer, environment, indent + 2);
    if (environment->count) {
        begin_line(describer, indent);
    }
    buffer_append(describer->out, environment->count ? "end" : " end");
    describer->viewpoint = outer;
}

static void write_described(Describer *describer, const Environment *environment, size_t indent,
                            const ModulePath *viewpoint) {
    if (environment->signature_name) {
        buffer_append(describer->out, environment->signature_name->text);
    } else {
        write_signature(describer, environment, indent, viewpoint);
    }
}

static void write_functor(Describer *describer, const Functor *functor, size_t indent) {
    const Environment *parameter = functor->parameter.environment;
    buffer_append(describer->out, " (");
    if (functor->parameter_name) {
        buffer_format(describer->out, "%s : ", functor->parameter_name->text);
        write_described(describer, parameter, indent, &(ModulePath){NULL, functor->parameter_name});
    } else if (parameter->count) {
        write_members(describer, parameter, indent + 2);
        begin_line(describer, indent);
    }
    buffer_append(describer->out, ") : ");
    write_described(describer, functor->result, indent, NULL);
}

static void write_binding(Describer *describer, const Binding *binding, size_t indent,
                          bool is_member) {
    Buffer *out = describer->out;
    switch (binding->space) {
    case SPACE_VALUE:
        write_value(describer, binding);
        break;
    case SPACE_TYPE:
        write_type(describer, binding, indent, is_member);
        break;
    case SPACE_STRUCTURE:
        buffer_format(out, "structure %s : ", binding->name->text);
        write_described(describer, binding->structure, indent,
                        &(ModulePath){describer->viewpoint, binding->name});
        break;
    case SPACE_SIGNATURE:
        buffer_format(out, "signature %s = ", binding->name->text);
        write_signature(describer, binding->signature.environment, indent, NULL);
        break;
    case SPACE_FUNCTOR:
        buffer_format(out, "functor %s", binding->name->text);
        write_functor(describer, binding->functor, indent);
        break;
    default:
        buffer_append(out, binding->name->text);
        break;
    }
}

void describe_binding(Describer *describer, const Binding *binding) {
    write_binding(describer, binding, 0, false);
}

void describe_environment(Describer *describer, const Environment *environment) {
    for (uint32_t i = 0; i < environment->count; i++) {
        if (is_listed(environment->bindings[i])) {
            write_binding(describer, environment->bindings[i], 0, true);
            buffer_append_byte(describer->out, '\n');
        }
    }
}
