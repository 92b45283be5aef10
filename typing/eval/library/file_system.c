/* Files and directories by name. Every primitive here raises SysErr in a sandbox. */
#include "typing/eval/library/library.h"
#include "typing/eval/library/system.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static Value unit_or_raise(Machine *machine, int result) {
    system_check(machine, result);
    return value_unit();
}

static Value path_or_raise(Machine *machine, const char *path) {
    if (!path) {
        system_raise(machine, errno);
    }
    return system_string(machine, path);
}

/* path -> the names in it, each followed by a NUL */
static Value directory_names(Machine *machine, const Value *arguments) {
    Buffer *names = machine_scratch_text(machine);
    DIR *directory = opendir(expect_system_text(machine, arguments[0]));
    if (!directory) {
        system_raise(machine, errno);
    }
    for (const struct dirent *entry; (entry = readdir(directory));) {
        buffer_append_bytes(names, entry->d_name, strlen(entry->d_name) + 1);
    }
    closedir(directory);
    return make_string(machine, buffer_text(names), names->length);
}

static Value directory_current(Machine *machine, const Value *arguments) {
    (void)arguments;
    system_require_access(machine);
    char path[PATH_MAX];
    return path_or_raise(machine, getcwd(path, sizeof path));
}

static Value directory_change(Machine *machine, const Value *arguments) {
    return unit_or_raise(machine, chdir(expect_system_text(machine, arguments[0])));
}

static Value directory_make(Machine *machine, const Value *arguments) {
    return unit_or_raise(machine, mkdir(expect_system_text(machine, arguments[0]), 0777));
}

static Value directory_remove(Machine *machine, const Value *arguments) {
    return unit_or_raise(machine, rmdir(expect_system_text(machine, arguments[0])));
}

static Value file_remove(Machine *machine, const Value *arguments) {
    return unit_or_raise(machine, unlink(expect_system_text(machine, arguments[0])));
}

/* old path * new path -> unit */
static Value file_rename(Machine *machine, const Value *arguments) {
    const char *old = expect_system_text(machine, arguments[0]);
    return unit_or_raise(machine, rename(old, expect_system_text(machine, arguments[1])));
}

/* path * whether to follow a link -> kind * size * time of change * device * inode */
static Value file_status(Machine *machine, const Value *arguments) {
    const char *path = expect_system_text(machine, arguments[0]);
    struct stat status;
    system_check(machine, (expect_bool(machine, arguments[1]) ? stat : lstat)(path, &status));
#ifdef __APPLE__
    struct timespec modified = status.st_mtimespec;
#else
    struct timespec modified = status.st_mtim;
#endif
    Value components[] = {
        system_string(machine, system_file_kind(status.st_mode)),
        make_integer(machine, KIND_INT64, status.st_size),
        system_time(machine, modified),
        make_word(machine, KIND_WORD64, status.st_dev),
        make_word(machine, KIND_WORD64, status.st_ino),
    };
    return make_tuple(machine, COUNT_OF(components), components);
}

/* path * time -> unit */
static Value file_set_time(Machine *machine, const Value *arguments) {
    const char *path = expect_system_text(machine, arguments[0]);
    struct timespec time = expect_time(machine, arguments[1]);
    return unit_or_raise(machine, utimensat(AT_FDCWD, path, (struct timespec[]){time, time}, 0));
}

/* Setting the present time needs less permission than setting a chosen one. */
static Value file_touch(Machine *machine, const Value *arguments) {
    return unit_or_raise(machine,
                         utimensat(AT_FDCWD, expect_system_text(machine, arguments[0]), NULL, 0));
}

/* path * read * write * execute -> bool */
static Value file_allows(Machine *machine, const Value *arguments) {
    const char *path = expect_system_text(machine, arguments[0]);
    int mode = expect_bool(machine, arguments[1]) ? R_OK : F_OK;
    mode |= expect_bool(machine, arguments[2]) ? W_OK : F_OK;
    mode |= expect_bool(machine, arguments[3]) ? X_OK : F_OK;
    return value_bool(access(path, mode) == 0);
}

static Value file_read_link(Machine *machine, const Value *arguments) {
    char target[PATH_MAX];
    ssize_t length = readlink(expect_system_text(machine, arguments[0]), target, sizeof target);
    return make_string(machine, target, (size_t)system_check(machine, length));
}

static Value file_full_path(Machine *machine, const Value *arguments) {
    char path[PATH_MAX];
    return path_or_raise(machine, realpath(expect_system_text(machine, arguments[0]), path));
}

/* prefix * suffix -> the path of a new, empty file that only its owner can use */
static Value file_make_unique(Machine *machine, const Value *arguments) {
    const char *prefix = expect_system_text(machine, arguments[0]);
    const char *suffix = expect_system_text(machine, arguments[1]);
    char path[PATH_MAX];
    if ((size_t)snprintf(path, sizeof path, "%sXXXXXX%s", prefix, suffix) >= sizeof path) {
        system_raise(machine, ENAMETOOLONG);
    }
    close((int)system_check(machine, mkstemps(path, (int)strlen(suffix))));
    return system_string(machine, path);
}

const Primitive FILE_SYSTEM_PRIMITIVES[] = {
    {"directory_names", 1, directory_names},
    {"directory_current", 1, directory_current},
    {"directory_change", 1, directory_change},
    {"directory_make", 1, directory_make},
    {"directory_remove", 1, directory_remove},
    {"file_remove", 1, file_remove},
    {"file_rename", 2, file_rename},
    {"file_status", 2, file_status},
    {"file_set_time", 2, file_set_time},
    {"file_touch", 1, file_touch},
    {"file_allows", 4, file_allows},
    {"file_read_link", 1, file_read_link},
    {"file_full_path", 1, file_full_path},
    {"file_make_unique", 2, file_make_unique},
    {0},
};
