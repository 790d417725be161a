/* The page that asks whether to share, and then shows the class its address, with a QR code
 * if the build has libqrencode. */
#pragma once

#include <gtk/gtk.h>

#define SHS_TYPE_JOIN_PAGE (shs_join_page_get_type())
G_DECLARE_FINAL_TYPE(ShsJoinPage, shs_join_page, SHS, JOIN_PAGE, GtkBox)

/* `url` is NULL while nothing is shared. */
void shs_join_page_show(ShsJoinPage *self, const char *url);

/* Says under the address how many follow. */
void shs_join_page_show_attendance(ShsJoinPage *self, const char *words);
