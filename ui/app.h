/* The desktop application. */
#pragma once

#include "server/server.h"
#include "shower/history.h"

/* Opens the display, or says why it cannot. Call it first. */
bool shs_app_connect(GError **error);

/* Shows the window until it is closed. It takes the history, and the server if there is one.
 * `path` is the file that the history came from, or NULL. */
void shs_app_run(ShsHistory *history, const char *path, ShsServer *server);
