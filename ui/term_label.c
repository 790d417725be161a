#include "ui/term_label.h"

#include "lessons/terms.h"
#include "scene/markup.h"

enum { MEANING_CHARACTERS = 40 };

static char *meaning_in_pango(const ShsCard *term)
{
    g_autofree char *meaning = shs_term_meaning(term);
    return shs_markup_to_pango(meaning);
}

static gboolean on_link(GtkLabel *label, const char *title)
{
    g_autofree char *meaning = meaning_in_pango(shs_lesson_term(shs_terms()->glossary, title));
    GtkWidget *text =
        g_object_new(GTK_TYPE_LABEL, "name", "term-meaning", "label", meaning, "use-markup", TRUE,
                     "wrap", TRUE, "max-width-chars", MEANING_CHARACTERS, NULL);
    GtkWidget *popover = g_object_new(GTK_TYPE_POPOVER, "child", text, NULL);
    gtk_widget_set_parent(popover, GTK_WIDGET(label));
    g_signal_connect_object(label, "unrealize", G_CALLBACK(gtk_widget_unparent), popover,
                            G_CONNECT_SWAPPED);
    g_object_bind_property(popover, "visible", label, "has-tooltip", G_BINDING_INVERT_BOOLEAN);
    gtk_popover_popup(GTK_POPOVER(popover));
    return TRUE;
}

static void append_part(GString *out, const char *markup, int start, int end)
{
    g_autofree char *part = g_strndup(markup + start, (size_t)(end - start));
    g_autofree char *pango = shs_markup_to_pango(part);
    g_string_append(out, pango);
}

void shs_term_label_set(GtkLabel *label, const char *markup, GHashTable *seen)
{
    g_autoptr(GString) out = g_string_new(NULL);
    int written = 0, start = 0, end = 0;
    for (const ShsCard *term; (term = shs_terms_find(shs_terms(), markup, &start, &end));
         start = end) {
        if (!g_hash_table_add(seen, (void *)term))
            continue;
        g_autofree char *meaning = meaning_in_pango(term);
        g_autofree char *link =
            g_markup_printf_escaped("<a href='%s' title='%s'>", term->title, meaning);
        append_part(out, markup, written, start);
        append_part(g_string_append(out, link), markup, start, end);
        g_string_append(out, "</a>");
        written = end;
    }
    append_part(out, markup, written, (int)strlen(markup));
    gtk_label_set_markup(label, out->str);
    g_signal_connect(label, "activate-link", G_CALLBACK(on_link), NULL);
}
