/* The page that asks whether to share, and then shows the class its address and QR code. */
#pragma once

#include <gtk/gtk.h>

#define SHS_TYPE_INVITATION (shs_invitation_get_type())
G_DECLARE_FINAL_TYPE(ShsInvitation, shs_invitation, SHS, INVITATION, GtkBox)

/* `url` is NULL while nothing is shared. */
void shs_invitation_show(ShsInvitation *self, const char *url);
