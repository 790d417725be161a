/* A lesson as JSON for the page, and as text to proofread. */
#include "control/goal.h"
#include "lessons/feedback.h"
#include "lessons/reader.h"
#include "scene/markup.h"

static json_object *add_card(json_object *list, const ShsCard *card)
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
    return object;
}

static void add_feedback(json_object *list, ShsFeedback made)
{
    g_auto(ShsFeedback) feedback = made;
    json_object *object = shs_json_add_object(list, NULL);
    shs_json_add_string(object, "lead", feedback.lead);
    shs_json_add_string(object, "answer", feedback.answer);
    shs_json_add_string(object, "reason", feedback.reason);
}

/* Each list starts with the words for a reader who gave no answer. */
static void add_feedback_lists(json_object *object, const ShsLesson *lesson, int index)
{
    const ShsCard *card = shs_lesson_card(lesson, index);
    json_object *verdicts = shs_json_add_array(object, "verdicts"),
                *checks = shs_json_add_array(object, "feedback"),
                *recaps = shs_json_add_array(object, "recaps");
    for (int given = SHS_NOTHING; card->right >= 0 && given < (int)card->answers->len; given++) {
        ShsFeedback feedback = shs_prediction_feedback(card, given);
        shs_json_add_string(verdicts, NULL, feedback.lead);
        add_feedback(checks, feedback);
        if (shs_lesson_recaps(lesson, index))
            add_feedback(recaps, shs_lesson_recap(lesson, index, given));
    }
}

static void add_scores(json_object *object, const ShsLesson *lesson)
{
    json_object *scores = shs_json_add_array(object, "scores");
    int count = shs_lesson_recap_count(lesson);
    for (int right = SHS_NOTHING; count > 0 && right <= count; right++) {
        g_autofree char *score = shs_lesson_score(lesson, right);
        shs_json_add_string(scores, NULL, score);
    }
}

/* What the page needs to treat a card as the window does. */
static void add_behaviour(json_object *object, const ShsLesson *lesson, int index)
{
    const ShsCard *card = shs_lesson_card(lesson, index);
    g_autofree char *rules = shs_lesson_rules(lesson, index);
    shs_json_add_string(object, "rules", rules);
    shs_json_add_boolean(object, "veils", shs_card_veils(card));
    shs_json_add_boolean(object, "hides_tables", card->hides_tables);
    json_object *next = shs_json_add_object(object, "next");
    shs_json_add_string(next, "met", shs_lesson_next_label(lesson, index, true));
    shs_json_add_string(next, "unmet", shs_lesson_next_label(lesson, index, false));
    add_feedback_lists(object, lesson, index);
    json_object *tolerances = shs_json_add_object(object, "tolerances");
    g_auto(GStrv) pairs = g_strsplit(card->goal ? card->goal : "", "&", -1);
    for (char **pair = pairs; *pair; pair++) {
        if (shs_goal_is_condition(*pair))
            continue;
        g_auto(GStrv) parts = g_strsplit(*pair, "=", 2);
        shs_json_add_number(tolerances, parts[0],
                            shs_place_tolerance(parts[0], g_ascii_strtod(parts[1], NULL)));
    }
}

json_object *shs_lesson_to_json(const ShsLesson *lesson)
{
    json_object *object = json_object_new_object();
    shs_json_add_string(object, "name", lesson->name);
    shs_json_add_string(object, "title", lesson->title);
    shs_json_add_string(object, "about", lesson->about);
    shs_json_add_string(object, "next", lesson->next);
    shs_json_add_string(object, "next_title", lesson->next_title);
    json_object *cards = shs_json_add_array(object, "cards"),
                *terms = shs_json_add_array(object, "terms");
    for (guint n = 0; n < lesson->cards->len; n++)
        add_behaviour(add_card(cards, lesson->cards->pdata[n]), lesson, (int)n);
    for (guint n = 0; n < lesson->terms->len; n++)
        add_card(terms, lesson->terms->pdata[n]);
    add_scores(object, lesson);
    json_object *controls = shs_json_add_array(object, "controls");
    for (int n = 0; n < shs_view_table.count; n++)
        if (shs_lesson_asks_for(lesson, shs_view_table.rows[n].name))
            shs_json_add_string(controls, NULL, shs_view_table.rows[n].name);
    if (shs_lesson_asks_for(lesson, "start"))
        shs_json_add_string(controls, NULL, "start");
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
    for (guint n = 0; n < card->answers->len; n++) {
        write_line(out, (int)n == card->right ? "+ " : "- ", card->answers->pdata[n]);
        if (card->reasons->pdata[n])
            write_line(out, "  Why: ", card->reasons->pdata[n]);
    }
}

void shs_lesson_write_text(const ShsLesson *lesson, GString *out)
{
    write_line(out, "", lesson->title);
    for (guint n = 0; n < lesson->cards->len; n++)
        write_card(out, lesson->cards->pdata[n], n + 1);
    for (guint n = 0; n < lesson->terms->len; n++)
        write_card(out, lesson->terms->pdata[n], n + 1);
}
