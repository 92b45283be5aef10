#include "typing/support/reader.h"

#include <string.h>

void reader_hint_at_spelling(Diagnostic *diagnostic, const char *written, const char *existing) {
    diagnostic_hint(diagnostic, "there is a file `%s`; %s", existing,
                    strchr(written, '\\') ? "separate the parts of a path with `/`"
                                          : "letter case matters on this system");
}
