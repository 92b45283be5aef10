#include "server/report/explanation.h"

#include <stdlib.h>
#include <string.h>

extern const Source DIAGNOSTICS_PAGE[];

static char *copy_section(const char *title) {
    Buffer heading = {0};
    buffer_format(&heading, "\n### %s\n\n", title);
    const char *found = strstr(DIAGNOSTICS_PAGE->text, buffer_text(&heading));
    const char *start = found ? found + heading.length : "";
    const char *end = strstr(start, "\n##");
    buffer_release(&heading);
    return memory_copy_text(start, end ? (size_t)(end - start) : strlen(start));
}

static char *copy_first_sentence(const char *text) {
    Buffer sentence = {0};
    for (; *text; text++) {
        buffer_append_bytes(&sentence, *text == '\n' ? " " : text, 1);
        if (*text == '.' && (text[1] == ' ' || text[1] == '\n')) {
            break;
        }
    }
    return buffer_take(&sentence);
}

static char *copy_first_paragraph(const char *text) {
    const char *end = strstr(text, "\n\n");
    char *paragraph = memory_copy_text(text, end ? (size_t)(end - text) : strlen(text));
    for (char *line_end = paragraph; (line_end = strchr(line_end, '\n'));) {
        *line_end = ' ';
    }
    return paragraph;
}

Explanation explanation_of(DiagnosticCode code) {
    char *text = copy_section(diagnostic_code_name(code));
    return (Explanation){text, copy_first_sentence(text), copy_first_paragraph(text)};
}

void explanation_release(Explanation *explanation) {
    free(explanation->text);
    free(explanation->summary);
    free(explanation->description);
    *explanation = (Explanation){0};
}
