#include "typing/analysis/state.h"

#include "typing/syntax/lexer.h"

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
