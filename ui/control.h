/* A widget for any setting or option, made from its row of the table. It has the row's name, and
 * keeps itself in step with the explorer. */
#pragma once

#include "ui/explorer.h"

#include <gtk/gtk.h>

GtkWidget *shs_control_new(ShsExplorer *explorer, const char *name);

/* A box with the label and then the control. It has the style class "bare" if the control's choices
 * speak for themselves. */
GtkWidget *shs_control_new_labelled(ShsExplorer *explorer, const char *name);

/* The same box around any widget. */
GtkWidget *shs_control_with_label(GtkWidget *control, const char *label);
