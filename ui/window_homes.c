/* Keeps each control in the home that views/controls.h names for it. */
#include "ui/control.h"
#include "ui/table_list.h"
#include "ui/window_private.h"

GtkWidget *shs_window_new_button(const char *name)
{
    int index = shs_choices_find(&(ShsChoices)SHS_CHOICES(shs_buttons), name);
    g_autofree char *action = g_strconcat("win.", name, NULL);
    return index < 0 ? NULL
                     : g_object_new(GTK_TYPE_BUTTON, "name", name, "label",
                                    shs_buttons[index].label, "action-name", action, NULL);
}

static GtkWidget *new_control(ShsWindow *self, const char *name)
{
    if (g_str_equal(name, SHS_TABLE_CONTROL))
        return shs_control_with_label(shs_table_list_new(self->explorer), "Data");
    GtkWidget *button = shs_window_new_button(name);
    return button ? button : shs_control_new_labelled(self->explorer, name);
}

static GtkWidget *control_of(ShsWindow *self, const char *name)
{
    if (!g_hash_table_contains(self->controls, name))
        g_hash_table_insert(self->controls, (void *)name,
                            g_object_ref_sink(new_control(self, name)));
    return g_hash_table_lookup(self->controls, name);
}

/* Controls that stay are not taken out, so they keep the focus. */
static void fill(ShsWindow *self, ShsHome home, const char *const *names)
{
    GtkBox *box = self->homes[home];
    GtkWidget *last = NULL;
    for (; *names; names++) {
        GtkWidget *control = control_of(self, *names), *parent = gtk_widget_get_parent(control);
        if (parent && parent != GTK_WIDGET(box))
            gtk_box_remove(GTK_BOX(parent), control);
        if (parent != GTK_WIDGET(box))
            gtk_box_append(box, control);
        gtk_box_reorder_child_after(box, control, last);
        if (gtk_widget_has_css_class(control, "bare"))
            gtk_widget_set_visible(gtk_widget_get_first_child(control), home != SHS_HOME_TOOLBAR);
        last = control;
    }
    while (gtk_widget_get_last_child(GTK_WIDGET(box)) != last)
        gtk_box_remove(box, gtk_widget_get_last_child(GTK_WIDGET(box)));
    gtk_widget_set_visible(GTK_WIDGET(box), last != NULL);
}

static void show_homes(ShsWindow *self)
{
    ShsArrangement arrangement =
        shs_arrangement(shs_explorer_screen(self->explorer), shs_explorer_history(self->explorer),
                        shs_explorer_content(self->explorer),
                        shs_controller_goal(shs_explorer_controller(self->explorer)));
    for (int home = 0; home < SHS_HOME_COUNT; home++)
        fill(self, home, arrangement.names[home]);
    shs_window_show_corners(self);
}

void shs_window_add_homes(ShsWindow *self)
{
    self->controls = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_object_unref);
    self->homes[SHS_HOME_TOOLBAR] = self->switches;
    self->homes[SHS_HOME_CAPTION] = self->caption_home;
    self->homes[SHS_HOME_NUMBERS] = self->numbers_home;
    self->homes[SHS_HOME_CARD] = self->card_home;
    g_signal_connect_object(self->explorer, "changed", G_CALLBACK(show_homes), self,
                            G_CONNECT_SWAPPED);
    show_homes(self);
}
