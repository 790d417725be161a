/* The keys that activate the window's actions. */
#include "ui/window_private.h"

typedef struct {
    const char *trigger, *action, *target;
} Key;

static const Key keys[] = {
    {"Left", "previous-step"},
    {"Right", "next-step"},
    {"Home", "first-step"},
    {"End", "last-step"},
    {"space", "play"},
    {"p", "previous-event"},
    {"n", "next-event"},
    {"r", "random-event"},
    {"a", "shower", "apollo"},
    {"v", "shower", "vincia"},
    {"s", "toggle-sectors"},
    {"1", "screen", "explore"},
    {"2", "screen", "compare"},
    {"3", "screen", "lab"},
    {"4", "screen", "ensemble"},
    {"5", "screen", "accuracy"},
    {"6", "screen", "matching"},
    {"Escape", "dismiss"},
    {"<Shift>Left", "move-camera", "left"},
    {"<Shift>Right", "move-camera", "right"},
    {"<Shift>Up", "move-camera", "up"},
    {"<Shift>Down", "move-camera", "down"},
    {"plus|equal|KP_Add", "move-camera", "in"},
    {"minus|KP_Subtract", "move-camera", "out"},
    {"0", "reset-cameras"},
    {"Page_Down", "forward"},
    {"Page_Up", "back"},
    {"F5|F11|f", "present"},
    {"b|period", "blank"},
    {"j", "join"},
    {"g", "glossary"},
    {"question|F1", "help"},
    {"<Control>o", "open"},
    {"<Control>s", "save"},
    {"<Control>q|<Control>w", "close"},
};

/* A control that was reached with the keyboard keeps the keys that work it. */
static bool is_controls_own(GtkWidget *control, const Key *key)
{
    static const char *const of_sliders[] = {"Left", "Right", "Home", "End", NULL};
    if (SHS_IS_CANVAS(control))
        return g_str_has_prefix(key->trigger, "<Shift>");
    if (GTK_IS_RANGE(control))
        return g_strv_contains(of_sliders, key->trigger);
    return (GTK_IS_BUTTON(control) || GTK_IS_SWITCH(control)) && g_str_equal(key->trigger, "space");
}

/* Keys come here first, or a focused button would keep the arrows and the space bar. They are left
 * to an entry that is being typed in, and to an open menu. */
static gboolean on_key(GtkWidget *widget, GVariant *arguments G_GNUC_UNUSED, void *data)
{
    const Key *key = data;
    GtkWidget *focus = gtk_root_get_focus(GTK_ROOT(widget));
    GtkWidget *popover = focus ? gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) : NULL;
    bool is_typing = GTK_IS_TEXT(focus) || (popover && gtk_widget_get_visible(popover));
    if ((is_typing && !g_str_has_prefix(key->trigger, "<Control>")) ||
        (SHS_WINDOW(widget)->is_tabbing && is_controls_own(focus, key)))
        return FALSE;
    if (!SHS_WINDOW(widget)->is_tabbing &&
        !is_typing) /* or the key would light up the last button */
        gtk_root_set_focus(GTK_ROOT(widget), NULL);
    g_action_group_activate_action(G_ACTION_GROUP(SHS_WINDOW(widget)->actions), key->action,
                                   key->target ? g_variant_new_string(key->target) : NULL);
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

void shs_window_add_keys(ShsWindow *self)
{
    GtkEventController *watcher = gtk_event_controller_legacy_new();
    gtk_event_controller_set_propagation_phase(watcher, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(watcher, "event", G_CALLBACK(watch_for_tab), self);
    gtk_widget_add_controller(GTK_WIDGET(self), watcher);

    GtkEventController *controller = gtk_shortcut_controller_new();
    gtk_event_controller_set_propagation_phase(controller, GTK_PHASE_CAPTURE);
    for (const Key *key = keys; key < keys + G_N_ELEMENTS(keys); key++)
        gtk_shortcut_controller_add_shortcut(
            GTK_SHORTCUT_CONTROLLER(controller),
            gtk_shortcut_new(gtk_shortcut_trigger_parse_string(key->trigger),
                             gtk_callback_action_new(on_key, (void *)key, NULL)));
    gtk_widget_add_controller(GTK_WIDGET(self), controller);
}
