/* What stands under a prediction while the window leads a class: how many follow and have answered,
 * and the presenter's buttons. Those activate "win.poll" with the name of an action. */
#pragma once

#include "io/json.h"

#include <gtk/gtk.h>

#define SHS_TYPE_POLL_DESK (shs_poll_desk_get_type())
G_DECLARE_FINAL_TYPE(ShsPollDesk, shs_poll_desk, SHS, POLL_DESK, GtkBox)

/* Takes a report from shs_classroom_report(), or NULL. The desk is hidden unless the report offers
 * an action. */
void shs_poll_desk_show(ShsPollDesk *self, json_object *report);
