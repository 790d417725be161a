/* The desktop application. */
#pragma once

#include "server/server.h"
#include "ui/explorer.h"

/* Opens the display, or says why it cannot. Call it first. */
bool shs_app_connect(GError **error);

/* Shows the window until it is closed. It takes the server, if there is one. */
void shs_app_run(ShsExplorer *explorer, ShsServer *server);
