/* What an event loop calls, on the thread that runs it. */
#pragma once

#include <stddef.h>

typedef struct EventListener {
    void *context;
    void (*on_input)(void *context, const char *bytes, size_t length); /* The bytes are lent. */
    void (*on_input_end)(void *context);
    void (*on_output_failure)(void *context);
    void (*on_wake)(void *context);
    void (*on_process_end)(void *context);
} EventListener;
