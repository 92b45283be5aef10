#include "server/report/wording.h"

#include "typing/core/discipline.h"
#include "typing/fomega/strategy.h"
#include "typing/support/buffer.h"

char *wording_unknown_discipline(const char *name) {
    Buffer text = {0};
    buffer_format(&text, "unknown discipline `%s`; choose ", name);
    discipline_write_names(&text);
    return buffer_take(&text);
}

char *wording_unknown_strategy(const char *name) {
    Buffer text = {0};
    buffer_format(&text, "unknown strategy `%s`; choose %s", name, strategy_at(0)->name);
    for (size_t i = 1; i < strategy_count(); i++) {
        buffer_format(&text, "%s%s", i + 1 < strategy_count() ? ", " : " or ",
                      strategy_at(i)->name);
    }
    return buffer_take(&text);
}

char *wording_more_places(const Related *first) {
    size_t count = 0;
    for (; first; first = first->next) {
        count++;
    }
    Buffer text = {0};
    buffer_format(&text, "%zu more related place%s not shown", count, count == 1 ? " is" : "s are");
    return buffer_take(&text);
}
