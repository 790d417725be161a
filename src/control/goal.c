#include "control/goal.h"

#include "control/numbers.h"
#include "views/hand/attempt.h"

typedef struct {
    const ShsNumber *number;
    bool is_floor, is_strict; /* > or >=, and > or < */
    double value;
} Condition;

/* What may follow the value of a condition. Without it an angle is in radians, and a share is a
 * fraction. */
static const struct {
    const char *sign;
    double size;
} units[SHS_FORM_RATIO + 1] = {
    [SHS_FORM_ANGLE] = {"°", G_PI / 180}, [SHS_FORM_PERCENT] = {"%", 0.01}};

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
    const char *unit = units[condition->number->form].sign;
    bool has_unit = unit && g_str_equal(end, unit);
    condition->value *= has_unit ? units[condition->number->form].size : 1;
    return (end > digits && isfinite(condition->value) && (!*end || has_unit)) ||
           shs_fail(error, SHS_ERROR_FORMAT, NULL,
                    "'%.40s' is no condition; write one like jets>=3, scale>20, "
                    "angle<10° or vincia-kick>5%%",
                    word);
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
                                           : g_strdup("–"),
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

/* What a reader who is placing a branching should do next, or NULL. A new drag on the plane would
 * add a further gluon, so a reader who has missed is told to move the gluon that is there. */
static const char *advice_for(bool all_hold, const ShsAttempt *attempt, const ShsPlace *place,
                              const ShsHistory *history)
{
    if (attempt)
        return all_hold && !attempt->obstacle ? "Let go here." : NULL;
    int step = (int)MIN(place->options.step, shs_history_branchings(history));
    return !all_hold && step > 0 && shs_history_step(history, step)->branching.is_placed
               ? "Drag your gluon to a new place, or undo it."
               : NULL;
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
    const char *advice = count > 0 ? advice_for(sum == count, attempt, place, history) : NULL;
    if (advice)
        g_string_append_printf(words, "\n*%s*", advice);
    return (ShsProgress){sum == count && !attempt && has_pairs(pairs->str, place, history),
                         count > 0 ? sum / count : NAN, g_string_free(words, count == 0)};
}
