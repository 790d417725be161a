/* The window's named actions, "win.NAME", and the keys that activate them. */
#include "ui/caption_box.h"
#include "ui/window_private.h"

#define KEY_TURN 20.0 /* pixels of drag that a key stands for */
#define KEY_ZOOM 1.25
#define KEY_RAPIDITY 0.5
#define KEY_DEPTH 0.5
enum { RANDOM_EVENTS = 1000000 };

#define ACTION(function) static void function(ShsWindow *self, const char *target G_GNUC_UNUSED)

static const ShsSettings *settings_of(ShsWindow *self)
{
    return &shs_explorer_history(self->explorer)->settings;
}

/* The arrows move whatever matters most on each screen. */
static void move_by(ShsWindow *self, int steps)
{
    const ShsViewOptions *options = shs_explorer_options(self->explorer);
    ShsSubject subject = shs_explorer_screen(self->explorer)->subject;
    if (subject == SHS_SUBJECT_EVENT)
        shs_explorer_go_to(self->explorer, (int)options->step + steps);
    else if (subject == SHS_SUBJECT_ENSEMBLE)
        shs_explorer_set(
            self->explorer, "observable",
            shs_observables[(options->observable + steps + SHS_XP) % SHS_XP].choice.name);
    else if (subject == SHS_SUBJECT_ACCURACY)
        shs_explorer_set(
            self->explorer, "check",
            shs_nll_tests[(options->check + steps + SHS_NLL_TESTS) % SHS_NLL_TESTS].choice.name);
    else if (subject == SHS_SUBJECT_MATCHING)
        shs_explorer_drag(
            self->explorer, "depth",
            (ShsVector){.x = (options->depth + KEY_DEPTH * steps) / SHS_APPROACH_DECADES});
    else
        shs_explorer_drag(self->explorer, "rapidity",
                          (ShsVector){.x = options->test.eta2 + KEY_RAPIDITY * steps});
}

ACTION(first_step)
{
    move_by(self, -SHS_MAX_PARTONS);
}

ACTION(previous_step)
{
    move_by(self, -1);
}

ACTION(next_step)
{
    move_by(self, 1);
}

ACTION(last_step)
{
    move_by(self, SHS_MAX_PARTONS);
}

ACTION(play)
{
    shs_explorer_set_playing(self->explorer, !shs_explorer_is_playing(self->explorer));
}

ACTION(previous_event)
{
    shs_explorer_set_number(self->explorer, "event", (double)settings_of(self)->event - 1);
}

ACTION(next_event)
{
    shs_explorer_set_number(self->explorer, "event", (double)settings_of(self)->event + 1);
}

ACTION(random_event)
{
    shs_explorer_set_number(self->explorer, "event", g_random_int_range(0, RANDOM_EVENTS));
}

ACTION(shower)
{
    shs_explorer_set(self->explorer, "shower", target);
}

ACTION(toggle_sectors)
{
    shs_explorer_set_number(self->explorer, "sectors", !settings_of(self)->sectors);
}

ACTION(dismiss)
{
    shs_explorer_set_number(self->explorer, "select", SHS_NOTHING);
}

/* The target is left, right, up, down, in or out. The keys move the first picture. */
ACTION(move_camera)
{
    ShsViewport viewport = shs_canvas_viewport(self->canvases[SHS_LEFT]);
    int right = g_str_equal(target, "right") - g_str_equal(target, "left");
    int down = g_str_equal(target, "down") - g_str_equal(target, "up");
    int closer = g_str_equal(target, "in") - g_str_equal(target, "out");
    viewport.camera = shs_viewport_dragged(&viewport, KEY_TURN * right, KEY_TURN * down);
    shs_explorer_set_camera(self->explorer, viewport.scene,
                            shs_viewport_zoomed(&viewport, pow(KEY_ZOOM, closer),
                                                viewport.width / 2, viewport.height / 2));
}

ACTION(copy_link)
{
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)),
                           gtk_link_button_get_uri(self->link));
    gtk_popover_popdown(
        GTK_POPOVER(gtk_widget_get_ancestor(GTK_WIDGET(self->link), GTK_TYPE_POPOVER)));
    shs_window_toast(self, "Link copied");
}

ACTION(help)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(SHS_RESOURCES "help.ui");
    g_autoptr(ShsCaption) text = shs_caption_new_help();
    GtkWindow *dialog = GTK_WINDOW(gtk_builder_get_object(builder, "dialog"));
    shs_caption_box_fill(GTK_BOX(gtk_builder_get_object(builder, "text")), text, SHS_ROWS_PROSE);
    gtk_window_set_transient_for(dialog, GTK_WINDOW(self));
    gtk_window_present(dialog);
}

ACTION(close_window)
{
    gtk_window_close(GTK_WINDOW(self));
}

