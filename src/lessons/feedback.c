#include "lessons/feedback.h"

static bool is_wrong(const ShsCard *prediction, int given)
{
    return given != SHS_NOTHING && given != prediction->right;
}

/* The answer that was chosen, and the reason that the lesson gives for or against it. */
static char *reason_of(const ShsCard *prediction, int given)
{
    const char *reason = given == SHS_NOTHING ? NULL : prediction->reasons->pdata[given];
    if (!reason || !is_wrong(prediction, given))
        return g_strdup(reason);
    return g_strdup_printf("You chose “%s”. %s", (char *)prediction->answers->pdata[given], reason);
}

ShsFeedback shs_prediction_feedback(const ShsCard *prediction, int given)
{
    return (ShsFeedback){g_strdup(given == SHS_NOTHING          ? "The answer:"
                                  : is_wrong(prediction, given) ? "Not quite. The answer:"
                                                                : "✓ You were right:"),
                         prediction->answers->pdata[prediction->right],
                         reason_of(prediction, given)};
}

ShsFeedback shs_prediction_recap(const ShsCard *prediction, int given)
{
    const char *sign = given == SHS_NOTHING ? "○" : is_wrong(prediction, given) ? "✗" : "✓";
    return (ShsFeedback){g_strdup_printf("%s\u00A0%s", sign, prediction->title),
                         prediction->answers->pdata[prediction->right],
                         is_wrong(prediction, given) ? reason_of(prediction, given) : NULL};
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
