#include "ui/control.h"

enum { MOST_LISTED_NUMBERS = 8, ENTRY_CHARACTERS = 7, SLIDER_WIDTH = 150 };

typedef struct Control Control;

struct Control {
    ShsExplorer *explorer;
    const ShsParameter *parameter;
    bool is_setting;
    GtkWidget *widget;
    void (*show)(Control *control);
    bool is_showing; /* then the widget's signals are not the user's */
    ShsText shown;   /* what an entry was last given */
    GArray *values;  /* of int: what each row of a list stands for */
};

static const void *owner(const Control *control)
{
    if (control->is_setting)
        return shs_history_future_settings(shs_explorer_history(control->explorer));
    return shs_explorer_options(control->explorer);
}

static double value_of(const Control *control)
{
    return shs_parameter_get(control->parameter, owner(control));
}

/* `value` is a number, or the index of a choice. */
static void choose(Control *control, double value)
{
    const ShsParameter *parameter = control->parameter;
    if (control->is_showing || value == value_of(control))
        return;
    if (parameter->type == SHS_TYPE_CHOICE)
        shs_explorer_set(control->explorer, parameter->name,
                         shs_choices_at(&parameter->choices, (int)value)->name);
    else
        shs_explorer_set_number(control->explorer, parameter->name, value);
}

/* A switch, for a boolean. */

static void show_switch(Control *control)
{
    gtk_switch_set_active(GTK_SWITCH(control->widget), value_of(control) != 0);
}

static void on_switched(Control *control)
{
    choose(control, gtk_switch_get_active(GTK_SWITCH(control->widget)));
}

static void make_switch(Control *control)
{
    control->widget = gtk_switch_new();
    control->show = show_switch;
    g_signal_connect_swapped(control->widget, "notify::active", G_CALLBACK(on_switched), control);
}

/* Linked buttons, for a choice that should always be in sight. */

static void show_segments(Control *control)
{
    int index = 0;
    for (GtkWidget *button = gtk_widget_get_first_child(control->widget); button;
         button = gtk_widget_get_next_sibling(button))
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(button), index++ == value_of(control));
}

static void on_segment(Control *control, GtkWidget *button)
{
    choose(control, shs_choices_find(&control->parameter->choices, gtk_widget_get_name(button)));
    show_segments(control);
}

static void make_segments(Control *control)
{
    control->widget = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    control->show = show_segments;
    gtk_widget_add_css_class(control->widget, "linked");
    gtk_widget_add_css_class(control->widget, "segments");
    for (int n = 0; n < control->parameter->choices.count; n++) {
        const ShsChoice *choice = shs_choices_at(&control->parameter->choices, n);
        GtkWidget *button = gtk_toggle_button_new_with_label(choice->label);
        gtk_widget_set_name(button, choice->name);
        g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_segment), control);
        gtk_box_append(GTK_BOX(control->widget), button);
    }
}

/* A drop-down list, for a choice or a few small numbers. */

static GArray *offered_values(const Control *control)
{
    const ShsParameter *parameter = control->parameter;
    bool is_choice = parameter->type == SHS_TYPE_CHOICE;
    GArray *values = g_array_new(FALSE, FALSE, sizeof(int));
    for (int n = 0; n < (is_choice ? parameter->choices.count : parameter->maximum + 1); n++)
        if (control->is_setting
                ? shs_settings_offers(owner(control), parameter, n)
                : shs_view_options_offer(shs_explorer_history(control->explorer), parameter, n))
            g_array_append_val(values, n);
    return values;
}

static void fill_list(Control *control)
{
    g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
    for (guint n = 0; n < control->values->len; n++) {
        int value = g_array_index(control->values, int, n);
        gtk_string_list_append(labels,
                               control->parameter->type == SHS_TYPE_CHOICE
                                   ? shs_choices_at(&control->parameter->choices, value)->label
                                   : shs_text_exact(value).text);
    }
    gtk_drop_down_set_model(GTK_DROP_DOWN(control->widget), G_LIST_MODEL(labels));
    gtk_widget_set_sensitive(control->widget, control->values->len > 1);
}

