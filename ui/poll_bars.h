/* The bars of a class's poll. */
#pragma once

#include "lessons/lesson.h"

#include <gtk/gtk.h>

/* A box with a bar for each answer and round, and their legend. `rounds` is that of a "poll" from
 * shs_classroom_report(). */
GtkWidget *shs_poll_bars_new(const ShsCard *prediction, json_object *rounds);
