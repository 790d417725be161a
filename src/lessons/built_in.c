/* The lessons and the glossary that are compiled in. */
#include "base/embedded.h"
#include "lessons/reader.h"
#include "scene/markup.h"

static const ShsChoice names[] = {{SHS_FIRST_LESSON}, {"lund-plane"},  {"sudakov"},  {"coherence"},
                                  {"jets"},           {"recoil"},      {"sectors"},  {"nll"},
                                  {"matching"},       {"confinement"}, {"dead-cone"}};

static ShsLesson *read_own(const char *name, const ShsLesson *glossary, bool stops_early,
                           GError **error)
{
    g_autofree char *path = g_strconcat(name, SHS_LESSON_EXTENSION, NULL);
    g_autoptr(GBytes) bytes = shs_embedded_find(shs_lesson_files, path);
    g_autoptr(ShsStream) stream =
        shs_stream_from_memory(name, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    ShsLesson *lesson = shs_lesson_parse(stream, glossary, stops_early, error);
    if (lesson) {
        g_free(lesson->name);
        lesson->name = g_strdup(name);
    }
    return lesson;
}

ShsLesson *shs_glossary_new(void)
{
    return read_own("glossary", NULL, false, NULL);
}

ShsLesson *shs_lesson_read(ShsStream *stream, GError **error)
{
    g_autoptr(ShsLesson) glossary = shs_glossary_new();
    return shs_lesson_parse(stream, glossary, false, error);
}

GPtrArray *shs_lessons_list(void)
{
    GPtrArray *list = g_ptr_array_new_with_free_func((GDestroyNotify)shs_lesson_unref);
    for (size_t n = 0; n < G_N_ELEMENTS(names); n++)
        g_ptr_array_add(list, read_own(names[n].name, NULL, true, NULL));
    return list;
}

ShsLesson *shs_lessons_get(const char *name, GError **error)
{
    int index = shs_choices_parse(&(ShsChoices)SHS_CHOICES(names), "lesson", name, error);
    g_autoptr(ShsLesson) glossary = shs_glossary_new();
    ShsLesson *lesson = index < 0 ? NULL : read_own(names[index].name, glossary, false, error);
    if (lesson && index + 1 < (int)G_N_ELEMENTS(names)) {
        g_autoptr(ShsLesson) next = read_own(names[index + 1].name, NULL, true, NULL);
        lesson->next = g_strdup(next->name);
        lesson->next_title = g_strdup(next->title);
    }
    return lesson;
}

ShsLesson *shs_lessons_open(const char *name, GError **error)
{
    bool is_path =
        strpbrk(name, "./") || g_str_equal(name, "-") || g_file_test(name, G_FILE_TEST_IS_REGULAR);
    if (!is_path || shs_choices_find(&(ShsChoices)SHS_CHOICES(names), name) >= 0)
        return shs_lessons_get(name, error);
    g_autoptr(ShsStream) stream = shs_stream_open(name, error);
    return stream ? shs_lesson_read(stream, error) : NULL;
}

static int by_title(const void *a, const void *b)
{
    return g_ascii_strcasecmp((*(ShsCard *const *)a)->title, (*(ShsCard *const *)b)->title);
}

ShsCaption *shs_glossary_caption(const ShsLesson *glossary, const ShsLesson *lesson)
{
    g_autoptr(GPtrArray) terms = g_ptr_array_new();
    g_ptr_array_extend(terms, glossary->terms, NULL, NULL);
    if (lesson)
        g_ptr_array_extend(terms, lesson->terms, NULL, NULL);
    g_ptr_array_sort(terms, by_title);
    ShsCaption *caption = shs_caption_new_empty();
    ShsSection *section = shs_caption_add_section(caption, NULL);
    for (guint n = 0; n < terms->len; n++) {
        g_autofree char *markup = shs_card_markup(terms->pdata[n]);
        g_autofree char *title = shs_markup_quote(((ShsCard *)terms->pdata[n])->title, G_MAXINT);
        shs_section_add(section, title, "%s", markup);
    }
    return caption;
}
