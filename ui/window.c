#include "ui/caption_box.h"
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

static void show(ShsWindow *self)
{
    const ShsScreenContent *content = shs_explorer_content(self->explorer);
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++)
        shs_canvas_show(self->canvases[slot], content->scenes[slot]);
    show_colours(self);
    shs_caption_box_fill_words(self->caption_heading, self->caption, content->caption);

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
    const char *words = remedy && remedy->words ? remedy->words : message;
    if (remedy && shs_window_complain_in_settings(self, remedy))
        return;
    gtk_widget_set_visible(GTK_WIDGET(self->remedy_button), self->remedy != NULL);
    gtk_button_set_label(self->remedy_button, self->remedy ? remedy->label : "");
    gtk_label_set_text(self->banner_text, words);
    gtk_revealer_set_reveal_child(self->banner, TRUE);
}

ShsWindow *shs_window_new(ShsExplorer *explorer, ShsServer *server)
{
    ShsWindow *self = g_object_new(SHS_TYPE_WINDOW, NULL);
    self->explorer = g_object_ref(explorer);
    self->server = server;
    shs_window_add_pictures(self);
    shs_window_add_homes(self);
    shs_window_add_toolbar(self);
    shs_window_add_settings(self);
    shs_window_add_lessons(self);
    shs_window_add_side(self);
    shs_window_lead_class(self);
    g_signal_connect_object(explorer, "changed", G_CALLBACK(show), self, G_CONNECT_SWAPPED);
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
    g_clear_pointer(&self->controls, g_hash_table_unref);
    g_clear_pointer(&self->setting_rows, g_hash_table_unref);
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
    BIND(labs);
    BIND(lab_list);
    BIND(toolbar);
    BIND(switches);
    BIND(event_box);
    BIND(previous_event);
    BIND(event_number);
    BIND(edit_buttons);
    BIND(resets);
    BIND(settings_button);
    BIND(paned);
    BIND(picture_row);
    BIND(pictures);
    BIND(bottom);
    BIND(banner);
    BIND(banner_text);
    BIND(remedy_button);
    BIND(story);
    BIND(transport);
    BIND(step_buttons);
    BIND(play);
    BIND(slider);
    BIND(caption_heading);
    BIND(caption);
    BIND(offers);
    BIND(caption_home);
    BIND(unfold_button);
    BIND(page_row);
    BIND(side);
    BIND(side_words);
    BIND(card_box);
    BIND(card_home);
    BIND(numbers);
    BIND(numbers_home);
    BIND(settings);
    BIND(lesson_steps);
    BIND(card_number);
    BIND(next_card);
    BIND(link);
    BIND(export_menu);
    BIND(lesson_menu);
    BIND(scaler);
    BIND(pages);
    BIND(join_page);
    BIND(spinner);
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
