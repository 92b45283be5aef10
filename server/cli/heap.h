/* Tunes malloc for a command that is about to check much code. Page faults would otherwise take a
 * third of its time. */
#pragma once

/* Does nothing for a short file, to which one huge page costs more than all its small ones. Call it
 * before any other thread starts. */
void heap_prepare_for(const char *path);
