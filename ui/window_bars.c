/* The two bars under the toolbar: a welcome, and the settings that are not at their defaults. */
#include "ui/window_private.h"
#include "views/resets.h"

static void hide_welcome(ShsWindow *self)
{
    gtk_widget_set_visible(self->welcome, FALSE);
}

static GtkWidget *new_welcome(ShsWindow *self)
{
    GtkBox *bar = g_object_new(GTK_TYPE_BOX, "name", "welcome", "spacing", 10, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(bar), "welcome");
    gtk_box_append(bar, g_object_new(GTK_TYPE_LABEL, "label", SHS_WELCOME, "wrap", TRUE, "xalign",
                                     0.0, "hexpand", TRUE, NULL));
    GtkWidget *offer = g_object_new(GTK_TYPE_BUTTON, "name", "first-lesson", "label",
                                    SHS_WELCOME_OFFER, "valign", GTK_ALIGN_CENTER, NULL);
    gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(offer), "win.lesson::" SHS_FIRST_LESSON);
    gtk_widget_add_css_class(offer, "suggested-action");
    gtk_box_append(bar, offer);
    GtkWidget *close =
        g_object_new(GTK_TYPE_BUTTON, "name", "close-welcome", "icon-name", "window-close-symbolic",
                     "has-frame", FALSE, "valign", GTK_ALIGN_CENTER, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(close), GTK_ACCESSIBLE_PROPERTY_LABEL, "Close",
                                   -1);
    g_signal_connect_swapped(close, "clicked", G_CALLBACK(hide_welcome), self);
    gtk_box_append(bar, close);
    return GTK_WIDGET(bar);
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

static void show_bars(ShsWindow *self)
{
    const ShsScreen *screen = shs_explorer_screen(self->explorer);
    if (screen != &shs_screens[0] || shs_explorer_path(self->explorer))
        hide_welcome(self);
    if (shs_explorer_is_progressing(self->explorer))
        return;
    g_autoptr(GArray) resets = shs_resets_list(screen, shs_explorer_history(self->explorer));
    GtkBox *box = g_object_new(GTK_TYPE_BOX, "spacing", 6, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(box), "resets");
    gtk_box_append(box, gtk_label_new("Changed:"));
    for (guint n = 0; n < resets->len; n++)
        gtk_box_append(box, new_reset(self, &g_array_index(resets, ShsReset, n)));
    gtk_scrolled_window_set_child(GTK_SCROLLED_WINDOW(self->resets), GTK_WIDGET(box));
    gtk_widget_set_visible(self->resets, resets->len > 0);
}

void shs_window_add_bars(ShsWindow *self)
{
    GtkBox *column = GTK_BOX(gtk_widget_get_parent(self->toolbar));
    self->welcome = new_welcome(self);
    self->resets = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "name", "resets", "vscrollbar-policy",
                                GTK_POLICY_NEVER, NULL);
    gtk_box_insert_child_after(column, self->welcome, self->toolbar);
    gtk_box_insert_child_after(column, self->resets, self->toolbar);
    g_signal_connect_object(self->explorer, "changed", G_CALLBACK(show_bars), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->lesson_state, "changed", G_CALLBACK(hide_welcome), self,
                            G_CONNECT_SWAPPED);
    show_bars(self);
}
