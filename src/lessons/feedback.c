#include "lessons/feedback.h"

#include "scene/markup.h"

static bool is_wrong(const ShsCard *prediction, int given)
{
    return given != SHS_NOTHING && given != prediction->right;
}

static const char *reason_for(const ShsCard *prediction, int given)
{
    return given == SHS_NOTHING ? NULL : prediction->reasons->pdata[given];
}

/* A wrong answer is quoted before its reason, which may be NULL. */
static char *explain(const ShsCard *prediction, int given, const char *reason)
{
    return is_wrong(prediction, given)
               ? g_strdup_printf("You chose “%s”.%s%s", (char *)prediction->answers->pdata[given],
                                 reason ? " " : "", reason ? reason : "")
               : g_strdup(reason);
}

ShsFeedback shs_prediction_feedback(const ShsCard *prediction, int given)
{
    const char *reason = reason_for(prediction, given);
    return (ShsFeedback){g_strdup(given == SHS_NOTHING          ? "The answer:"
                                  : is_wrong(prediction, given) ? "Not quite. The answer:"
                                                                : "✓ You were right:"),
                         prediction->answers->pdata[prediction->right],
                         reason ? explain(prediction, given, reason) : NULL};
}

static bool has_check(const ShsLesson *lesson, int prediction)
{
    for (int index = prediction + 1; index < (int)lesson->cards->len; index++)
        if (shs_lesson_card(lesson, index)->question == prediction)
            return true;
    return false;
}

ShsFeedback shs_lesson_recap(const ShsLesson *lesson, int index, int given)
{
    const ShsCard *prediction = shs_lesson_card(lesson, index);
    const char *sign = given == SHS_NOTHING ? "○" : is_wrong(prediction, given) ? "✗" : "✓";
    g_autofree char *title = shs_markup_to_text(prediction->title);
    bool needs_colon = *title && !strchr("?!.:", title[strlen(title) - 1]);
    return (ShsFeedback){
        g_strdup_printf("%s\u00A0%s%s", sign, prediction->title, needs_colon ? ":" : ""),
        prediction->answers->pdata[prediction->right],
        explain(prediction, given,
                has_check(lesson, index) ? NULL : reason_for(prediction, given))};
}

void shs_feedback_clear(ShsFeedback *feedback)
{
    g_clear_pointer(&feedback->lead, g_free);
    g_clear_pointer(&feedback->reason, g_free);
}

bool shs_lesson_recaps(const ShsLesson *lesson, int index)
{
    return shs_lesson_card(lesson, index)->kind == SHS_CARD_PREDICT &&
           index + 1 < (int)lesson->cards->len;
}

int shs_lesson_recap_count(const ShsLesson *lesson)
{
    int count = 0;
    for (int index = 0; index < (int)lesson->cards->len; index++)
        count += shs_lesson_recaps(lesson, index);
    return count;
}

char *shs_lesson_score(const ShsLesson *lesson, int right)
{
    int count = shs_lesson_recap_count(lesson);
    return right == SHS_NOTHING ? g_strdup(count == 1 ? "The question, and its answer"
                                                      : "The questions, and their answers")
                                : g_strdup_printf("You got %d of %d prediction%s right", right,
                                                  count, count == 1 ? "" : "s");
}
