#include "typing/analysis/queries/glossary.h"

#include <string.h>

static const GlossaryEntry KEYWORDS[] = {
    {"abstype", "abstype t = C of int with ... end",
     "Declares a datatype whose constructors can be seen only between `with` and `end`."},
    {"and", "fun f x = ... and g y = ...",
     "Joins bindings that are made at once. Functions and datatypes that are joined may use each "
     "other. The logical operator is `andalso`."},
    {"andalso", "first andalso second",
     "True if both are. The second is evaluated only if the first is true."},
    {"as", "whole as first :: rest", "Names a value and matches it against a pattern too."},
    {"case", "case value of pattern => result | ...",
     "Gives the result of the first arm whose pattern matches. It takes every `|` that follows, so "
     "an inner one needs parentheses."},
    {"cupto", "cupto prompt as k in body",
     "Takes the continuation up to the nearest `set` of the prompt, names it, and evaluates the "
     "body in its place."},
    {"datatype", "datatype t = Leaf | Node of t * t",
     "Declares a new type, with the constructors that make its values and match them."},
    {"do", "while condition do body", "Starts the body of a loop."},
    {"else", "if condition then yes else no",
     "Starts the branch for a false condition. Every `if` has one, of the same type as the other."},
    {"end", "let ... in ... end", "Closes a `let`, `local`, `struct`, `sig` or `abstype`."},
    {"eqtype", "eqtype t", "Specifies a type whose values can be compared with `=`."},
    {"exception", "exception Name of int",
     "Declares a new constructor of the type `exn`, for `raise` and `handle`."},
    {"fn", "fn pattern => result | ...", "A function without a name."},
    {"fun", "fun name pattern = result | ...",
     "Declares a function, which may call itself. Its clauses are tried in order."},
    {"functor", "functor F (X : SIG) = struct ... end",
     "Declares a function from structures to structures."},
    {"handle", "expression handle Name => result | ...",
     "If the expression raises an exception that an arm matches, gives that arm's result instead."},
    {"if", "if condition then yes else no", "Chooses between two expressions of the same type."},
    {"in", "let declarations in body end",
     "Starts the part that can see the declarations before it."},
    {"include", "include SIG", "Adds all that another signature specifies."},
    {"infix", "infix 6 name",
     "Makes a name an operator that groups to the left. Precedence goes from 0 to 9, the "
     "tightest."},
    {"infixr", "infixr 5 name",
     "Makes a name an operator that groups to the right. Precedence goes from 0 to 9, the "
     "tightest."},
    {"let", "let declarations in body end", "Makes declarations for the sake of one expression."},
    {"letcc", "letcc k in body", "Names the current continuation, and evaluates the body."},
    {"local", "local helpers in declarations end",
     "Makes declarations that only those after `in` can see."},
    {"nonfix", "nonfix name", "Makes an operator an ordinary name again."},
    {"of", "Node of int\ncase value of ...",
     "Gives the type of a constructor's argument, or starts the arms of a `case`."},
    {"op", "foldl op + 0", "Uses an infix operator as an ordinary name."},
    {"open", "open Structure",
     "Brings the members of a structure into scope, hiding earlier names that are the same."},
    {"orelse", "first orelse second",
     "True if either is. The second is evaluated only if the first is false."},
    {"raise", "raise Fail \"why\"",
     "Abandons the computation up to the nearest `handle` that matches. It fits wherever any type "
     "is expected."},
    {"rec", "val rec name = fn ...", "Lets a `val` of a function refer to itself."},
    {"set", "set prompt in body",
     "Evaluates the body, and marks how far a `cupto` of the prompt reaches."},
    {"sharing", "sharing type A.t = B.t", "Specifies that types are the same."},
    {"sig", "sig specifications end", "Lists the members that a structure must have."},
    {"signature", "signature NAME = sig ... end", "Names a description of structures."},
    {"struct", "struct declarations end", "Groups declarations into a structure."},
    {"structure", "structure Name :> SIG = struct ... end",
     "Declares a module. A signature hides its other members, and after `:>` what its abstract "
     "types are."},
    {"then", "if condition then yes else no", "Starts the branch for a true condition."},
    {"type", "type point = int * int",
     "Gives a type another name. In a signature, it may leave open which type that is."},
    {"val", "val pattern = expression",
     "Evaluates the expression, and binds the pattern's variables to its parts. In a signature, it "
     "specifies a value's type."},
    {"where", "SIG where type t = int", "Says what one of a signature's abstract types is."},
    {"while", "while condition do body",
     "Evaluates the body for as long as the condition is true, and gives `()`."},
    {"with", "abstype t = C of int with ... end",
     "Starts the declarations that can see the constructors of an `abstype`."},
    {"withtype", "datatype t = Node of forest withtype forest = t list",
     "Declares abbreviations that a datatype can use, and that can use it."},
};

