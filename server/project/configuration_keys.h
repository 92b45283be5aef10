/* What each key of prenex.json means. Private to configuration_file.c. */
#pragma once

#include "server/project/configuration.h"
#include "server/project/located_json.h"

/* Fills the configuration from its source, which is a well-formed JSON object. */
void configuration_read_keys(Configuration *configuration);
