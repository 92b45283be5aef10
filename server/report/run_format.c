#include "server/report/run_format.h"

#include "server/report/display.h"

#include <inttypes.h>

static void finish_line(Page *page, const char *term) {
    buffer_append(&page->text, "  ");
    display_append_text(&page->text, term);
    buffer_append_byte(&page->text, '\n');
}

void run_write_step(const TraceStep *step, Page *page) {
    style_format(page, STYLE_MARGIN, "%4" PRIu64, step->number);
    style_format(page, step->is_control ? STYLE_WARNING : STYLE_STRONG, "  %-10s", step->rule);
    finish_line(page, step->redex);
    style_format(page, STYLE_MARGIN, "%16s", "in");
    finish_line(page, step->context);
}

const char *run_ending_phrase(const Outcome *outcome) {
    static const char *const PHRASES[] = {
        [ENDING_FINISHES] = "finishes",       [ENDING_EXITS] = "exits",
        [ENDING_RAISES] = "raises",           [ENDING_WRONG] = "goes wrong",
        [ENDING_LIMIT] = "out of fuel",       [ENDING_STALE] = "stale jump",
        [ENDING_UNSUPPORTED] = "unsupported", [ENDING_CANCELLED] = "cancelled",
    };
    bool lacks_heap = outcome->diagnostic && outcome->diagnostic->code == CODE_OUT_OF_HEAP;
    return lacks_heap ? "out of heap" : PHRASES[outcome->ending];
}
