/* How the window tells the user that something is done, or cannot be done now. */
#include "ui/window_private.h"

void shs_window_toast(ShsWindow *self, const char *text)
{
    g_autofree char *markup = g_markup_escape_text(text, -1);
    adw_toast_overlay_add_toast(self->toasts, adw_toast_new(markup));
}

void shs_window_enable(ShsWindow *self, const char *action, bool enabled)
{
    g_simple_action_set_enabled(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), action)), enabled);
}
