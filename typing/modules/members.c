#include "typing/modules/members.h"

#include "typing/core/hints.h"
#include "typing/core/lookup.h"
#include "typing/core/scheme.h"
#include "typing/core/shapes.h"
#include "typing/modules/missing_members.h"

enum { MOST_LISTED = 8 };

static void write_path(Buffer *out, const ModulePath *path) {
    if (path) {
        write_path(out, path->outer);
        buffer_format(out, "%s.", path->name->text);
    }
}

const char *member_name(Checker *checker, MatchedMember member) {
    Buffer text = {0};
    write_path(&text, member.path);
    buffer_append(&text, member.original->name->text);
    return checker_keep_text(checker, &text);
}

static const char *noun_of(const Binding *binding) {
    if (binding->space == SPACE_VALUE && binding->status != STATUS_VARIABLE) {
        return binding->status == STATUS_EXCEPTION ? "exception" : "constructor";
    }
    return binding->constructor_count ? "datatype" : namespace_noun(binding->space);
}

static bool is_within(Location inner, Location outer) {
    if (!inner.anchor || location_source(inner) != location_source(outer)) {
        return false;
    }
    return location_span(inner).start >= location_span(outer).start &&
           location_span(inner).end <= location_span(outer).end;
}

Diagnostic *member_report(Matcher *matcher, MatchedMember member, const char *fault) {
    Checker *checker = matcher->checker;
    bool is_inside = is_within(binding_location(member.actual),
                               checker_locate(checker, matcher->matching->extent));
    const char *name = member_name(checker, member);
    Diagnostic *error =
        is_inside ? checker_report_at(checker, CODE_SIGNATURE_MISMATCH,
                                      binding_location(member.actual), "`%s` %s", name, fault)
                  : checker_report(checker, CODE_SIGNATURE_MISMATCH, matcher->matching->span,
                                   "in %s, `%s` %s", matcher->matching->subject, name, fault);
    diagnostic_relate(error, binding_location(member.original), "specified here");
    if (!is_inside) {
        diagnostic_relate(error, binding_location(member.actual), "declared here");
    }
    return error;
}

void member_note_schemes(Checker *checker, Diagnostic *error, Type *wanted, Type *actual) {
    TypeStore *store = &checker->types;
    TypePrinter printer = checker_printer(checker);
    wanted = scheme_instantiate_rigid(store, wanted);
    actual = scheme_instantiate(store, actual, NULL);
    Conflict conflict = unify(store, wanted, actual);
    if (conflict.kind) {
        shapes_note(checker, conflict);
        type_printer_reserve(&printer, wanted);
        mismatch_note_types(checker, error, &printer, wanted, actual, conflict);
    }
    if (conflict.kind == CONFLICT_ESCAPE && conflict.found->kind == TYPE_VARIABLE) {
        diagnostic_note(error, "note", "its type was not generalised, so it is not polymorphic");
    } else if (conflict.kind && conflict.kind != CONFLICT_DIFFERENT) {
        diagnostic_note(error, "note", "%s",
                        mismatch_describe_conflict(checker, &printer, conflict));
        hint_at_conflict(checker, error, conflict);
    }
    type_printer_release(&printer);
}

static void hint_at_misspelling(Diagnostic *error, MatchedMember missing) {
    const Binding *specified = missing.original;
    const Name *similar = lookup_similar_member(missing.owner, specified->space, specified->name);
    if (similar && !environment_find(missing.specifier, specified->space, similar)) {
        diagnostic_hint(error, "`%s` may be a misspelling of `%s`", similar->text,
                        specified->name->text);
        Location misspelt =
            binding_location(environment_find(missing.owner, specified->space, similar));
        diagnostic_relate(error, misspelt, "`%s` is declared here", similar->text);
        diagnostic_respell(error, misspelt, specified->name->text);
    }
}

static void offer_members(Matcher *matcher, Diagnostic *error) {
    Checker *checker = matcher->checker;
    const Binding **members =
        ARENA_ARRAY(&checker->scratch, const Binding *, matcher->missing.count);
    size_t count = 0;
    for (size_t i = 0; i < matcher->missing.count; i++) {
        if (matcher->missing.items[i].member.owner == matcher->matching->structure) {
            members[count++] = matcher->missing.items[i].member.original;
        }
    }
    if (error && count && matcher->matching->is_written_out) {
        offer_missing_members(checker, error, matcher->matching->extent, members, count);
    }
}

void members_report_missing(Matcher *matcher) {
    Checker *checker = matcher->checker;
    size_t count = matcher->missing.count;
    size_t listed = count < MOST_LISTED ? count : MOST_LISTED;
    Buffer list = {0};
    for (size_t i = 0; i < listed; i++) {
        Missing missing = matcher->missing.items[i];
        buffer_format(&list, "%s%s `%s`",
                      !i              ? "the "
                      : i + 1 < count ? ", "
                                      : " and ",
                      noun_of(missing.member.original), missing.name);
    }
    if (listed < count) {
        buffer_format(&list, " and %zu more", count - listed);
    }
    Diagnostic *error =
        checker_report(checker, CODE_MISSING_MEMBER, matcher->matching->span, "%s lacks %s",
                       matcher->matching->subject, checker_keep_text(checker, &list));
    for (size_t i = 0; i < listed; i++) {
        Missing missing = matcher->missing.items[i];
        diagnostic_relate(error, binding_location(missing.member.original),
                          "`%s` is specified here", missing.name);
        hint_at_misspelling(error, missing.member);
    }
    offer_members(matcher, error);
}
