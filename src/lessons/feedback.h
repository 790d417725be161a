/* What a reader is told about a prediction: at its check, and again at the lesson's end.
 *
 * `given` is the index of the reader's answer, or SHS_NOTHING if the reader gave none. */
#pragma once

#include "lessons/lesson.h"

/* Three pieces of markup, which are shown in this order. */
typedef struct {
    char *lead;         /* in bold */
    const char *answer; /* the right answer, which belongs to the card */
    char *reason;       /* on a line of its own; or NULL */
} ShsFeedback;

void shs_feedback_clear(ShsFeedback *feedback);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ShsFeedback, shs_feedback_clear)

/* What a check says above its text. */
ShsFeedback shs_prediction_feedback(const ShsCard *prediction, int given);

/* A prediction's line in the recap, which stands under the text of the lesson's last card. It
 * quotes a wrong answer, and gives the reason if no check has done so. */
ShsFeedback shs_lesson_recap(const ShsLesson *lesson, int index, int given);

/* Whether a card has a line in the recap. A prediction on the last card is still open, so it has
 * none. */
bool shs_lesson_recaps(const ShsLesson *lesson, int index);
int shs_lesson_recap_count(const ShsLesson *lesson);

/* The recap's heading. `right` counts the reader's right answers, and is SHS_NOTHING for a reader
 * who gave no answer at all. The caller frees it. */
char *shs_lesson_score(const ShsLesson *lesson, int right);