static const ShsAction actions[] = {
    {"first-step", first_step},
    {"previous-step", previous_step},
    {"next-step", next_step},
    {"last-step", last_step},
    {"play", play},
    {"previous-event", previous_event},
    {"next-event", next_event},
    {"random-event", random_event},
    {"striking", .tell = shs_explorer_find_striking},
    {"start", .tell = shs_explorer_start},
    {"stop", .tell = shs_explorer_stop},
    {"continue", .tell = shs_explorer_continue},
    {"typical", .tell = shs_explorer_find_typical},
    {"numbers", shs_window_save_numbers},
    {"pin", .tell = shs_explorer_pin},
    {"unpin", .tell = shs_explorer_unpin},
    {"data", shs_window_open_data},
    {"close-file", .tell = shs_explorer_close_file},
    {"shower", shower, .has_target = true},
    {"toggle-sectors", toggle_sectors},
    {"dismiss", dismiss},
    {"move-camera", move_camera, .has_target = true},
    {"reset-cameras", .tell = shs_explorer_reset_cameras},
    {"open", shs_window_open},
    {"save", shs_window_save},
    {"export", shs_window_export, .has_target = true},
    {"copy-link", copy_link},
    {"help", help},
    {"close", close_window},
};

static void on_activate(GSimpleAction *action, GVariant *target, void *self)
{
    const ShsAction *row = actions;
    while (!g_str_equal(row->name, g_action_get_name(G_ACTION(action))))
        row++;
    if (row->tell)
        row->tell(SHS_WINDOW(self)->explorer);
    else
        row->run(self, target ? g_variant_get_string(target, NULL) : NULL);
}

static void on_theme(GSimpleAction *action, GVariant *state, void *self G_GNUC_UNUSED)
{
    const char *name = g_variant_get_string(state, NULL);
    AdwColorScheme forced =
        g_str_equal(name, "dark") ? ADW_COLOR_SCHEME_FORCE_DARK : ADW_COLOR_SCHEME_FORCE_LIGHT;
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                       g_str_equal(name, "system") ? ADW_COLOR_SCHEME_DEFAULT
                                                                   : forced);
    g_simple_action_set_state(action, state);
}

static void on_screen(GSimpleAction *action G_GNUC_UNUSED, GVariant *state, void *self)
{
    shs_explorer_show_screen(SHS_WINDOW(self)->explorer,
                             shs_screen_find(g_variant_get_string(state, NULL), NULL));
}

void shs_window_add_actions(ShsWindow *self)
{
    self->actions = g_simple_action_group_new();
    GActionMap *map = G_ACTION_MAP(self->actions);
    for (const ShsAction *row = actions; row < actions + G_N_ELEMENTS(actions); row++)
        g_action_map_add_action_entries(
            map, &(GActionEntry){row->name, on_activate, row->has_target ? "s" : NULL}, 1, self);
    static const GActionEntry with_state[] = {{"theme", NULL, "s", "'system'", on_theme},
                                              {"screen", NULL, "s", "''", on_screen}};
    g_action_map_add_action_entries(map, with_state, G_N_ELEMENTS(with_state), self);
    gtk_widget_insert_action_group(GTK_WIDGET(self), "win", G_ACTION_GROUP(self->actions));
}

void shs_window_enable(ShsWindow *self, const char *action, bool enabled)
{
    g_simple_action_set_enabled(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), action)), enabled);
}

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
    {"question|F1", "help"},
    {"<Control>o", "open"},
    {"<Control>s", "save"},
    {"<Control>q|<Control>w", "close"},
};

/* Keys come here first, or a focused button would keep the arrows and the space bar. They are left
 * to an entry that is being typed in, and to an open menu. */
static gboolean on_key(GtkWidget *widget, GVariant *arguments G_GNUC_UNUSED, void *data)
{
    const Key *key = data;
    GtkWidget *focus = gtk_root_get_focus(GTK_ROOT(widget));
    GtkWidget *popover = focus ? gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) : NULL;
    bool is_typing = GTK_IS_TEXT(focus) || (popover && gtk_widget_get_visible(popover));
    if (is_typing && !g_str_has_prefix(key->trigger, "<Control>"))
        return FALSE;
    g_action_group_activate_action(G_ACTION_GROUP(SHS_WINDOW(widget)->actions), key->action,
                                   key->target ? g_variant_new_string(key->target) : NULL);
    return TRUE;
}

void shs_window_add_keys(ShsWindow *self)
{
    GtkEventController *controller = gtk_shortcut_controller_new();
    gtk_event_controller_set_propagation_phase(controller, GTK_PHASE_CAPTURE);
    for (const Key *key = keys; key < keys + G_N_ELEMENTS(keys); key++)
        gtk_shortcut_controller_add_shortcut(
            GTK_SHORTCUT_CONTROLLER(controller),
            gtk_shortcut_new(gtk_shortcut_trigger_parse_string(key->trigger),
                             gtk_callback_action_new(on_key, (void *)key, NULL)));
    gtk_widget_add_controller(GTK_WIDGET(self), controller);
}
