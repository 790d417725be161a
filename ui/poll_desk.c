#include "ui/poll_desk.h"

enum { MOST_ACTIONS = 3, GAP = 6 };

struct _ShsPollDesk {
    GtkBox parent;
    GtkLabel *turnout, *attendance;
    GtkProgressBar *progress;
    GtkWidget *buttons[MOST_ACTIONS]; /* they stay, so that a vote cannot take the focus away */
};

G_DEFINE_FINAL_TYPE(ShsPollDesk, shs_poll_desk, GTK_TYPE_BOX)

static void show_action(GtkWidget *button, json_object *action)
{
    gtk_widget_set_visible(button, action != NULL);
    const char *name = shs_json_get_text(action, "name", NULL);
    if (!name || g_str_equal(name, gtk_widget_get_name(button)))
        return;
    gtk_widget_set_name(button, name);
    gtk_button_set_label(GTK_BUTTON(button), shs_json_get_text(action, "label", ""));
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", name);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "win.poll");
    /* It stands at the far end, where a double click on another button seldom reaches it. */
    gtk_widget_set_halign(button, g_str_equal(name, "clear") ? GTK_ALIGN_END : GTK_ALIGN_FILL);
}

void shs_poll_desk_show(ShsPollDesk *self, json_object *report)
{
    json_object *poll = shs_json_member(report, "poll", json_type_object);
    json_object *actions = shs_json_member(poll, "actions", json_type_array);
    gtk_widget_set_visible(GTK_WIDGET(self), actions != NULL);
    if (!actions)
        return;
    gtk_label_set_text(self->turnout, shs_json_get_text(poll, "turnout", ""));
    gtk_label_set_text(self->attendance, shs_json_get_text(report, "attendance", ""));
    double answered = json_object_get_int(json_object_object_get(poll, "answered"));
    double following = json_object_get_int(json_object_object_get(report, "following"));
    gtk_progress_bar_set_fraction(self->progress, answered / fmax(fmax(following, answered), 1));
    gtk_widget_set_visible(GTK_WIDGET(self->progress),
                           g_str_equal(shs_json_get_text(poll, "state", ""), "open"));
    for (size_t n = 0; n < MOST_ACTIONS; n++)
        show_action(self->buttons[n], json_object_array_get_idx(actions, n));
}

static void shs_poll_desk_class_init(ShsPollDeskClass *class G_GNUC_UNUSED)
{
}

static void shs_poll_desk_init(ShsPollDesk *self)
{
    g_object_set(self, "name", "poll-desk", "orientation", GTK_ORIENTATION_VERTICAL, "spacing", GAP,
                 "visible", FALSE, NULL);
    GtkBox *words = g_object_new(GTK_TYPE_BOX, NULL);
    self->turnout =
        g_object_new(GTK_TYPE_LABEL, "name", "turnout", "hexpand", TRUE, "xalign", 0.0, NULL);
    self->attendance = g_object_new(GTK_TYPE_LABEL, "name", "attendance", NULL);
    gtk_box_append(words, GTK_WIDGET(self->turnout));
    gtk_box_append(words, GTK_WIDGET(self->attendance));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(words));

    self->progress = GTK_PROGRESS_BAR(gtk_progress_bar_new());
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->progress), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   "The share of the class that has answered", -1);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->progress));

    GtkBox *row = g_object_new(GTK_TYPE_BOX, "spacing", GAP, NULL);
    for (int n = 0; n < MOST_ACTIONS; n++) {
        self->buttons[n] = g_object_new(GTK_TYPE_BUTTON, "hexpand", TRUE, NULL);
        gtk_box_append(row, self->buttons[n]);
    }
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(row));
}
