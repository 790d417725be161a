#include "io/events/event_open.h"
#include "ui/caption_box.h"
#include "ui/control.h"
#include "ui/table_list.h"
#include "ui/window_private.h"

G_DEFINE_FINAL_TYPE(ShsWindow, shs_window, ADW_TYPE_WINDOW)

/* The widgets take the pictures' paper, and the colour of the shower that is on. */
static void show_colours(ShsWindow *self)
{
    const ShsInkColour *accent =
        &shs_ink_colours[shs_explorer_content(self->explorer)->scenes[SHS_LEFT]->accent];
    ShsTheme theme = shs_current_theme();
    GString *rules = g_string_new(NULL);
    g_string_printf(rules,
                    "@define-color accent_bg_color #%06x;"
                    "@define-color accent_color #%06x;"
                    "@define-color paper_color #%06x;"
                    "@define-color ink_color #%06x;",
                    accent->rgb[SHS_THEME_LIGHT], accent->rgb[theme],
                    shs_ink_colours[SHS_INK_PAPER].rgb[theme],
                    shs_ink_colours[SHS_INK_TEXT].rgb[theme]);
    for (const ShsInkColour *ink = shs_ink_colours; ink < shs_ink_colours + SHS_INK_COUNT; ink++)
        g_string_append_printf(rules, ".verdict.%s {color: #%06x;}", ink->name, ink->rgb[theme]);
    g_autofree char *css = g_string_free(rules, FALSE);
    if (g_strcmp0(css, self->colours_css) == 0)
        return;
    gtk_css_provider_load_from_data(self->colours, css, -1);
    g_free(self->colours_css);
    self->colours_css = g_steal_pointer(&css);
}

static void show_transport(ShsWindow *self)
{
    int step = (int)shs_explorer_options(self->explorer)->step;
    int last = shs_screen_last_step(shs_explorer_screen(self->explorer),
                                    shs_explorer_history(self->explorer));
    bool is_playing = shs_controller_is_playing(shs_explorer_controller(self->explorer));
    self->is_showing = true;
    gtk_range_set_range(self->slider, 0, MAX(last, 1));
    gtk_range_set_value(self->slider, step);
    self->is_showing = false;
    gtk_widget_set_sensitive(GTK_WIDGET(self->slider), last > 0);
    gtk_button_set_icon_name(self->play, is_playing ? "media-playback-pause-symbolic"
                                                    : "media-playback-start-symbolic");
}

/* A clicker's two stay on, since a lesson takes them. */
static void show_actions(ShsWindow *self)
{
    const ShsController *controller = shs_explorer_controller(self->explorer);
    g_autofree const char **actions = shs_controller_actions();
    for (const char **action = actions; *action; action++)
        if (!g_str_equal(*action, "back") && !g_str_equal(*action, "forward"))
            shs_window_enable(self, *action, shs_controller_offers(controller, *action));
    gtk_widget_set_visible(self->edit_buttons, shs_controller_offers(controller, "undo") ||
                                                   shs_controller_offers(controller, "redo"));
}

/* The buttons stay as they are while their actions do, so that one can be pressed again and again.
 */
static void show_offers(ShsWindow *self)
{
    const ShsChoice *offer = shs_explorer_content(self->explorer)->offers;
    for (GtkWidget *button = gtk_widget_get_first_child(GTK_WIDGET(self->offers)); button;
         button = gtk_widget_get_next_sibling(button)) {
        gtk_widget_set_visible(button, offer->name != NULL);
        if (!offer->name)
            continue;
        if (!g_str_equal(gtk_widget_get_name(button), offer->name)) {
            g_autofree char *action = g_strconcat("win.", offer->name, NULL);
            g_object_set(button, "name", offer->name, "action-name", action, NULL);
        }
        gtk_button_set_label(GTK_BUTTON(button), offer++->label);
    }
}

static GtkWidget *new_screen_control(ShsWindow *self, const char *name)
{
    if (g_str_equal(name, SHS_TABLE_CONTROL))
        return shs_table_list_new(self->explorer);
    int button = shs_choices_find(&(ShsChoices)SHS_CHOICES(shs_buttons), name);
    if (button < 0)
        return shs_control_new_labelled(self->explorer, name);
    g_autofree char *action = g_strconcat("win.", name, NULL);
    return g_object_new(GTK_TYPE_BUTTON, "name", name, "label", shs_buttons[button].label,
                        "action-name", action, NULL);
}

