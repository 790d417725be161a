#include "control/goal.h"

#include "control/numbers.h"
#include "views/hand/attempt.h"

typedef struct {
    const ShsNumber *number;
    bool is_floor, is_strict; /* > or >=, and > or < */
    double value;
} Condition;

void shs_progress_clear(ShsProgress *progress)
{
    g_clear_pointer(&progress->words, g_free);
}

bool shs_goal_is_condition(const char *word)
{
    char sign = word[strcspn(word, "<>=")];
    return sign == '<' || sign == '>';
}

static bool read_condition(const char *word, Condition *condition, GError **error)
{
    const char *sign = word + strcspn(word, "<>");
    g_autofree char *name = g_strndup(word, (gsize)(sign - word));
    *condition = (Condition){shs_number_find(name, error), *sign == '>', sign[1] != '='};
    if (!condition->number)
        return false;
    if (!condition->number->choice.label)
        return shs_fail(error, SHS_ERROR_FORMAT, NULL,
                        "%s takes many events to work out, so a goal cannot ask for it", name);
    const char *digits = sign + 1 + !condition->is_strict;
    char *end;
    condition->value = g_ascii_strtod(digits, &end);
    bool is_percent = g_str_equal(end, "%");
    condition->value /= is_percent ? 100 : 1;
    return (end > digits && isfinite(condition->value) && (!*end || is_percent)) ||
           shs_fail(error, SHS_ERROR_FORMAT, NULL,
                    "'%.40s' is no condition; write one like jets>=3 or kick-leader<5%%", word);
}

bool shs_goal_check_condition(const char *word, GError **error)
{
    Condition condition;
    return read_condition(word, &condition, error);
}

static bool holds(const Condition *condition, double value)
{
    double excess = condition->is_floor ? value - condition->value : condition->value - value;
    return condition->is_strict ? excess > 0 : excess >= 0;
}

/* The ratio of the value and its bound, whichever is below 1. */
static double nearness_of(const Condition *condition, double value)
{
    double ratio = condition->is_floor ? value / condition->value : condition->value / value;
    return holds(condition, value) ? 1 : ratio > 0 ? fmin(ratio, 0.95) : 0;
}

static void describe(GString *out, const Condition *condition, double value)
{
    static const char *const signs[2][2] = {{"at most", "under"}, {"at least", "over"}};
    const ShsNumber *number = condition->number;
    g_autofree char *now = isfinite(value) ? shs_number_words(number, (ShsEstimate){value})
                                           : g_strdup("none yet"),
                    *wanted = shs_number_words(number, (ShsEstimate){condition->value});
    g_string_append_printf(out, "%s%s %s: %s (%s %s)", out->len ? "\n" : "",
                           holds(condition, value) ? "✓" : "○", number->choice.label, now,
                           signs[condition->is_floor][condition->is_strict], wanted);
}

/* The settings of a goal are those that the controls show, unless it names the edits themselves. */
static bool has_pairs(const char *pairs, const ShsPlace *place, const ShsHistory *history)
{
    ShsPlace shown = *place;
    shown.settings = *shs_history_future_settings(history);
    return shs_place_has(&shown, pairs);
}

ShsProgress shs_goal_progress(const char *goal, const ShsPlace *place, const ShsHistory *history)
{
    g_autoptr(ShsAttempt) attempt = *goal ? shs_attempt_new(history, &place->options) : NULL;
    ShsViewOptions options =
        attempt ? shs_attempt_options(attempt, &place->options) : place->options;
    g_autoptr(GString) pairs = g_string_new(NULL);
    GString *words = g_string_new(NULL);
    g_auto(GStrv) parts = g_strsplit(goal, "&", -1);
    double sum = 0, count = 0;
    for (char **part = parts; *part; part++) {
        Condition condition;
        if (!shs_goal_is_condition(*part) || !read_condition(*part, &condition, NULL)) {
            g_string_append_printf(pairs, "&%s", *part);
            continue;
        }
        double value =
            shs_number_measure(condition.number, attempt ? attempt->history : history, &options)
                .value;
        describe(words, &condition, value);
        sum += nearness_of(&condition, value);
        count++;
    }
    return (ShsProgress){sum == count && !attempt && has_pairs(pairs->str, place, history),
                         count > 0 ? sum / count : NAN, g_string_free(words, count == 0)};
}