static void show_list(Control *control)
{
    g_autoptr(GArray) before = g_steal_pointer(&control->values);
    control->values = offered_values(control);
    if (!before || before->len != control->values->len ||
        memcmp(before->data, control->values->data, before->len * sizeof(int)) != 0)
        fill_list(control);
    for (guint n = 0; n < control->values->len; n++)
        if (g_array_index(control->values, int, n) == value_of(control))
            gtk_drop_down_set_selected(GTK_DROP_DOWN(control->widget), n);
}

static void on_listed(Control *control)
{
    guint row = gtk_drop_down_get_selected(GTK_DROP_DOWN(control->widget));
    if (control->values && row < control->values->len)
        choose(control, g_array_index(control->values, int, row));
}

static void make_list(Control *control)
{
    control->widget = gtk_drop_down_new(NULL, NULL);
    control->show = show_list;
    g_signal_connect_swapped(control->widget, "notify::selected", G_CALLBACK(on_listed), control);
}

/* An entry, for any other number. It counts at Enter, or when the focus leaves. */

static void show_entry(Control *control)
{
    ShsText value = shs_parameter_format(control->parameter, owner(control));
    /* A running job must not wipe out what is being typed. */
    bool is_typing = gtk_widget_get_state_flags(control->widget) & GTK_STATE_FLAG_FOCUS_WITHIN &&
                     g_str_equal(value.text, control->shown.text);
    control->shown = value;
    if (!is_typing &&
        !g_str_equal(value.text, gtk_editable_get_text(GTK_EDITABLE(control->widget))))
        gtk_editable_set_text(GTK_EDITABLE(control->widget), value.text);
}

static void on_typed(Control *control)
{
    g_autofree char *text = g_strdup(gtk_editable_get_text(GTK_EDITABLE(control->widget)));
    control->shown = (ShsText){""};
    if (!g_str_equal(text, shs_parameter_format(control->parameter, owner(control)).text))
        shs_explorer_set(control->explorer, control->parameter->name, text);
}

static void on_entered(Control *control)
{
    on_typed(control);
    if (!gtk_widget_get_ancestor(control->widget, GTK_TYPE_POPOVER))
        gtk_root_set_focus(gtk_widget_get_root(control->widget), NULL);
}

static void make_entry(Control *control)
{
    control->widget = g_object_new(GTK_TYPE_ENTRY, "width-chars", ENTRY_CHARACTERS,
                                   "max-width-chars", ENTRY_CHARACTERS, "xalign", 0.5, NULL);
    control->show = show_entry;
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_typed), control);
    gtk_widget_add_controller(control->widget, focus);
    g_signal_connect_swapped(control->widget, "activate", G_CALLBACK(on_entered), control);
}

/* A slider, in steps of a hundredth. It starts at 0, so a negative angle gains a turn. */

static void show_slider(Control *control)
{
    double value = value_of(control);
    gtk_range_set_value(GTK_RANGE(control->widget), value < 0 ? value + 2 * SHS_PI : value);
}

static void on_slid(Control *control)
{
    choose(control, round(100 * gtk_range_get_value(GTK_RANGE(control->widget))) / 100);
}

static void make_scale(Control *control, double low, double high, GCallback on_moved)
{
    control->widget = gtk_scale_new_with_range(GTK_ORIENTATION_HORIZONTAL, low, high, 0.01);
    gtk_scale_set_draw_value(GTK_SCALE(control->widget), TRUE);
    gtk_scale_set_value_pos(GTK_SCALE(control->widget), GTK_POS_RIGHT);
    gtk_widget_set_size_request(control->widget, SLIDER_WIDTH, -1);
    g_signal_connect_swapped(control->widget, "value-changed", on_moved, control);
}

static void make_slider(Control *control)
{
    make_scale(control, MAX(control->parameter->minimum, 0), control->parameter->maximum,
               G_CALLBACK(on_slid));
    control->show = show_slider;
}

/* A slider over decades, for values of two digits. */

static ShsText two_digits(double logarithm)
{
    ShsText digits;
    g_ascii_formatd(digits.text, sizeof digits.text, "%.2g", pow(10, logarithm));
    return digits;
}