static void show_screen(ShsWindow *self)
{
    const ShsScreen *screen = shs_explorer_screen(self->explorer);
    g_simple_action_set_state(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), "screen")),
        g_variant_new_string(screen->choice.name));
    bool has_settings = shs_subjects[screen->subject].toolbar[0] != NULL;
    gtk_widget_set_visible(self->more_button, shs_subjects[screen->subject].has_more_settings);
    gtk_widget_set_visible(self->toolbar, has_settings && !self->enlarged);
    gtk_widget_set_visible(self->transport, screen->subject == SHS_SUBJECT_EVENT);
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->event_box)),
                           screen->subject == SHS_SUBJECT_EVENT);
    gtk_widget_set_margin_top(GTK_WIDGET(self->toasts), has_settings ? 0 : 8);
}

static void show_controls(ShsWindow *self)
{
    const ShsScreenContent *content = shs_explorer_content(self->explorer);
    GtkWidget *control = gtk_widget_get_first_child(GTK_WIDGET(self->controls));
    for (const char *const *name = shs_strip_controls; *name; name++) {
        gtk_widget_set_visible(control, g_strv_contains(content->controls, *name));
        control = gtk_widget_get_next_sibling(control);
    }
    gtk_widget_set_visible(GTK_WIDGET(self->caption_control),
                           g_strv_contains(content->controls, "details"));
}

/* An event from a file has no process or energy to choose. */
static void show_toolbar(ShsWindow *self)
{
    const char *const *wanted = shs_subjects[shs_explorer_screen(self->explorer)->subject].toolbar;
    bool is_generated = !shs_explorer_history(self->explorer)->source;
    GtkWidget *control = gtk_widget_get_first_child(GTK_WIDGET(self->settings));
    for (const char *const *name = shs_toolbar_settings; control; name++) {
        bool is_fixed = !is_generated && shs_event_is_decided_by_file(
                                             shs_parameters_find(&shs_settings_table, *name));
        gtk_widget_set_visible(control, g_strv_contains(wanted, *name) && !is_fixed);
        control = gtk_widget_get_next_sibling(control);
    }
}

static void show_caption(ShsWindow *self)
{
    const ShsCard *card = shs_lesson_state_card(self->lesson_state);
    shs_caption_box_fill(self->caption, shs_explorer_content(self->explorer)->caption,
                         card && card->hides_tables ? SHS_ROWS_NONE : SHS_ROWS_NUMBERS);
}

static void show(ShsWindow *self)
{
    const ShsScreenContent *content = shs_explorer_content(self->explorer);
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++)
        shs_canvas_show(self->canvases[slot], content->scenes[slot]);
    show_caption(self);
    show_colours(self);
    show_toolbar(self);
    show_transport(self);
    show_actions(self);
    show_screen(self);
    show_controls(self);
    show_offers(self);
    gtk_widget_set_visible(GTK_WIDGET(self->outlook), content->outlook != NULL);
    gtk_label_set_text(self->outlook, content->outlook ? content->outlook : "");

    const char *path = shs_explorer_path(self->explorer);
    g_autofree char *file_name = path ? g_filename_display_basename(path) : NULL;
    adw_window_title_set_subtitle(self->heading, file_name ? file_name : "");
    if (!shs_explorer_is_progressing(self->explorer))
        gtk_revealer_set_reveal_child(self->banner, FALSE);
}

static void on_failed(ShsWindow *self, const char *message)
{
    const ShsRemedy *remedy = shs_explorer_remedy(self->explorer);
    g_free(self->remedy);
    self->remedy = remedy ? g_strdup(remedy->change) : NULL;
    gtk_widget_set_visible(GTK_WIDGET(self->remedy_button), remedy != NULL);
    gtk_button_set_label(self->remedy_button, remedy ? remedy->label : "");
    gtk_popover_popdown(self->more); /* it would cover the message */
    gtk_label_set_text(self->banner_text, message);
    gtk_revealer_set_reveal_child(self->banner, TRUE);
}

static void on_slid(ShsWindow *self)
{
    if (!self->is_showing)
        shs_explorer_set_number(self->explorer, "step", round(gtk_range_get_value(self->slider)));
}

static void add_controls(ShsWindow *self)
{
    for (const char *const *name = shs_toolbar_settings; *name; name++) {
        if (g_str_equal(*name, "event"))
            gtk_box_insert_child_after(self->event_box, shs_control_new(self->explorer, *name),
                                       gtk_widget_get_first_child(GTK_WIDGET(self->event_box)));
        else
            gtk_box_append(self->settings, shs_control_new_labelled(self->explorer, *name));
    }
    for (const char *const *name = shs_strip_controls; *name; name++)
        gtk_box_append(self->controls, new_screen_control(self, *name));
    gtk_box_append(self->caption_control, shs_control_new(self->explorer, "details"));
    for (int n = 0; n < SHS_MOST_OFFERS; n++)
        gtk_box_append(self->offers, gtk_button_new());
    gtk_box_append(GTK_BOX(gtk_widget_get_parent(GTK_WIDGET(self->outlook))),
                   shs_control_new_grid(self->explorer));
}

