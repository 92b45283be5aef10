/* cmocka, with the headers that it needs before it, and assertions on text and JSON. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <jansson.h>

void assert_contains(const char *text, const char *part);
void assert_starts_with(const char *text, const char *prefix);

/* Parses JSON in which ' stands for ", to spare tests the backslashes. The caller owns it. */
json_t *quoted_json(const char *text);

/* Compares the value at a dotted path, or `json` itself for "", with quoted JSON. */
void assert_json(const json_t *json, const char *path, const char *expected);

/* The string at a dotted path, lent. Fails if there is none. */
const char *string_at(const json_t *json, const char *path);
