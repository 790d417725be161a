/* The tabs, the toolbar, and the buttons beside the caption. window_homes.c has the controls. */
#include "ui/window_private.h"
#include "views/resets.h"

enum { QUESTION_LETTERS = 34 };

static GtkWidget *new_tab(const ShsScreen *screen)
{
    GtkWidget *tab = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "name", screen->choice.name, "label",
                                  screen->choice.label, "has-frame", FALSE, NULL);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(tab), "s", screen->choice.name);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(tab), "win.screen");
    return tab;
}

/* A lab has no tab, and its entry in the menu says what it asks. */
static void add_lab(ShsWindow *self, const ShsScreen *screen)
{
    GtkWidget *entry = new_tab(screen);
    g_autofree char *markup = g_markup_printf_escaped(
        "%s\n<span size='small' alpha='75%%'>%s</span>", screen->choice.label, screen->question);
    gtk_button_set_child(GTK_BUTTON(entry),
                         g_object_new(GTK_TYPE_LABEL, "label", markup, "use-markup", TRUE, "xalign",
                                      0.0, "wrap", TRUE, "max-width-chars", QUESTION_LETTERS,
                                      NULL));
    g_signal_connect_swapped(entry, "clicked", G_CALLBACK(gtk_menu_button_popdown), self->labs);
    gtk_box_append(self->lab_list, entry);
}

static void show_screen(ShsWindow *self)
{
    const ShsScreen *screen = shs_explorer_screen(self->explorer);
    g_simple_action_set_state(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), "screen")),
        g_variant_new_string(screen->choice.name));
    (screen->question ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(self->labs,
                                                                                "current");
    gtk_widget_set_visible(self->transport, screen->subject == SHS_SUBJECT_EVENT);
    gtk_widget_set_visible(self->event_box, screen->subject == SHS_SUBJECT_EVENT);
}

/* The first screen keeps back all but Play and the next step. Play takes the room of the buttons
 * before it, so that the next step's button never moves. */
static void show_step_buttons(ShsWindow *self, bool has_begun)
{
    GtkWidget *play = GTK_WIDGET(self->play), *next = gtk_widget_get_next_sibling(play);
    int width;
    gtk_widget_measure(next, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL, NULL);
    for (GtkWidget *button = gtk_widget_get_first_child(self->step_buttons); button;
         button = gtk_widget_get_next_sibling(button))
        gtk_widget_set_visible(button, has_begun || button == play || button == next);
    gtk_widget_set_visible(GTK_WIDGET(self->slider), has_begun);
    gtk_widget_set_size_request(play, has_begun ? -1 : 3 * width, -1);
    gtk_widget_set_margin_end(self->step_buttons, has_begun ? 0 : width);
    if (has_begun)
        gtk_button_set_icon_name(self->play,
                                 shs_controller_is_playing(shs_explorer_controller(self->explorer))
                                     ? "media-playback-pause-symbolic"
                                     : "media-playback-start-symbolic");
    else
        gtk_button_set_label(self->play, "▶  Play");
}

static void show_slider(ShsWindow *self)
{
    int last = shs_screen_last_step(shs_explorer_screen(self->explorer),
                                    shs_explorer_history(self->explorer));
    self->is_showing = true;
    gtk_range_set_range(self->slider, 0, MAX(last, 1));
    gtk_range_set_value(self->slider, (double)shs_explorer_options(self->explorer)->step);
    self->is_showing = false;
    gtk_widget_set_sensitive(GTK_WIDGET(self->slider), last > 0);
}

static void on_slid(ShsWindow *self)
{
    if (!self->is_showing)
        shs_explorer_set_number(self->explorer, "step", round(gtk_range_get_value(self->slider)));
}

/* A clicker's two actions stay on, since a lesson takes them. */
static void show_actions(ShsWindow *self)
{
    const ShsController *controller = shs_explorer_controller(self->explorer);
    g_autofree const char **actions = shs_controller_actions();
    for (const char **action = actions; *action; action++)
        if (!g_str_equal(*action, "back") && !g_str_equal(*action, "forward"))
            shs_window_enable(self, *action, shs_controller_offers(controller, *action));
    gtk_widget_set_visible(self->edit_buttons, shs_controller_offers(controller, "undo") ||
                                                   shs_controller_offers(controller, "redo"));
    int64_t event = shs_explorer_history(self->explorer)->settings.event;
    g_autofree char *number = g_strdup_printf("No. %" G_GINT64_FORMAT, event);
    gtk_label_set_text(self->event_number, number);
    gtk_widget_set_visible(GTK_WIDGET(self->event_number), event > 0);
    gtk_widget_set_visible(self->previous_event, event > 0);
}

/* The buttons stay while their actions do, so that one can be pressed again and again. */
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

static void on_reset(ShsWindow *self, GtkWidget *button)
{
    g_autofree char *change = g_strdup(g_object_get_data(G_OBJECT(button), "change"));
    shs_explorer_change(self->explorer, change);
}

static GtkWidget *new_reset(ShsWindow *self, const ShsReset *reset)
{
    g_autofree char *label = g_strconcat(reset->label, "  ✕", NULL);
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "name", "reset", "label", label,
                                     "tooltip-text", "Back to the default", NULL);
    g_object_set_data_full(G_OBJECT(button), "change", g_strdup(reset->change), g_free);
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_reset), self);
    return button;
}

/* The settings that are not at their defaults. */
static void show_resets(ShsWindow *self)
{
    g_autoptr(GArray) resets =
        shs_resets_list(shs_explorer_screen(self->explorer), shs_explorer_history(self->explorer));
    GtkBox *box = g_object_new(GTK_TYPE_BOX, "spacing", 6, "valign", GTK_ALIGN_CENTER, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(box), "resets");
    for (guint n = 0; n < resets->len; n++)
        gtk_box_append(box, new_reset(self, &g_array_index(resets, ShsReset, n)));
    gtk_scrolled_window_set_child(self->resets, GTK_WIDGET(box));
}

static void show_toolbar(ShsWindow *self)
{
    show_screen(self);
    show_step_buttons(self, shs_controller_has_begun(shs_explorer_controller(self->explorer)));
    show_slider(self);
    show_actions(self);
    show_offers(self);
    if (!shs_explorer_is_progressing(self->explorer))
        show_resets(self);
}

void shs_window_add_toolbar(ShsWindow *self)
{
    for (const ShsScreen *screen = shs_screens; screen < shs_screens + SHS_SCREEN_COUNT; screen++)
        if (screen->question)
            add_lab(self, screen);
        else
            gtk_box_insert_child_after(self->tabs, new_tab(screen),
                                       gtk_widget_get_prev_sibling(self->labs));
    for (int n = 0; n < SHS_MOST_OFFERS; n++)
        gtk_box_append(self->offers, gtk_button_new());
    g_signal_connect_swapped(self->slider, "value-changed", G_CALLBACK(on_slid), self);
    g_signal_connect_object(self->explorer, "changed", G_CALLBACK(show_toolbar), self,
                            G_CONNECT_SWAPPED);
    show_toolbar(self);
}
