/* The panel of settings, in groups. What a change did, or why it was refused, stands under its
 * field. */
#include "hand/gestures.h"
#include "ui/control.h"
#include "ui/window_private.h"

enum { FIELD_WIDTH = 124, HELP_LETTERS = 20 };

static GtkWidget *new_text(const char *name, const char *text, const char *style)
{
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "name", name, "label", text, "xalign", 0.0, "wrap", TRUE,
                     "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", HELP_LETTERS, NULL);
    if (style)
        gtk_widget_add_css_class(label, style);
    return label;
}

static GtkWidget *new_row(ShsWindow *self, const char *name)
{
    GtkWidget *button = shs_window_new_button(name);
    if (button)
        gtk_widget_set_halign(button, GTK_ALIGN_END);
    GtkBox *row = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 2));
    gtk_widget_add_css_class(GTK_WIDGET(row), "setting-row");
    gtk_box_append(row, button ? button : shs_control_new_labelled(self->explorer, name));
    if (button)
        return GTK_WIDGET(row);
    GtkWidget *field = gtk_widget_get_last_child(gtk_widget_get_first_child(GTK_WIDGET(row)));
    gtk_widget_set_has_tooltip(field, FALSE);
    gtk_widget_set_size_request(field, GTK_IS_SWITCH(field) ? -1 : FIELD_WIDTH, -1);
    gtk_box_append(row,
                   new_text("help", shs_parameters_find(&shs_settings_table, name)->help, "help"));
    return GTK_WIDGET(row);
}

/* Puts a widget under a row, in place of the one that is under any row. Both may be NULL. */
static void remark(ShsWindow *self, GtkWidget *row, GtkWidget *widget)
{
    if (self->remark)
        gtk_box_remove(GTK_BOX(gtk_widget_get_parent(self->remark)), self->remark);
    self->remark = widget;
    if (widget)
        gtk_box_append(GTK_BOX(row), widget);
}

/* The row of the first setting that the event's last switch has changed, or NULL. */
static GtkWidget *switched_row(ShsWindow *self)
{
    const ShsHistory *history = shs_explorer_history(self->explorer);
    ShsSettings former = shs_gestures_former_future(history);
    for (const ShsSettingGroup *group = shs_setting_groups; group->title; group++)
        for (const char *const *name = group->names; *name; name++) {
            const ShsParameter *row = shs_parameters_find(&shs_settings_table, *name);
            if (row && !shs_parameter_equal(row, &former, shs_history_future_settings(history)))
                return g_hash_table_lookup(self->setting_rows, *name);
        }
    return NULL;
}

static void show_settings(ShsWindow *self)
{
    GtkWidget *box = gtk_widget_get_first_child(GTK_WIDGET(self->settings));
    bool has_any = false;
    for (const ShsSettingGroup *group = shs_setting_groups; group->title; group++) {
        bool has_rows = false;
        for (const char *const *name = group->names; *name; name++) {
            bool shows = shs_settings_panel_shows(shs_explorer_screen(self->explorer),
                                                  shs_explorer_history(self->explorer), *name);
            gtk_widget_set_visible(g_hash_table_lookup(self->setting_rows, *name), shows);
            has_rows |= shows;
        }
        gtk_widget_set_visible(box, has_rows);
        box = gtk_widget_get_next_sibling(box);
        has_any |= has_rows;
    }
    gtk_widget_set_visible(self->settings_button, has_any);
    if (shs_explorer_is_progressing(self->explorer))
        return;
    const char *outlook = shs_explorer_content(self->explorer)->outlook;
    GtkWidget *row = outlook ? switched_row(self) : NULL;
    remark(self, row, row ? new_text("outlook", outlook, "outcome") : NULL);
}

bool shs_window_complain_in_settings(ShsWindow *self, const ShsRemedy *remedy)
{
    GtkWidget *row = remedy->field ? g_hash_table_lookup(self->setting_rows, remedy->field) : NULL;
    if (!row || !gtk_widget_get_mapped(row))
        return false;
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 6));
    gtk_widget_add_css_class(GTK_WIDGET(box), "complaint");
    gtk_box_append(box, new_text("complaint", remedy->words, NULL));
    if (remedy->change)
        gtk_box_append(box,
                       g_object_new(GTK_TYPE_BUTTON, "name", "remedy", "label", remedy->label,
                                    "action-name", "win.remedy", "halign", GTK_ALIGN_START, NULL));
    remark(self, row, GTK_WIDGET(box));
    return true;
}

void shs_window_add_settings(ShsWindow *self)
{
    self->setting_rows = g_hash_table_new(g_str_hash, g_str_equal);
    for (const ShsSettingGroup *group = shs_setting_groups; group->title; group++) {
        GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
        gtk_box_append(box, new_text("group-title", group->title, "group-title"));
        for (const char *const *name = group->names; *name; name++) {
            GtkWidget *row = new_row(self, *name);
            g_hash_table_insert(self->setting_rows, (void *)*name, row);
            gtk_box_append(box, row);
        }
        gtk_box_append(self->settings, GTK_WIDGET(box));
    }
    g_signal_connect_object(self->explorer, "changed", G_CALLBACK(show_settings), self,
                            G_CONNECT_SWAPPED);
    show_settings(self);
}
