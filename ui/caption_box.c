#include "ui/caption_box.h"

#include "scene/markup.h"
#include "ui/term_label.h"

/* Numbers stand at the right, and their words are explained. Prose is plain. */
typedef enum { ROWS_NUMBERS, ROWS_PROSE } RowStyle;

typedef struct {
    GtkBox *box;
    RowStyle style;
    GHashTable *terms; /* those that are explained already */
} Filling;

/* `role` is both its name and its style class. */
static GtkWidget *new_label(const char *markup, const char *role, bool wraps)
{
    g_autofree char *pango = shs_markup_to_pango(markup);
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "name", role, "label", pango, "use-markup",
                                    TRUE, "xalign", 0.0, "yalign", 0.0, "wrap", wraps, NULL);
    gtk_widget_add_css_class(label, role);
    return label;
}

static GtkWidget *new_words(const Filling *filling, const char *markup, const char *role,
                            bool wraps)
{
    GtkWidget *label = new_label(markup, role, wraps);
    if (filling->style != ROWS_PROSE)
        shs_term_label_set(GTK_LABEL(label), markup, filling->terms);
    return label;
}

static void add_paragraph(const Filling *filling, const char *markup, const char *role)
{
    if (markup)
        gtk_box_append(filling->box, new_words(filling, markup, role, true));
}

static GtkWidget *new_term(const ShsTerm *term)
{
    GtkWidget *box = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "valign",
                                  GTK_ALIGN_CENTER, NULL);
    const char *parts[] = {term->top, term->bottom};
    for (int n = 0; n < 2 && parts[n]; n++) {
        GtkWidget *label = new_label(parts[n], n ? "denominator" : "term", false);
        gtk_label_set_xalign(GTK_LABEL(label), 0.5F);
        gtk_box_append(GTK_BOX(box), label);
    }
    return box;
}

static void add_formula(GtkBox *box, const GArray *formula)
{
    GtkWidget *line = NULL;
    for (guint n = 0; n < formula->len; n++) {
        const ShsTerm *term = &g_array_index(formula, ShsTerm, n);
        if (term->starts_line) {
            line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4);
            gtk_widget_add_css_class(line, "formula");
            gtk_box_append(box, line);
        }
        gtk_box_append(GTK_BOX(line), new_term(term));
    }
}

static void add_section(const Filling *filling, const ShsSection *section)
{
    GtkBox *box = filling->box;
    RowStyle style = filling->style;
    add_paragraph(filling, section->heading, "section-heading");
    add_paragraph(filling, section->verdict, "verdict");
    if (section->verdict)
        gtk_widget_add_css_class(gtk_widget_get_last_child(GTK_WIDGET(box)),
                                 shs_ink_colours[section->ink].name);
    add_paragraph(filling, section->text, "section-text");
    add_formula(box, section->formula);
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 12, "row-spacing",
                                 style == ROWS_PROSE ? 5 : 2, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(grid), style == ROWS_PROSE ? "prose" : "numbers");
    for (guint n = 0; n < section->rows->len; n++) {
        const ShsRow *row = &g_array_index(section->rows, ShsRow, n);
        GtkWidget *value = new_label(row->value, "row-value", true);
        gtk_widget_set_hexpand(value, TRUE);
        if (style == ROWS_NUMBERS)
            g_object_set(value, "xalign", 1.0, "justify", GTK_JUSTIFY_RIGHT, NULL);
        gtk_grid_attach(grid, new_words(filling, row->label, "row-label", false), 0, (int)n, 1, 1);
        gtk_grid_attach(grid, value, 1, (int)n, 1, 1);
    }
    gtk_box_append(box, GTK_WIDGET(grid));
}

static void empty(GtkBox *box)
{
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(box)));)
        gtk_box_remove(box, child);
}

static void add_sections(const Filling *filling, const ShsCaption *caption)
{
    for (guint n = 0; n < caption->sections->len; n++)
        add_section(filling, g_ptr_array_index(caption->sections, n));
}

void shs_caption_box_fill(GtkBox *box, const ShsCaption *caption)
{
    Filling filling = {box, ROWS_PROSE};
    empty(box);
    add_paragraph(&filling, caption->sentence, "sentence");
    add_paragraph(&filling, caption->note, "note");
    add_sections(&filling, caption);
}

static void add_to_line(const Filling *filling, const char *markup, const char *role)
{
    if (!markup)
        return;
    GtkWidget *label = new_words(filling, markup, role, false);
    g_object_set(label, "ellipsize", PANGO_ELLIPSIZE_END, "valign", GTK_ALIGN_BASELINE, NULL);
    gtk_box_append(filling->box, label);
}

void shs_caption_box_fill_words(GtkBox *heading, GtkBox *prose, const ShsCaption *caption)
{
    g_autoptr(GHashTable) terms = g_hash_table_new(NULL, NULL);
    empty(heading);
    empty(prose);
    add_to_line(&(Filling){heading, ROWS_NUMBERS, terms}, caption->headline, "headline");
    add_to_line(&(Filling){heading, ROWS_NUMBERS, terms}, caption->title, "step-title");
    add_paragraph(&(Filling){prose, ROWS_NUMBERS, terms}, caption->sentence, "sentence");
    add_paragraph(&(Filling){prose, ROWS_NUMBERS, terms}, caption->note, "note");
}

void shs_caption_box_fill_numbers(GtkBox *box, const ShsCaption *caption)
{
    g_autoptr(GHashTable) terms = g_hash_table_new(NULL, NULL);
    Filling filling = {box, ROWS_NUMBERS, terms};
    empty(box);
    add_sections(&filling, caption);
    if (caption->sections->len == 0)
        add_paragraph(&filling, "This step has no further numbers.", "note");
}
