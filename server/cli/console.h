/* The process's own standard streams, for a program that runs with real input and output. */
#pragma once

#include "typing/eval/run.h"

extern const Console STANDARD_CONSOLE;
