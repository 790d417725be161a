#include "scene/caption.h"

#include "scene/markup.h"

static void clear_row(void *data)
{
    ShsRow *row = data;
    g_free(row->label);
    g_free(row->value);
}

static void clear_term(void *data)
{
    ShsTerm *term = data;
    g_free(term->top);
    g_free(term->bottom);
}

static void free_section(void *data)
{
    ShsSection *section = data;
    g_free(section->heading);
    g_free(section->verdict);
    g_free(section->text);
    g_array_unref(section->formula);
    g_array_unref(section->rows);
    g_free(section);
}

ShsCaption *shs_caption_new_empty(void)
{
    ShsCaption *caption = g_new0(ShsCaption, 1);
    caption->sections = g_ptr_array_new_with_free_func(free_section);
    return caption;
}

void shs_caption_free(ShsCaption *caption)
{
    if (!caption)
        return;
    g_free(caption->title);
    g_free(caption->headline);
    g_free(caption->sentence);
    g_free(caption->note);
    g_ptr_array_unref(caption->sections);
    g_free(caption);
}

ShsSection *shs_caption_add_section(ShsCaption *caption, const char *heading)
{
    ShsSection *section = g_new0(ShsSection, 1);
    section->heading = g_strdup(heading);
    section->rows = g_array_new(FALSE, FALSE, sizeof(ShsRow));
    g_array_set_clear_func(section->rows, clear_row);
    section->formula = g_array_new(FALSE, FALSE, sizeof(ShsTerm));
    g_array_set_clear_func(section->formula, clear_term);
    g_ptr_array_add(caption->sections, section);
    return section;
}

void shs_section_add(ShsSection *section, const char *label, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    ShsRow row = {g_strdup(label), g_strdup_vprintf(format, arguments)};
    va_end(arguments);
    g_array_append_val(section->rows, row);
}

static void add_term(ShsSection *section, const char *top, const char *bottom, bool starts_line)
{
    ShsTerm term = {shs_markup_from_formula(top), bottom ? shs_markup_from_formula(bottom) : NULL,
                    starts_line};
    g_array_append_val(section->formula, term);
}

void shs_section_add_formula(ShsSection *section, const char *formula)
{
    g_auto(GStrv) lines = g_strsplit(formula, "\n", -1);
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) pieces = g_strsplit_set(*line, "[]", -1);
        for (int n = 0; pieces[n]; n++) {
            g_auto(GStrv) parts = g_strsplit(g_strstrip(pieces[n]), "|", 2);
            if (parts[0])
                add_term(section, parts[0], parts[1], n == 0);
        }
    }
}

void shs_caption_reword(ShsCaption *caption, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *sentence = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_free(caption->sentence);
    caption->sentence = sentence;
    g_clear_pointer(&caption->note, g_free);
}
