#include "server/report/wording.h"

#include "typing/core/discipline.h"
#include "typing/support/buffer.h"

char *wording_unknown_discipline(const char *name) {
    Buffer text = {0};
    buffer_format(&text, "unknown discipline `%s`; choose %s", name, discipline_at(0)->name);
    for (size_t i = 1; i < discipline_count(); i++) {
        const char *separator = i + 1 < discipline_count() ? ", " : " or ";
        buffer_format(&text, "%s%s", separator, discipline_at(i)->name);
    }
    return buffer_take(&text);
}
