/* Just enough of an editor to time the language server on one open file. A server that fails ends
 * the benchmark. The caller ends with client_stop. */
#pragma once

#include "protocol/frame.h"

#include <sys/types.h>

typedef struct Client {
    pid_t server;
    int to_server;
    int from_server;
    FrameReader frames;
    char *uri;
    int version;
    int last_id;
} Client;

typedef struct Spot {
    int line;
    int column;
} Spot;

/* Opens the file at `path`, in the workspace that is `root`'s directory, and awaits its
 * diagnostics. */
Client client_start(const char *prenex, const char *root, const char *path, const char *text);
void client_stop(Client *client);

/* These return the seconds until the answer. An edit replaces characters within one line. */
double client_edit(Client *client, Spot spot, int removed, const char *inserted);
double client_hover(Client *client, Spot spot);

/* The server's resident size. */
double client_megabytes(const Client *client);
