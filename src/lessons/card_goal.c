/* The goal of a try, and the place at which it is reached. */
#include "control/controller.h"
#include "control/goal.h"
#include "lessons/reader.h"

#define FAIL(...) shs_fail(error, SHS_ERROR_FORMAT, NULL, __VA_ARGS__)

/* The conditions among a goal's words as a query, or else the other words. */
static char *words_of_kind(const char *goal, bool are_conditions)
{
    g_auto(GStrv) words = g_strsplit_set(goal, " \t", -1);
    GString *chosen = g_string_new(NULL);
    for (char **word = words; *word; word++)
        if (**word && shs_goal_is_condition(*word) == are_conditions)
            g_string_append_printf(chosen, "%s%s",
                                   !chosen->len     ? ""
                                   : are_conditions ? "&"
                                                    : " ",
                                   *word);
    return g_string_free(chosen, FALSE);
}

char *shs_goal_plain_words(const char *goal, GError **error)
{
    g_autofree char *joined = words_of_kind(goal, true);
    g_auto(GStrv) conditions = g_strsplit(joined, "&", -1);
    for (char **condition = conditions; *condition; condition++)
        if (!shs_goal_check_condition(*condition, error))
            return NULL;
    return words_of_kind(goal, false);
}

/* With hands a switch keeps the event, so the controller says where a change leads. */
static char *query_after_change(const char *query, const char *change, GError **error)
{
    g_autoptr(GPtrArray) pairs = shs_query_split(query, error);
    g_autoptr(ShsController) controller =
        pairs ? shs_controller_resume(pairs, NULL, NULL, error) : NULL;
    return controller && shs_controller_take(controller, &(ShsInput){SHS_INPUT_CHANGE, change},
                                             NULL, error)
               ? shs_place_query(shs_controller_place(controller),
                                 shs_controller_shown(controller).history)
               : NULL;
}

static bool is_met_at(const char *goal, const char *query)
{
    ShsPlace place;
    g_autoptr(ShsHistory) history = shs_place_open(query, &place, NULL);
    g_auto(ShsProgress) progress = shs_goal_progress(goal, &place, history);
    return progress.is_met;
}

bool shs_card_set_goal(ShsCard *card, GString *query, const char *goal, const char *solution,
                       GError **error)
{
    g_autofree char *conditions = words_of_kind(goal, true), *plain = words_of_kind(goal, false);
    if (*conditions && !solution)
        return FAIL(
            "a goal with a condition needs a line 'solution:', with the settings, edits and "
            "options that meet it");
    g_autofree char *change = shs_query_with("", plain),
                    *changed = shs_query_with(query->str, plain);
    g_autofree char *reached = solution          ? shs_query_with(changed, solution)
                               : card->has_hands ? query_after_change(query->str, change, error)
                                                 : g_strdup(changed);
    ShsPlace place;
    g_autoptr(ShsHistory) history = reached ? shs_place_open(reached, &place, error) : NULL;
    if (!history)
        return false;
    card->reached = shs_place_query(&place, history);
    place.settings = *shs_history_future_settings(history);
    g_autofree char *pairs = shs_place_part(&place, change);
    card->goal = g_strconcat(pairs, *pairs && *conditions ? "&" : "", conditions, NULL);
    if (solution && !is_met_at(card->goal, reached))
        return FAIL("the solution does not meet the goal");
    if (is_met_at(card->goal, query->str))
        return FAIL("this card shows its goal already, so there is nothing to try");
    g_string_assign(query, reached);
    return true;
}
