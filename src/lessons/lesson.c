#include "lessons/reader.h"

const ShsChoice shs_card_kinds[SHS_CARD_TERM + 1] = {
    {"tell", "Read"}, {"predict", "Predict"}, {"try", "Try"}, {"check", "Check"}, {"term", "Term"},
};

const ShsChoice shs_looks[SHS_LOOK_RIGHT + 1] = {{"all"}, {"left"}, {"right"}};

static void free_card(void *data)
{
    ShsCard *card = data;
    g_free(card->title);
    g_ptr_array_unref(card->paragraphs);
    g_ptr_array_unref(card->answers);
    g_ptr_array_unref(card->reasons);
    g_free(card->place);
    g_free(card->goal);
    g_free(card->reached);
    g_free(card);
}

ShsLesson *shs_lesson_new(void)
{
    ShsLesson *lesson = g_atomic_rc_box_new0(ShsLesson);
    lesson->cards = g_ptr_array_new_with_free_func(free_card);
    lesson->terms = g_ptr_array_new_with_free_func(free_card);
    return lesson;
}

ShsLesson *shs_lesson_ref(ShsLesson *lesson)
{
    return g_atomic_rc_box_acquire(lesson);
}

static void clear_lesson(void *data)
{
    ShsLesson *lesson = data;
    g_free(lesson->name);
    g_free(lesson->title);
    g_free(lesson->about);
    g_free(lesson->next);
    g_free(lesson->next_title);
    g_ptr_array_unref(lesson->cards);
    g_ptr_array_unref(lesson->terms);
}

void shs_lesson_unref(ShsLesson *lesson)
{
    if (lesson)
        g_atomic_rc_box_release_full(lesson, clear_lesson);
}

ShsCard *shs_lesson_add(ShsLesson *lesson, ShsCardKind kind)
{
    ShsCard *card = g_new(ShsCard, 1);
    *card = (ShsCard){kind,
                      NULL,
                      g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref),
                      g_ptr_array_new_with_free_func(g_free),
                      g_ptr_array_new_with_free_func(g_free),
                      .right = -1,
                      .question = -1};
    g_ptr_array_add(kind == SHS_CARD_TERM ? lesson->terms : lesson->cards, card);
    return card;
}

const ShsCard *shs_lesson_term(const ShsLesson *lesson, const char *title)
{
    for (guint n = 0; lesson && n < lesson->terms->len; n++)
        if (g_ascii_strcasecmp(((ShsCard *)lesson->terms->pdata[n])->title, title) == 0)
            return lesson->terms->pdata[n];
    return NULL;
}

bool shs_lesson_asks_for(const ShsLesson *lesson, const char *option)
{
    g_autofree char *wanted = g_strconcat("&", option, "=", NULL);
    for (int n = 0; n < (int)lesson->cards->len; n++) {
        g_autofree char *goal = g_strconcat("&", shs_lesson_card(lesson, n)->goal, NULL);
        if (strstr(goal, wanted))
            return true;
    }
    return false;
}

char *shs_lesson_rules(const ShsLesson *lesson, int index)
{
    const ShsCard *card = shs_lesson_card(lesson, index);
    GString *rules = g_string_new(NULL);
    g_string_printf(rules, "in-lesson=on&hands=%s&stays=%s&goal=", card->has_hands ? "on" : "off",
                    card->stays ? "on" : "off");
    g_string_append_uri_escaped(rules, card->goal ? card->goal : "", NULL, FALSE);
    g_string_append(rules, shs_lesson_asks_for(lesson, "start") ? "&only=start" : "&only=");
    for (int n = 0; n < shs_view_table.count; n++)
        if (shs_lesson_asks_for(lesson, shs_view_table.rows[n].name))
            g_string_append_printf(rules, "%%20%s", shs_view_table.rows[n].name);
    return g_string_free(rules, FALSE);
}

char *shs_card_markup(const ShsCard *card)
{
    GString *out = g_string_new(NULL);
    for (guint n = 0; n < card->paragraphs->len; n++) {
        const GArray *phrases = card->paragraphs->pdata[n];
        g_string_append(out, n ? "\n" : "");
        for (guint m = 0; m < phrases->len; m++)
            g_string_append(out, g_array_index(phrases, ShsPhrase, m).markup);
    }
    return g_string_free(out, FALSE);
}

const char *shs_lesson_next_label(const ShsLesson *lesson, int index, bool has_met_goal)
{
    return index + 1 == (int)lesson->cards->len ? "Finish" : has_met_goal ? "Next" : "Show me";
}
