/* The open lesson, its card and the reader's answers, without any widget. The controller applies
 * each card's rules. It has the signal "changed". */
#pragma once

#include "control/goal.h"
#include "lessons/lesson.h"
#include "ui/explorer.h"

#define SHS_TYPE_LESSON_STATE (shs_lesson_state_get_type())
G_DECLARE_FINAL_TYPE(ShsLessonState, shs_lesson_state, SHS, LESSON_STATE, GObject)

ShsLessonState *shs_lesson_state_new(ShsExplorer *explorer);

/* Takes the lesson. */
void shs_lesson_state_start(ShsLessonState *self, ShsLesson *lesson);
void shs_lesson_state_close(ShsLessonState *self);

/* Goes so many cards on, or back. Past the last one the lesson ends. */
void shs_lesson_state_turn(ShsLessonState *self, int by);

/* Both are NULL outside a lesson. */
ShsLesson *shs_lesson_state_lesson(ShsLessonState *self);
const ShsCard *shs_lesson_state_card(ShsLessonState *self);
int shs_lesson_state_index(ShsLessonState *self);

void shs_lesson_state_answer(ShsLessonState *self, int choice);

/* The reader's choice on a card, or SHS_NOTHING. */
int shs_lesson_state_answer_to(ShsLessonState *self, int index);

/* How near the reader is to the card's goal. The caller clears it. */
ShsProgress shs_lesson_state_progress(ShsLessonState *self);

/* Shows a term's meaning, or hides it again. */
void shs_lesson_state_explain(ShsLessonState *self, const char *term);

/* The term that is being explained, or NULL. */
const ShsCard *shs_lesson_state_term(ShsLessonState *self);

ShsCaption *shs_lesson_state_glossary(ShsLessonState *self);
