/* The window's named actions, "win.NAME". */
#include "hepdata/records.h"
#include "ui/caption_box.h"
#include "ui/window_private.h"

/* An action that is the window's own, or does more here than the controller does. */
typedef struct {
    const char *name;
    void (*run)(ShsWindow *self, const char *target);
    bool has_target;
    void (*tell)(ShsExplorer *explorer); /* in place of `run` */
    int right, down, closer;             /* or else these move the first picture's camera */
} WindowAction;

#define ACTION(function) static void function(ShsWindow *self, const char *target G_GNUC_UNUSED)

ACTION(random_event)
{
    shs_explorer_set_number(self->explorer, "event", g_random_int_range(0, SHS_RANDOM_EVENTS));
}

/* In a lesson a clicker turns the cards. */
static void click_by(ShsWindow *self, int by)
{
    if (shs_window_close_join_page(self))
        return;
    if (shs_lesson_state_lesson(self->lesson_state))
        shs_lesson_state_turn(self->lesson_state, by);
    else
        shs_explorer_act(self->explorer, by > 0 ? "forward" : "back");
}

ACTION(forward)
{
    click_by(self, 1);
}

ACTION(back)
{
    click_by(self, -1);
}

ACTION(close_lesson)
{
    shs_lesson_state_close(self->lesson_state);
}

ACTION(blank)
{
    if (gtk_widget_has_css_class(GTK_WIDGET(self), "blank"))
        gtk_widget_remove_css_class(GTK_WIDGET(self), "blank");
    else
        gtk_widget_add_css_class(GTK_WIDGET(self), "blank");
}

/* It undoes one thing at a time. */
ACTION(dismiss)
{
    bool has_more = shs_explorer_options(self->explorer)->select != SHS_NOTHING ||
                    shs_explorer_options(self->explorer)->hand.place != SHS_HAND_EMPTY ||
                    gtk_revealer_get_reveal_child(self->banner);
    if (gtk_widget_has_css_class(GTK_WIDGET(self), "blank"))
        blank(self, NULL);
    else if (shs_window_close_join_page(self) || shs_window_shrink(self))
        return;
    else if (has_more)
        shs_explorer_act(self->explorer, "dismiss");
    else if (!shs_window_close_settings(self))
        g_action_group_change_action_state(G_ACTION_GROUP(self->actions), "present",
                                           g_variant_new_boolean(FALSE));
}

/* Takes the text. */
static void show_reading(ShsWindow *self, const char *title, ShsCaption *text)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(SHS_RESOURCES "reading.ui");
    GtkWindow *dialog = GTK_WINDOW(gtk_builder_get_object(builder, "dialog"));
    shs_caption_box_fill(GTK_BOX(gtk_builder_get_object(builder, "text")), text);
    shs_caption_free(text);
    gtk_window_set_title(dialog, title);
    gtk_window_set_transient_for(dialog, GTK_WINDOW(self));
    gtk_window_present(dialog);
}

ACTION(help)
{
    show_reading(self, "Help and Keys", shs_caption_new_help());
}

ACTION(glossary)
{
    show_reading(self, "Glossary", shs_lesson_state_glossary(self->lesson_state));
}

static bool download(void *order G_GNUC_UNUSED, GError **error)
{
    return shs_records_download(error);
}

static void show_download(ShsWindow *self, void *order G_GNUC_UNUSED)
{
    shs_explorer_add_lep_data(self->explorer);
}

ACTION(get_lep_data)
{
    static const ShsWindowTask task = {download, show_download, g_free};
    if (!shs_window_is_busy(self))
        shs_window_run_task(self, &task, NULL);
}

ACTION(take_remedy)
{
    g_autofree char *change = g_steal_pointer(&self->remedy);
    if (change)
        shs_explorer_change(self->explorer, change);
}

ACTION(close_window)
{
    gtk_window_close(GTK_WINDOW(self));
}

