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
    library_destroy(session->library);
    names_release(&session->names);
    free(session);
}

void session_set_reader(Session *session, Reader reader) {
    session->reader = reader;
}

bool session_is_worn(const Session *session) {
    return session->names.count > 2 * (size_t)session->usual_name_count + TOLERATED_NAMES;
}
