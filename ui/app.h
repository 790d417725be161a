/* The desktop application. */
#pragma once

#include "server/http/server.h"
#include "ui/lesson_state.h"

/* Opens the display, or says why it cannot. Call it first. */
bool shs_app_connect(GError **error);

/* Shows the window until it is closed, and its files are saved. It takes the server. That and the
 * lesson may be NULL. */
void shs_app_run(ShsExplorer *explorer, ShsServer *server, ShsLesson *lesson);
