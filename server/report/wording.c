#include "server/report/wording.h"

#include "typing/core/discipline.h"
#include "typing/support/buffer.h"

char *wording_unknown_discipline(const char *name) {
    Buffer text = {0};
    buffer_format(&text, "unknown discipline `%s`; choose ", name);
    discipline_write_names(&text);
    return buffer_take(&text);
}
