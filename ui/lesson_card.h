/* The widget that shows a lesson's card. */
#pragma once

#include "ui/lesson_state.h"

#include <gtk/gtk.h>

#define SHS_TYPE_LESSON_CARD (shs_lesson_card_get_type())
G_DECLARE_FINAL_TYPE(ShsLessonCard, shs_lesson_card, SHS, LESSON_CARD, GtkBox)

GtkWidget *shs_lesson_card_new(ShsLessonState *lesson_state, ShsExplorer *explorer);

/* Takes the widgets of a class's poll. The bars replace the answers while they are visible, and the
 * outcome stands under the right answer. */
void shs_lesson_card_add_poll(ShsLessonCard *self, GtkWidget *bars, GtkWidget *outcome);
