/* A container that lays its child out for a small screen: it shrinks that into a narrower window,
 * and while it is on, magnifies it to fill a larger one. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

#define SHS_TYPE_MAGNIFIER (shs_magnifier_get_type())
G_DECLARE_FINAL_TYPE(ShsMagnifier, shs_magnifier, SHS, MAGNIFIER, GtkWidget)

void shs_magnifier_set_on(ShsMagnifier *self, bool is_on);
