#include "typing/support/limits.h"

_Thread_local unsigned limits_halvings;

void limits_fit_stack(size_t stack_size) {
    limits_halvings = 0;
    while ((size_t)LIMIT_STACK_SIZE >> limits_halvings > stack_size) {
        limits_halvings++;
    }
}
