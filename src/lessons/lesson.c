#include "lessons/reader.h"
#include "scene/markup.h"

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

static void add_card(json_object *list, const ShsCard *card)
{
    json_object *object = shs_json_add_object(list, NULL);
    shs_json_add_string(object, "kind", shs_card_kinds[card->kind].name);
    shs_json_add_string(object, "label", shs_card_kinds[card->kind].label);
    shs_json_add_string(object, "title", card->title);
    shs_json_add_string(object, "place", card->place);
    shs_json_add_string(object, "goal", card->goal);
    shs_json_add_string(object, "reached", card->reached);
    shs_json_add_string(object, "look", shs_looks[card->look].name);
    json_object *paragraphs = shs_json_add_array(object, "paragraphs");
    for (guint n = 0; n < card->paragraphs->len; n++) {
        const GArray *phrases = card->paragraphs->pdata[n];
        json_object *paragraph = shs_json_add_array(paragraphs, NULL);
        for (guint m = 0; m < phrases->len; m++) {
            json_object *phrase = shs_json_add_object(paragraph, NULL);
            shs_json_add_string(phrase, "text", g_array_index(phrases, ShsPhrase, m).markup);
            shs_json_add_string(phrase, "term", g_array_index(phrases, ShsPhrase, m).term);
        }
    }
    json_object *answers = shs_json_add_array(object, "answers");
    for (guint n = 0; n < card->answers->len; n++)
        shs_json_add_string(answers, NULL, card->answers->pdata[n]);
    if (card->right >= 0)
        shs_json_add_whole(object, "right", card->right);
    if (card->question >= 0)
        shs_json_add_whole(object, "question", card->question);
}

json_object *shs_lesson_to_json(const ShsLesson *lesson)
{
    json_object *object = json_object_new_object();
    shs_json_add_string(object, "name", lesson->name);
    shs_json_add_string(object, "title", lesson->title);
    shs_json_add_string(object, "about", lesson->about);
    json_object *cards = shs_json_add_array(object, "cards"),
                *terms = shs_json_add_array(object, "terms");
    for (guint n = 0; n < lesson->cards->len; n++)
        add_card(cards, lesson->cards->pdata[n]);
    for (guint n = 0; n < lesson->terms->len; n++)
        add_card(terms, lesson->terms->pdata[n]);
    return object;
}

static void write_line(GString *out, const char *prefix, const char *markup)
{
    g_autofree char *text = shs_markup_to_text(markup);
    g_string_append_printf(out, "%s%s\n", prefix, text);
}

static void write_card(GString *out, const ShsCard *card, guint number)
{
    g_autofree char *prefix =
                        g_strdup_printf("\n%u. %s: ", number, shs_card_kinds[card->kind].label),
                    *markup = shs_card_markup(card);
    write_line(out, prefix, card->title);
    if (card->place)
        g_string_append_printf(out, "(%s)\n", card->place);
    write_line(out, "", markup);
    for (guint n = 0; n < card->answers->len; n++)
        write_line(out, (int)n == card->right ? "+ " : "- ", card->answers->pdata[n]);
}

void shs_lesson_write_text(const ShsLesson *lesson, GString *out)
{
    write_line(out, "", lesson->title);
    for (guint n = 0; n < lesson->cards->len; n++)
        write_card(out, lesson->cards->pdata[n], n + 1);
    for (guint n = 0; n < lesson->terms->len; n++)
        write_card(out, lesson->terms->pdata[n], n + 1);
}
