/* Notices changes on disk by looking at what has been read. Unlike the system's notifications, that
 * works on every file system, and for files that do not exist yet. */
#pragma once

#include "server/lsp/workspace/server.h"

/* Outdates whatever the disk has changed. */
void watch_look(Server *server);

/* A chore: looks if it is time to, and sets the alarm for the next look. */
void watch_attend(Server *server);

/* For any notification that suggests a change. What it names does not matter. */
Handler watch_take_hint;
