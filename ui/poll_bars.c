#include "ui/poll_bars.h"

#include "scene/markup.h"

enum { ROW_GAP = 8, BAR_GAP = 1 };

/* The latest round has the strong colour. */
static const char *shade_of(json_object *rounds, size_t round)
{
    return round + 1 == json_object_array_length(rounds) ? "latest" : "earlier";
}

static int number_in(json_object *round, const char *key, guint choice)
{
    return json_object_get_int(
        json_object_array_get_idx(json_object_object_get(round, key), choice));
}

static GtkWidget *new_bar(json_object *round, const char *shade, guint choice)
{
    int percent = number_in(round, "percents", choice);
    g_autofree char *share = g_strdup_printf("%d\u00a0%%", percent);
    g_autofree char *count = g_strdup_printf("%s: %d", shs_json_get_text(round, "label", ""),
                                             number_in(round, "counts", choice));
    GtkBox *bar = g_object_new(GTK_TYPE_BOX, "spacing", ROW_GAP, "tooltip-text", count, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(bar), shade);
    GtkWidget *track = g_object_new(GTK_TYPE_PROGRESS_BAR, "fraction", percent / 100.0, "hexpand",
                                    TRUE, "valign", GTK_ALIGN_CENTER, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(track), GTK_ACCESSIBLE_PROPERTY_LABEL, count, -1);
    gtk_box_append(bar, track);
    gtk_box_append(bar, g_object_new(GTK_TYPE_LABEL, "label", share, "xalign", 1.0, NULL));
    return GTK_WIDGET(bar);
}

static GtkWidget *new_row(const ShsCard *prediction, json_object *rounds, guint choice)
{
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_VERTICAL, BAR_GAP);
    g_autofree char *words = shs_markup_to_pango(prediction->answers->pdata[choice]);
    gtk_box_append(GTK_BOX(row),
                   g_object_new(GTK_TYPE_LABEL, "use-markup", TRUE, "label", words, "xalign", 0.0,
                                "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL));
    for (size_t n = 0; n < json_object_array_length(rounds); n++)
        gtk_box_append(GTK_BOX(row),
                       new_bar(json_object_array_get_idx(rounds, n), shade_of(rounds, n), choice));
    return row;
}

static GtkWidget *new_legend(json_object *rounds)
{
    GtkWidget *legend = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    gtk_widget_add_css_class(legend, "legend");
    for (size_t n = 0; n < json_object_array_length(rounds); n++) {
        GtkWidget *swatch = g_object_new(GTK_TYPE_BOX, "valign", GTK_ALIGN_CENTER, NULL);
        gtk_widget_add_css_class(swatch, shade_of(rounds, n));
        gtk_box_append(GTK_BOX(legend), swatch);
        gtk_box_append(GTK_BOX(legend), gtk_label_new(shs_json_get_text(
                                            json_object_array_get_idx(rounds, n), "label", "")));
    }
    return legend;
}

GtkWidget *shs_poll_bars_new(const ShsCard *prediction, json_object *rounds)
{
    GtkWidget *bars = gtk_box_new(GTK_ORIENTATION_VERTICAL, ROW_GAP);
    gtk_widget_set_name(bars, "poll-bars");
    for (guint choice = 0; choice < prediction->answers->len; choice++)
        gtk_box_append(GTK_BOX(bars), new_row(prediction, rounds, choice));
    gtk_box_append(GTK_BOX(bars), new_legend(rounds));
    return bars;
}
