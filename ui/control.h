/* A widget for any setting or view option, made from its row of the table and kept in step with
 * the explorer. The widget's name is the row's. */
#pragma once

#include "ui/explorer.h"

#include <gtk/gtk.h>

GtkWidget *shs_control_new(ShsExplorer *explorer, const char *name);

/* With its label before it, unless its choices speak for themselves. */
GtkWidget *shs_control_new_labelled(ShsExplorer *explorer, const char *name);

/* A grid of every setting that the toolbar lacks, with its label and its help. */
GtkWidget *shs_control_new_grid(ShsExplorer *explorer);
