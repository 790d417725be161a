/* A container that lays its child out for a small screen: it shrinks that into a narrower window,
 * and while it is on, magnifies it to fill a larger one. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

#define SHS_TYPE_SCALER (shs_scaler_get_type())
G_DECLARE_FINAL_TYPE(ShsScaler, shs_scaler, SHS, SCALER, GtkWidget)

void shs_scaler_set_on(ShsScaler *self, bool is_on);
