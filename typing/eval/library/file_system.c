/* Files and directories by name. Every primitive here raises SysErr in a sandbox. */
#include "typing/eval/library/library.h"
#include "typing/eval/library/system.h"

static Value unit_or_raise(Machine *machine, int result) {
    system_check(machine, result);
    return value_unit();
}

static Value text_or_raise(Machine *machine, int result, const Buffer *text) {
    system_check(machine, result);
    return make_string(machine, buffer_text(text), text->length);
}

static Value ask_of_path(Machine *machine, Value path, int (*ask)(const char *, Buffer *)) {
    Buffer *answer = machine_scratch_text(machine);
    return text_or_raise(machine, ask(expect_system_text(machine, path), answer), answer);
}

/* path -> the names in it, each followed by a NUL */
static Value directory_names(Machine *machine, const Value *arguments) {
    return ask_of_path(machine, arguments[0], host_list_directory);
}

static Value directory_current(Machine *machine, const Value *arguments) {
    (void)arguments;
    system_require_access(machine);
    Buffer *path = machine_scratch_text(machine);
    return text_or_raise(machine, host_current_directory(path), path);
}

static Value directory_change(Machine *machine, const Value *arguments) {
    return unit_or_raise(machine, host_change_directory(expect_system_text(machine, arguments[0])));
}

static Value directory_make(Machine *machine, const Value *arguments) {
    return unit_or_raise(machine, host_make_directory(expect_system_text(machine, arguments[0])));
}

static Value directory_remove(Machine *machine, const Value *arguments) {
    return unit_or_raise(machine, host_remove_directory(expect_system_text(machine, arguments[0])));
}

static Value file_remove(Machine *machine, const Value *arguments) {
    return unit_or_raise(machine, host_remove(expect_system_text(machine, arguments[0])));
}

/* old path * new path -> unit */
static Value file_rename(Machine *machine, const Value *arguments) {
    const char *old = expect_system_text(machine, arguments[0]);
    return unit_or_raise(machine, host_rename(old, expect_system_text(machine, arguments[1])));
}

/* path * whether to follow a link -> kind * size * time of change * device * inode */
static Value file_status(Machine *machine, const Value *arguments) {
    const char *path = expect_system_text(machine, arguments[0]);
    HostStatus status;
    system_check(machine, host_status(path, expect_bool(machine, arguments[1]), &status));
    Value components[] = {
        system_string(machine, system_file_kind(status.kind)),
        make_integer(machine, KIND_INT64, status.size),
        system_time(machine, status.modified),
        make_word(machine, KIND_WORD64, status.device),
        make_word(machine, KIND_WORD64, status.inode),
    };
    return make_tuple(machine, COUNT_OF(components), components);
}

/* path * time -> unit */
static Value file_set_time(Machine *machine, const Value *arguments) {
    const char *path = expect_system_text(machine, arguments[0]);
    HostTime time = expect_time(machine, arguments[1]);
    return unit_or_raise(machine, host_set_time(path, &time));
}

static Value file_touch(Machine *machine, const Value *arguments) {
    return unit_or_raise(machine, host_set_time(expect_system_text(machine, arguments[0]), NULL));
}

/* path * read * write * execute -> bool */
static Value file_allows(Machine *machine, const Value *arguments) {
    const char *path = expect_system_text(machine, arguments[0]);
    bool reading = expect_bool(machine, arguments[1]);
    bool writing = expect_bool(machine, arguments[2]);
    return value_bool(host_allows(path, reading, writing, expect_bool(machine, arguments[3])));
}

static Value file_read_link(Machine *machine, const Value *arguments) {
    return ask_of_path(machine, arguments[0], host_read_link);
}

static Value file_full_path(Machine *machine, const Value *arguments) {
    return ask_of_path(machine, arguments[0], host_full_path);
}

/* prefix * suffix -> the path of a new, empty file that only its owner can use */
static Value file_make_unique(Machine *machine, const Value *arguments) {
    const char *prefix = expect_system_text(machine, arguments[0]);
    const char *suffix = expect_system_text(machine, arguments[1]);
    Buffer *path = machine_scratch_text(machine);
    return text_or_raise(machine, host_make_unique(prefix, suffix, path), path);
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
