/* Where the reader is in a lesson, without any widget. assets/web/lesson_state.js is its
 * counterpart. It has the signal "changed". */
#pragma once

#include "lessons/lesson.h"
#include "ui/explorer.h"

#define SHS_TYPE_TUTOR (shs_tutor_get_type())
G_DECLARE_FINAL_TYPE(ShsTutor, shs_tutor, SHS, TUTOR, GObject)

ShsTutor *shs_tutor_new(ShsExplorer *explorer);

/* Takes the lesson. */
void shs_tutor_start(ShsTutor *self, ShsLesson *lesson);
void shs_tutor_close(ShsTutor *self);

/* Goes so many cards on, or back. Past the last one the lesson ends. */
void shs_tutor_turn(ShsTutor *self, int by);

/* Both are NULL outside a lesson. */
ShsLesson *shs_tutor_lesson(ShsTutor *self);
const ShsCard *shs_tutor_card(ShsTutor *self);
int shs_tutor_index(ShsTutor *self);

void shs_tutor_answer(ShsTutor *self, int choice);

/* The reader's choice on a card, or SHS_NOTHING. */
int shs_tutor_answer_to(ShsTutor *self, int index);

bool shs_tutor_has_met_goal(ShsTutor *self);

/* Shows a term's meaning, or hides it again. */
void shs_tutor_explain(ShsTutor *self, const char *term);

/* The term that is being explained, or NULL. */
const ShsCard *shs_tutor_term(ShsTutor *self);

ShsCaption *shs_tutor_glossary(ShsTutor *self);