static char *format_logarithm(GtkScale *scale G_GNUC_UNUSED, double logarithm,
                              void *unused G_GNUC_UNUSED)
{
    return g_strdup(two_digits(logarithm).text);
}

static void show_log_slider(Control *control)
{
    gtk_range_set_value(GTK_RANGE(control->widget), log10(value_of(control)));
}

static void on_log_slid(Control *control)
{
    choose(control,
           g_ascii_strtod(two_digits(gtk_range_get_value(GTK_RANGE(control->widget))).text, NULL));
}

static void make_log_slider(Control *control)
{
    make_scale(control, log10(control->parameter->minimum), log10(control->parameter->maximum),
               G_CALLBACK(on_log_slid));
    control->show = show_log_slider;
    gtk_range_set_increments(GTK_RANGE(control->widget), 0.1, 1);
    gtk_scale_set_format_value_func(GTK_SCALE(control->widget), format_logarithm, NULL, NULL);
}

/* All kinds. */

static void on_changed(GtkWidget *widget)
{
    Control *control = g_object_get_data(G_OBJECT(widget), "control");
    control->is_showing = true;
    control->show(control);
    control->is_showing = false;
}

static void free_control(void *data)
{
    Control *control = data;
    g_clear_pointer(&control->values, g_array_unref);
    g_object_unref(control->explorer);
    g_free(control);
}

static const ShsParameter *find(const char *name)
{
    const ShsParameter *setting = shs_parameters_find(&shs_settings_table, name);
    return setting ? setting : shs_parameters_find(&shs_view_table, name);
}

GtkWidget *shs_control_new(ShsExplorer *explorer, const char *name)
{
    const ShsParameter *parameter = find(name);
    Control *control = g_new0(Control, 1);
    control->explorer = g_object_ref(explorer);
    control->parameter = parameter;
    control->is_setting = shs_parameters_find(&shs_settings_table, name) != NULL;
    if (parameter->type == SHS_TYPE_BOOLEAN)
        make_switch(control);
    else if (parameter->widget == SHS_WIDGET_SEGMENTS)
        make_segments(control);
    else if (parameter->widget == SHS_WIDGET_SLIDER)
        make_slider(control);
    else if (parameter->widget == SHS_WIDGET_LOG_SLIDER)
        make_log_slider(control);
    else if (parameter->type == SHS_TYPE_CHOICE ||
             (parameter->type == SHS_TYPE_WHOLE && parameter->maximum < MOST_LISTED_NUMBERS))
        make_list(control);
    else
        make_entry(control);

    GtkWidget *widget = control->widget;
    gtk_widget_set_name(widget, name);
    gtk_widget_set_valign(widget, GTK_ALIGN_CENTER);
    gtk_widget_set_tooltip_text(widget, parameter->help);
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   parameter->label, -1);
    g_object_set_data_full(G_OBJECT(widget), "control", control, free_control);
    g_signal_connect_object(explorer, "changed", G_CALLBACK(on_changed), widget, G_CONNECT_SWAPPED);
    on_changed(widget);
    return widget;
}

GtkWidget *shs_control_with_label(GtkWidget *control, const char *label)
{
    GtkBox *box = g_object_new(GTK_TYPE_BOX, "spacing", 6, NULL);
    gtk_box_append(
        box, g_object_new(GTK_TYPE_LABEL, "label", label, "xalign", 0.0, "hexpand", TRUE, NULL));
    gtk_box_append(box, control);
    gtk_widget_set_hexpand(GTK_WIDGET(box), FALSE);
    return GTK_WIDGET(box);
}

GtkWidget *shs_control_new_labelled(ShsExplorer *explorer, const char *name)
{
    const ShsParameter *parameter = find(name);
    g_autofree char *label =
        g_strconcat(parameter->label, parameter->unit ? " / " : NULL, parameter->unit, NULL);
    GtkWidget *field = shs_control_with_label(shs_control_new(explorer, name), label);
    if (parameter->widget == SHS_WIDGET_SEGMENTS || parameter->widget == SHS_WIDGET_BARE)
        gtk_widget_add_css_class(field, "bare");
    return field;
}
