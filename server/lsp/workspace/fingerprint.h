/* Summaries by which to tell that something has changed without keeping a copy. Start from 0. */
#pragma once

#include <stddef.h>
#include <stdint.h>

uint64_t fingerprint_number(uint64_t fingerprint, uint64_t number);
uint64_t fingerprint_bytes(uint64_t fingerprint, const char *bytes, size_t length);
uint64_t fingerprint_text(uint64_t fingerprint, const char *text);