static void add_tabs(ShsWindow *self)
{
    GtkWidget *lessons = gtk_widget_get_last_child(GTK_WIDGET(self->tabs));
    for (const ShsScreen *screen = shs_screens; screen < shs_screens + SHS_SCREEN_COUNT; screen++) {
        GtkWidget *tab = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "name", screen->choice.name, "label",
                                      screen->choice.label, "has-frame", FALSE, NULL);
        gtk_actionable_set_action_target(GTK_ACTIONABLE(tab), "s", screen->choice.name);
        gtk_actionable_set_action_name(GTK_ACTIONABLE(tab), "win.screen");
        gtk_box_insert_child_after(self->tabs, tab, gtk_widget_get_prev_sibling(lessons));
    }
}

ShsWindow *shs_window_new(ShsExplorer *explorer, ShsServer *server)
{
    ShsWindow *self = g_object_new(SHS_TYPE_WINDOW, NULL);
    self->explorer = g_object_ref(explorer);
    self->server = server;
    add_controls(self);
    shs_window_add_pictures(self);
    add_tabs(self);
    shs_window_add_lessons(self);
    shs_window_add_bars(self);
    shs_window_lead_class(self);
    g_signal_connect_object(explorer, "changed", G_CALLBACK(show), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->lesson_state, "changed", G_CALLBACK(show_caption), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(explorer, "failed", G_CALLBACK(on_failed), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                            G_CALLBACK(show_colours), self, G_CONNECT_SWAPPED);
    show(self);
    return self;
}

ShsLessonState *shs_window_lesson_state(ShsWindow *self)
{
    return self->lesson_state;
}

static void shs_window_dispose(GObject *object)
{
    ShsWindow *self = SHS_WINDOW(object);
    if (self->explorer) {
        g_signal_handlers_disconnect_by_data(self->explorer, self);
        gtk_style_context_remove_provider_for_display(gdk_display_get_default(),
                                                      GTK_STYLE_PROVIDER(self->colours));
    }
    g_clear_object(&self->lesson_state);
    g_clear_object(&self->explorer);
    g_clear_object(&self->actions);
    g_clear_object(&self->chooser);
    g_clear_object(&self->colours);
    g_clear_pointer(&self->colours_css, g_free);
    g_clear_pointer(&self->remedy, g_free);
    g_clear_pointer(&self->server, shs_server_stop);
    G_OBJECT_CLASS(shs_window_parent_class)->dispose(object);
}

#define BIND(child) gtk_widget_class_bind_template_child(widget_class, ShsWindow, child)

static void shs_window_class_init(ShsWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = shs_window_dispose;
    g_type_ensure(SHS_TYPE_SCALER);
    g_type_ensure(SHS_TYPE_JOIN_PAGE);
    gtk_widget_class_set_template_from_resource(widget_class, SHS_RESOURCES "window.ui");
    BIND(heading);
    BIND(toasts);
    BIND(tabs);
    BIND(settings);
    BIND(event_box);
    BIND(controls);
    BIND(caption);
    BIND(caption_control);
    BIND(bottom);
    BIND(toolbar);
    BIND(transport);
    BIND(more);
    BIND(more_button);
    BIND(banner);
    BIND(banner_text);
    BIND(remedy_button);
    BIND(edit_buttons);
    BIND(offers);
    BIND(outlook);
    BIND(pictures);
    BIND(paned);
    BIND(play);
    BIND(slider);
    BIND(link);
    BIND(export_menu);
    BIND(lesson_menu);
    BIND(scaler);
    BIND(pages);
    BIND(join_page);
    BIND(page_row);
    BIND(picture_row);
    BIND(side);
    BIND(lesson_steps);
    BIND(spinner);
    BIND(side_words);
    BIND(card_number);
    BIND(next_card);
    gtk_widget_class_bind_template_callback(widget_class, on_slid);
    gtk_widget_class_bind_template_callback(widget_class, shs_window_show_link);
    gtk_widget_class_bind_template_callback(widget_class, shs_window_fill_export_menu);
}

static void shs_window_init(ShsWindow *self)
{
    shs_window_add_actions(self);
    gtk_widget_init_template(GTK_WIDGET(self));
    shs_window_add_keys(self);
    shs_window_accept_drops(self);
    self->colours = gtk_css_provider_new();
    gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                               GTK_STYLE_PROVIDER(self->colours),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}
