/* The bindings of types, datatypes and exceptions, which declarations and specifications share. */
#include "typing/syntax/grammar.h"

/* tyvarseq tycon */
static TypeBinding *parse_type_head(Parser *parser) {
    TypeBinding *binding = PARSER_NEW(parser, TypeBinding);
    binding->parameters = parse_type_parameters(parser);
    binding->name = parse_type_name(parser);
    if (parser_at(parser, TOKEN_TYPE_VARIABLE)) {
        diagnostic_hint(parser_expected(parser, "`=`"),
                        "parameters come before the name, as in `'a list`");
        binding->parameters = parse_type_parameters(parser);
    }
    return binding;
}

/* typbind ::= tyvarseq tycon = ty and ... */
TypeBinding *parse_type_bindings(Parser *parser, Definitions definitions) {
    /* Section 4.6: type variables in these bindings never cause implicit scoping. */
    size_t type_variables = parser->type_variables.count;
    TypeBinding *first = NULL;
    TypeBinding **tail = &first;
    do {
        TypeBinding *binding = *tail = parse_type_head(parser);
        tail = &binding->next;
        if (definitions == DEFINITIONS_REQUIRED ||
            (definitions == DEFINITIONS_OPTIONAL && parser_at(parser, TOKEN_EQUALS))) {
            parser_expect(parser, TOKEN_EQUALS);
            binding->definition = parse_type(parser);
        }
    } while (parser_accept(parser, TOKEN_AND));
    parser->type_variables.count = type_variables;
    return first;
}

/* [op] vid [of ty] */
static ConstructorBinding *parse_constructor(Parser *parser, const char *what) {
    ConstructorBinding *binding = PARSER_NEW(parser, ConstructorBinding);
    parser_accept(parser, TOKEN_OP);
    binding->name = parse_identifier(parser, what);
    if (parser_accept(parser, TOKEN_OF)) {
        binding->type = parse_type(parser);
    }
    return binding;
}

/* conbind ::= [op] vid [of ty] | ... */
static ConstructorBinding *parse_constructors(Parser *parser) {
    if (parser_at(parser, TOKEN_BAR)) {
        parser_extension(parser, EXTENSION_LEADING_BAR, parser_token_span(parser),
                         "a `|` before the first constructor");
        parser_advance(parser);
    }
    ConstructorBinding *first = NULL;
    ConstructorBinding **tail = &first;
    do {
        *tail = parse_constructor(parser, "a constructor's name");
        if (!(*tail)->type && token_starts_atomic_pattern(parser->token.kind) &&
            !parser->token.starts_line) {
            diagnostic_hint(parser_expected(parser, "`of` or `|`"),
                            "a constructor's argument follows `of`, as in `Leaf of int`");
            (*tail)->type = parse_type(parser);
        }
        tail = &(*tail)->next;
    } while (parser_accept(parser, TOKEN_BAR));
    return first;
}

/* datatype longtycon, after `datatype tycon =` */
static Replication *parse_replication(Parser *parser, const TypeBinding *head) {
    if (head->parameters) {
        parser_error(parser, CODE_SYNTAX_ERROR, head->parameters->identifier.span,
                     "a datatype replication takes no parameters");
    }
    parser_advance(parser);
    Replication *replication = PARSER_NEW(parser, Replication);
    replication->name = head->name;
    replication->original = parse_long_identifier(parser, "a type name");
    return replication;
}

/* datbind ::= tyvarseq tycon = conbind and ...  [ withtype typbind ] */
Replication *parse_datatypes(Parser *parser, DatatypeGroup *group) {
    size_t type_variables = parser->type_variables.count;
    TypeBinding **tail = &group->datatypes;
    do {
        TypeBinding *binding = parse_type_head(parser);
        bool has_equals = parser_expect(parser, TOKEN_EQUALS);
        if (has_equals && !group->datatypes && parser_at(parser, TOKEN_DATATYPE)) {
            return parse_replication(parser, binding);
        }
        binding->constructors = parse_constructors(parser);
        *tail = binding;
        tail = &binding->next;
    } while (parser_accept(parser, TOKEN_AND));
    parser->type_variables.count = type_variables;
    if (parser_accept(parser, TOKEN_WITHTYPE)) {
        group->abbreviations = parse_type_bindings(parser, DEFINITIONS_REQUIRED);
    }
    return NULL;
}

/* exbind ::= [op] vid [of ty] and ...  |  [op] vid = [op] longvid and ... */
ConstructorBinding *parse_exception_bindings(Parser *parser, bool allows_aliases) {
    ConstructorBinding *first = NULL;
    ConstructorBinding **tail = &first;
    do {
        ConstructorBinding *binding = *tail = parse_constructor(parser, "an exception's name");
        tail = &binding->next;
        if (allows_aliases && !binding->type && parser_accept(parser, TOKEN_EQUALS)) {
            parser_accept(parser, TOKEN_OP);
            LongIdentifier *original = PARSER_NEW(parser, LongIdentifier);
            *original = parse_long_identifier(parser, "an exception's name");
            binding->original = original;
        }
    } while (parser_accept(parser, TOKEN_AND));
    return first;
}
