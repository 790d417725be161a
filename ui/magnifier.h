/* A container that can lay its child out for a small screen, and magnify it to fill the real one.
 */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

#define SHS_TYPE_MAGNIFIER (shs_magnifier_get_type())
G_DECLARE_FINAL_TYPE(ShsMagnifier, shs_magnifier, SHS, MAGNIFIER, GtkWidget)

void shs_magnifier_set_on(ShsMagnifier *self, bool is_on);
