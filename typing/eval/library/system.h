/* What the primitives that call the host share: the sandbox's guard, OS.SysErr and
 * the conversion of arguments and results. Owns no memory. */
#pragma once

#include "typing/eval/host/host.h"
#include "typing/eval/runtime/primitive.h"

/* Raises SysErr in a sandbox. */
void system_require_access(Machine *machine);

/* A path or a command, lent by the heap. Raises SysErr in a sandbox, or if it holds a NUL. */
const char *expect_system_text(Machine *machine, Value text);

/* Raises SysErr for an errno. */
_Noreturn void system_raise(Machine *machine, int error);

/* Passes on the result of a call on the host, or raises SysErr from errno if it is negative. */
int64_t system_check(Machine *machine, int64_t result);

/* An SML string with the same text. */
Value system_string(Machine *machine, const char *text);

/* The name in OS.IO.Kind of a kind of file. */
const char *system_file_kind(HostFileKind kind);

/* To and from a Time.time, which is an IntInf.int of nanoseconds. */
Value system_time(Machine *machine, HostTime time);
HostTime expect_time(Machine *machine, Value time);
