/* The main window. window.ui lays it out, window.c keeps it in step with the explorer, and every
 * button and key is one of the named actions in window_actions.c. */
#pragma once

#include "server/http/server.h"
#include "ui/lesson_state.h"

#include <adwaita.h>

#define SHS_APP_ID "org.showerscope.Showerscope"
#define SHS_RESOURCES "/org/showerscope/"

#define SHS_TYPE_WINDOW (shs_window_get_type())
G_DECLARE_FINAL_TYPE(ShsWindow, shs_window, SHS, WINDOW, AdwWindow)

/* Takes the server, which may be NULL until the user shares. */
ShsWindow *shs_window_new(ShsExplorer *explorer, ShsServer *server);

ShsLessonState *shs_window_lesson_state(ShsWindow *self);

/* Whether a thread is still at work for it, as on a video. */
bool shs_window_is_busy(ShsWindow *self);
