/* Advice to malloc, which changes nothing but speed and the address space that it reserves. */
#pragma once

/* Prepares for many megabytes of small blocks. Call it before any other thread starts. */
void allocator_expect_much(void);

/* Call it before starting a thread. */
void allocator_expect_threads(void);
