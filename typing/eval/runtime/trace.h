/* Tells a run's observer of each reduction, in source syntax. The translator marks the redexes of
 * the user's program, and says what phrase surrounds each call; the frames supply the rest.
 *
 * A call of the library is one step. It is held back until the next event, since a control operator
 * reports it under a rule of its own. */
#pragma once

#include "typing/eval/runtime/machine.h"

/* Reports the call that is held back, if any. Returns false if the observer has had enough. */
bool trace_release_pending(Machine *machine);

/* These need an observer, and stop the run if it has had enough. */
void trace_control(Machine *machine, const char *rule);
void trace_return_through(Machine *machine, Value prompt, Value value);
