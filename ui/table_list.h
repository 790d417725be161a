/* A list of the user's tables of data, which lays the chosen one over the observable shown. */
#pragma once

#include "ui/explorer.h"

#include <gtk/gtk.h>

GtkWidget *shs_table_list_new(ShsExplorer *explorer);
