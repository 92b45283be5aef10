#include "typing/analysis/state.h"

#include "typing/syntax/lexer.h"

enum { TOLERATED_NAMES = 8192 };

Session *session_create(void) {
    Session *session = memory_zeroed(1, sizeof(Session));
    lexer_reserve_words(&session->names);
    session->library = library_create(&session->names);
    return session;
}

void session_destroy(Session *session) {
    if (session->implementation) {
        implementation_destroy(session->implementation);
    }
    library_destroy(session->library);
    names_release(&session->names);
    free(session);
}

Implementation *session_implementation(Session *session) {
    if (!session->implementation) {
        session->implementation = implementation_create(session->library);
    }
    return session->implementation;
}

void session_set_reader(Session *session, Reader reader) {
    session->reader = reader;
}

void session_visit_declared(Session *session, const Source *source, NameVisitor visitor) {
    Program program = parse_program(&session->names, source, (ParseOptions){0});
    for (const Item *item = program.items; item; item = item->next) {
        declared_by(item->declaration, visitor);
    }
    program_destroy(&program);
}

bool session_is_worn(const Session *session) {
    return session->names.count > 2 * (size_t)session->usual_name_count + TOLERATED_NAMES;
}
