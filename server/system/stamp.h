/* What the file system says of a file or directory, from which to tell that it has not changed. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* A zeroed stamp vouches for nothing. */
typedef struct Stamp {
    uint64_t inode; /* These three are 0 if there is no such file. */
    uint64_t size;
    int64_t changed; /* In seconds. */
    bool is_settled; /* Old enough that a further change could not have the same time. */
} Stamp;

/* Brings the stamp up to date, and returns whether the contents may have changed since it was last
 * taken. Take it before reading them. */
bool stamp_renew(Stamp *stamp, const char *path);