static const struct {
    Namespace space;
    const char *name;
    const char *meaning;
} PRIMITIVES[] = {
    {SPACE_TYPE, "int", "Integers, such as `42` and `~1`."},
    {SPACE_TYPE, "word", "Unsigned integers, such as `0w42` and `0wxFF`."},
    {SPACE_TYPE, "real",
     "Floating-point numbers, such as `1.5` and `2e~3`. They cannot be compared with `=`."},
    {SPACE_TYPE, "char", "Characters, such as `#\"a\"`."},
    {SPACE_TYPE, "string", "Sequences of characters that never change, such as `\"text\"`."},
    {SPACE_TYPE, "bool", "`true` or `false`."},
    {SPACE_TYPE, "unit", "The type whose only value is `()`."},
    {SPACE_TYPE, "list",
     "Sequences that never change, such as `[1, 2]`. They are made of `nil` and `::`."},
    {SPACE_TYPE, "ref",
     "Cells whose contents can change. `ref` makes one, `!` reads it and `:=` writes it."},
    {SPACE_TYPE, "exn", "Exceptions. Each `exception` declaration adds a constructor."},
    {SPACE_TYPE, "array", "Sequences of a fixed length whose elements can change."},
    {SPACE_TYPE, "vector", "Sequences that never change, and are indexed in constant time."},
    {SPACE_VALUE, "true", "The boolean that holds."},
    {SPACE_VALUE, "false", "The boolean that does not hold."},
    {SPACE_VALUE, "nil", "The empty list, also written `[]`."},
    {SPACE_VALUE, "::", "Puts one element before a list."},
    {SPACE_VALUE, "ref", "Makes a new cell. As a pattern, it matches the contents."},
    {SPACE_VALUE, ":=", "Replaces the contents of a cell."},
    {SPACE_VALUE, "=",
     "Whether two values are equal. Functions and reals cannot be compared, and a cell equals only "
     "itself."},
    {SPACE_VALUE, "<>", "Whether two values differ."},
    {SPACE_VALUE, "+", "Adds two integers, reals or words."},
    {SPACE_VALUE, "-", "Subtracts integers, reals or words. To negate, use `~`."},
    {SPACE_VALUE, "*", "Multiplies two integers, reals or words."},
    {SPACE_VALUE, "/", "Divides reals. For integers, use `div`."},
    {SPACE_VALUE, "div", "Divides integers or words, rounding down."},
    {SPACE_VALUE, "mod", "The remainder of `div`. It has the sign of the divisor."},
    {SPACE_VALUE, "~", "Negates a number."},
    {SPACE_VALUE, "abs", "The absolute value of an integer or real."},
    {SPACE_VALUE, "<", "Whether one number, character or string is less than another."},
    {SPACE_VALUE, ">", "Whether one number, character or string is greater than another."},
    {SPACE_VALUE, "<=", "Whether one number, character or string is at most another."},
    {SPACE_VALUE, ">=", "Whether one number, character or string is at least another."},
    {SPACE_VALUE, "Match", "Raised when no arm or clause matches."},
    {SPACE_VALUE, "Bind", "Raised when the pattern of a `val` does not match."},
};

const GlossaryEntry *glossary_keyword(const char *word) {
    for (size_t i = 0; i < COUNT_OF(KEYWORDS); i++) {
        if (!strcmp(KEYWORDS[i].word, word)) {
            return &KEYWORDS[i];
        }
    }
    return NULL;
}

const char *glossary_primitive(const Binding *binding) {
    for (size_t i = 0; i < COUNT_OF(PRIMITIVES); i++) {
        if (PRIMITIVES[i].space == binding->space &&
            !strcmp(PRIMITIVES[i].name, binding->name->text)) {
            return PRIMITIVES[i].meaning;
        }
    }
    return NULL;
}
