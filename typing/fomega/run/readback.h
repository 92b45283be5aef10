/* Turns the machine's state back into the paper's terms, by carrying out the substitutions that
 * wait in environments. Private to this folder. */
#pragma once

#include "typing/fomega/run/machine.h"

/* The value in brief, with functions unopened. The text lives in the run's arena. */
const char *fw_describe_value(FwMachine *machine, FwObject *value, size_t longest);

/* Sends a step to the trace. The redex is as for fw_reduce. */
void fw_trace_step(FwMachine *machine, const char *rule, bool is_control, FwObject *frame);
