/* The window's named actions, "win.NAME". */
#include "ui/caption_box.h"
#include "ui/window_private.h"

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

/* A clicker turns a lesson's cards, or steps on into the next event. */
static void click_by(ShsWindow *self, int by)
{
    bool is_at_end = shs_explorer_screen(self->explorer)->subject == SHS_SUBJECT_EVENT &&
                     shs_explorer_options(self->explorer)->step ==
                         shs_history_branchings(shs_explorer_history(self->explorer));
    if (shs_window_close_join_page(self))
        return;
    if (shs_lesson_state_lesson(self->lesson_state)) {
        shs_lesson_state_turn(self->lesson_state, by);
    } else if (is_at_end && by > 0) {
        int64_t event = settings_of(self)->event;
        next_event(self, NULL);
        if (settings_of(self)->event != event) /* a file may have no more */
            first_step(self, NULL);
    } else {
        move_by(self, by);
    }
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
                    gtk_revealer_get_reveal_child(self->banner);
    if (gtk_widget_has_css_class(GTK_WIDGET(self), "blank"))
        blank(self, NULL);
    else if (shs_window_close_join_page(self))
        return;
    else if (has_more)
        shs_explorer_set_number(self->explorer, "select", SHS_NOTHING);
    else
        g_action_group_change_action_state(G_ACTION_GROUP(self->actions), "present",
                                           g_variant_new_boolean(FALSE));
}

/* The target is left, right, up, down, in or out. The keys move the first picture. */
ACTION(move_camera)
{
    int right = g_str_equal(target, "right") - g_str_equal(target, "left");
    int down = g_str_equal(target, "down") - g_str_equal(target, "up");
    int closer = g_str_equal(target, "in") - g_str_equal(target, "out");
    shs_canvas_nudge(self->canvases[SHS_LEFT], right, down, closer);
}

/* Takes the text. */
static void show_reading(ShsWindow *self, const char *title, ShsCaption *text)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(SHS_RESOURCES "reading.ui");
    GtkWindow *dialog = GTK_WINDOW(gtk_builder_get_object(builder, "dialog"));
    shs_caption_box_fill(GTK_BOX(gtk_builder_get_object(builder, "text")), text, SHS_ROWS_PROSE);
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
    {"export-lesson", shs_window_export_lesson},
    {"lesson", shs_window_start_lesson, .has_target = true},
    {"open-lesson", shs_window_open_lesson},
    {"close-lesson", close_lesson},
    {"forward", forward},
    {"back", back},
    {"blank", blank},
    {"copy-link", shs_window_copy_link},
    {"join", shs_window_show_join_page},
    {"share", shs_window_share, .has_target = true},
    {"glossary", glossary},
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

static void on_present(GSimpleAction *action, GVariant *state, void *self)
{
    shs_scaler_set_on(SHS_WINDOW(self)->scaler, g_variant_get_boolean(state));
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
    for (const ShsAction *row = actions; row < actions + G_N_ELEMENTS(actions); row++)
        g_action_map_add_action_entries(
            map, &(GActionEntry){row->name, on_activate, row->has_target ? "s" : NULL}, 1, self);
    static const GActionEntry with_state[] = {{"theme", NULL, "s", "'system'", on_theme},
                                              {"screen", NULL, "s", "''", on_screen},
                                              {"present", NULL, NULL, "false", on_present}};
    g_action_map_add_action_entries(map, with_state, G_N_ELEMENTS(with_state), self);
    gtk_widget_insert_action_group(GTK_WIDGET(self), "win", G_ACTION_GROUP(self->actions));
}
