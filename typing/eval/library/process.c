/* The program's own process, and the commands that it runs. */
#include "typing/eval/library/library.h"
#include "typing/eval/library/system.h"

#include <stdlib.h>

static Value is_sandboxed(Machine *machine, const Value *arguments) {
    (void)arguments;
    return value_bool(machine_is_sandboxed(machine));
}

/* unit -> the program's name and its arguments */
static Value process_command_line(Machine *machine, const Value *arguments) {
    (void)arguments;
    const char *const *words = machine_command_line(machine);
    size_t count = 0;
    while (words[count]) {
        count++;
    }
    Value list = value_constant(CONSTRUCTOR_NIL);
    while (count > 0) {
        list = make_cons(machine, system_string(machine, words[--count]), list);
    }
    return list;
}

/* name -> string option */
static Value process_variable(Machine *machine, const Value *arguments) {
    Object *name = expect_object(machine, arguments[0], KIND_STRING);
    bool can_exist = !machine_is_sandboxed(machine) && strlen(object_bytes(name)) == name->length;
    const char *value = can_exist ? host_variable(object_bytes(name)) : NULL;
    return value ? make_some(machine, system_string(machine, value))
                 : value_constant(CONSTRUCTOR_NONE);
}

/* name * value -> unit */
static Value process_set_variable(Machine *machine, const Value *arguments) {
    const char *name = expect_system_text(machine, arguments[0]);
    system_check(machine, host_set_variable(name, expect_system_text(machine, arguments[1])));
    return value_unit();
}

/* command -> status */
static Value process_run(Machine *machine, const Value *arguments) {
    const char *command = expect_system_text(machine, arguments[0]);
    return value_int(system_check(machine, host_run(command)));
}

static Value process_exit(Machine *machine, const Value *arguments) {
    int64_t status = expect_int(machine, arguments[0]);
    machine_exit(machine, status >= 0 && status < HOST_SIGNALLED ? (int)status : EXIT_FAILURE);
}

/* unit -> system * release * processor */
static Value process_host(Machine *machine, const Value *arguments) {
    (void)arguments;
    HostNames host;
    system_check(machine, host_names(&host));
    Value components[] = {
        system_string(machine, host.system),
        system_string(machine, host.release),
        system_string(machine, host.processor),
    };
    return make_tuple(machine, COUNT_OF(components), components);
}

const Primitive PROCESS_PRIMITIVES[] = {
    {"is_sandboxed", 1, is_sandboxed},         {"process_command_line", 1, process_command_line},
    {"process_variable", 1, process_variable}, {"process_set_variable", 2, process_set_variable},
    {"process_run", 1, process_run},           {"process_exit", 1, process_exit},
    {"process_host", 1, process_host},         {0},
};