static const WindowAction actions[] = {
    {"random-event", random_event},
    {"start", .tell = shs_explorer_start},
    {"stop", .tell = shs_explorer_stop},
    {"continue", .tell = shs_explorer_continue},
    {"numbers", shs_window_save_numbers},
    {"data", shs_window_open_data},
    {"lep", get_lep_data},
    {"dismiss", dismiss},
    {"remedy", take_remedy},
    {"turn-left", .right = -1},
    {"turn-right", .right = 1},
    {"turn-up", .down = -1},
    {"turn-down", .down = 1},
    {"zoom-in", .closer = 1},
    {"zoom-out", .closer = -1},
    {"reset-cameras", .tell = shs_explorer_reset_cameras},
    {"open", shs_window_open},
    {"save", shs_window_save},
    {"export", shs_window_export, .has_target = true},
    {"export-lesson", shs_window_export_lesson},
    {"lesson", shs_window_start_lesson, .has_target = true},
    {"open-lesson", shs_window_open_lesson},
    {"close-lesson", close_lesson},
    {"forward", forward},
    {"back", back},
    {"settings", shs_window_toggle_settings},
    {"unfold", shs_window_toggle_numbers},
    {"enlarge", shs_window_enlarge},
    {"blank", blank},
    {"copy-link", shs_window_copy_link},
    {"join", shs_window_show_join_page},
    {"share", shs_window_share, .has_target = true},
    {"poll", shs_window_act_on_poll, .has_target = true},
    {"glossary", glossary},
    {"help", help},
    {"close", close_window},
};

static const WindowAction *own_action(const char *name)
{
    for (const WindowAction *row = actions; row < actions + G_N_ELEMENTS(actions); row++)
        if (g_str_equal(row->name, name))
            return row;
    return NULL;
}

static void on_activate(GSimpleAction *action, GVariant *target, void *data)
{
    ShsWindow *self = data;
    const char *name = g_action_get_name(G_ACTION(action));
    const WindowAction *row = own_action(name);
    if (!row)
        shs_explorer_act(self->explorer, name);
    else if (row->tell)
        row->tell(self->explorer);
    else if (row->run)
        row->run(self, target ? g_variant_get_string(target, NULL) : NULL);
    else
        shs_canvas_nudge(self->canvases[SHS_LEFT], row->right, row->down, row->closer);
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
    g_autofree char *name = g_strconcat("screen-", g_variant_get_string(state, NULL), NULL);
    shs_explorer_act(((ShsWindow *)self)->explorer, name);
}

static void on_present(GSimpleAction *action, GVariant *state, void *self)
{
    shs_scaler_set_on(((ShsWindow *)self)->scaler, g_variant_get_boolean(state));
    if (g_variant_get_boolean(state))
        gtk_window_fullscreen(self);
    else
        gtk_window_unfullscreen(self);
    g_simple_action_set_state(action, state);
}

void shs_window_add_actions(ShsWindow *self)
{
    self->actions = g_simple_action_group_new();
    GActionMap *map = G_ACTION_MAP(self->actions);
    g_autofree const char **names = shs_controller_actions();
    for (const char **name = names; *name; name++)
        g_action_map_add_action_entries(map, &(GActionEntry){*name, on_activate}, 1, self);
    for (const WindowAction *row = actions; row < actions + G_N_ELEMENTS(actions); row++)
        g_action_map_add_action_entries(
            map, &(GActionEntry){row->name, on_activate, row->has_target ? "s" : NULL}, 1, self);
    static const GActionEntry with_state[] = {{"theme", NULL, "s", "'system'", on_theme},
                                              {"screen", NULL, "s", "''", on_screen},
                                              {"present", NULL, NULL, "false", on_present}};
    g_action_map_add_action_entries(map, with_state, G_N_ELEMENTS(with_state), self);
    gtk_widget_insert_action_group(GTK_WIDGET(self), "win", G_ACTION_GROUP(self->actions));
}
