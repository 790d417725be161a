/* The keys that activate the window's actions. */
#include "ui/window_private.h"

/* The keys that a browser keeps for itself, beside those of views/actions.h. */
static const ShsKey desktop_keys[] = {
    {"F11", "present"},
    {"F1", "help"},
    {"Control+o", "open"},
    {"Control+s", "save"},
    {"Control+q", "close"},
    {"Control+w", "close"},
    {0},
};

/* GTK's name for a key, from a browser's. The caller frees it. */
static char *trigger_of(const ShsKey *key)
{
    static const char *const names[][2] = {
        {"Shift+", "<Shift>"},
        {"Control+", "<Control>"},
        {"Arrow", ""},
        {"Page", "Page_"},
        {"+", "plus|KP_Add"},
        {"-", "minus|KP_Subtract"},
        {"Enter", "Return|KP_Enter"},
    };
    GString *trigger = g_string_new(key->key);
    for (size_t n = 0; n < G_N_ELEMENTS(names); n++)
        g_string_replace(trigger, names[n][0], names[n][1], 1);
    if (trigger->len == 1)
        g_string_assign(trigger, gdk_keyval_name(gdk_unicode_to_keyval((guchar)trigger->str[0])));
    return g_string_free(trigger, FALSE);
}

/* A control that was reached with the keyboard keeps the keys that work it. */
static bool is_controls_own(GtkWidget *control, const char *key)
{
    static const char *const of_sliders[] = {"ArrowLeft", "ArrowRight", "Home", "End", NULL};
    if (SHS_IS_CANVAS(control))
        return g_str_has_prefix(key, "Shift+");
    if (GTK_IS_RANGE(control))
        return g_strv_contains(of_sliders, key);
    return (GTK_IS_BUTTON(control) || GTK_IS_SWITCH(control)) && g_str_equal(key, " ");
}

/* Keys come here first, or a focused button would keep the arrows and the space bar. They are left
 * to an entry that is being typed in, and to an open menu. */
static gboolean on_key(GtkWidget *widget, GVariant *arguments G_GNUC_UNUSED, void *data)
{
    const ShsKey *key = data;
    ShsWindow *self = (ShsWindow *)widget;
    GtkWidget *focus = gtk_root_get_focus(GTK_ROOT(widget));
    GtkWidget *popover = focus ? gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) : NULL;
    bool is_typing = GTK_IS_TEXT(focus) || (popover && gtk_widget_get_visible(popover));
    bool is_entrys_own = !g_str_has_prefix(key->key, "Control+") ||
                         g_str_equal(key->action, "undo") || g_str_equal(key->action, "redo");
    if ((is_typing && is_entrys_own) || (self->is_tabbing && is_controls_own(focus, key->key)))
        return FALSE;
    if (!self->is_tabbing && !is_typing) /* or the key would light up the last button */
        gtk_root_set_focus(GTK_ROOT(widget), NULL);
    g_action_group_activate_action(G_ACTION_GROUP(self->actions), key->action, NULL);
    return TRUE;
}

static gboolean watch_for_tab(ShsWindow *self, GdkEvent *event)
{
    GdkEventType type = gdk_event_get_event_type(event);
    guint key = type == GDK_KEY_PRESS ? gdk_key_event_get_keyval(event) : 0;
    if (key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab)
        self->is_tabbing = true;
    else if (type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN)
        self->is_tabbing = false;
    return FALSE;
}

static gboolean on_hand_key(GtkWidget *widget, GVariant *arguments G_GNUC_UNUSED, void *data)
{
    const ShsKey *key = data;
    ShsWindow *self = (ShsWindow *)widget;
    if (!shs_controller_offers(shs_explorer_controller(self->explorer), key->action))
        return FALSE;
    shs_explorer_act(self->explorer, key->action);
    return TRUE;
}

static void add_shortcuts(GtkShortcutController *controller, const ShsKey *keys,
                          GtkShortcutFunc callback)
{
    for (const ShsKey *key = keys; key->key; key++) {
        g_autofree char *trigger = trigger_of(key);
        gtk_shortcut_controller_add_shortcut(
            controller, gtk_shortcut_new(gtk_shortcut_trigger_parse_string(trigger),
                                         gtk_callback_action_new(callback, (void *)key, NULL)));
    }
}

void shs_window_add_keys(ShsWindow *self)
{
    GtkEventController *watcher = gtk_event_controller_legacy_new();
    gtk_event_controller_set_propagation_phase(watcher, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(watcher, "event", G_CALLBACK(watch_for_tab), self);
    gtk_widget_add_controller(GTK_WIDGET(self), watcher);

    GtkEventController *controller = gtk_shortcut_controller_new();
    gtk_event_controller_set_propagation_phase(controller, GTK_PHASE_CAPTURE);
    add_shortcuts(GTK_SHORTCUT_CONTROLLER(controller), shs_keys, on_key);
    add_shortcuts(GTK_SHORTCUT_CONTROLLER(controller), desktop_keys, on_key);
    gtk_widget_add_controller(GTK_WIDGET(self), controller);

    /* The controller that is added last gets a key first. */
    GtkEventController *hand = gtk_shortcut_controller_new();
    gtk_event_controller_set_propagation_phase(hand, GTK_PHASE_CAPTURE);
    add_shortcuts(GTK_SHORTCUT_CONTROLLER(hand), shs_hand_keys, on_hand_key);
    gtk_widget_add_controller(GTK_WIDGET(self), hand);
}
