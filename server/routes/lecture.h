/* The lessons that a presenter has opened, the card that the class sees, and the polls of that
 * lesson's predictions. The caller locks.
 *
 * A poll takes votes only while its card is shown. A presenter who looks at another card and comes
 * back finds the poll as it was, unless that card has given the right answer away: then the poll is
 * closed. The polls are forgotten when the class is shown another lesson. */
#pragma once

#include "server/routes/poll.h"

typedef struct ShsLecture ShsLecture;

ShsLecture *shs_lecture_new(void);
void shs_lecture_free(ShsLecture *lecture);

/* Keeps a reference to the lesson, among the last few. */
void shs_lecture_keep_lesson(ShsLecture *lecture, ShsLesson *lesson);

/* A kept lesson, or NULL. It belongs to the lecture. */
ShsLesson *shs_lecture_lesson(const ShsLecture *lecture, const char *name);

/* Goes to the lesson and card that the query of a page names. The query may be NULL. */
void shs_lecture_turn(ShsLecture *lecture, const char *query);

/* The name of the lesson that is shown, if that lesson is not kept; and else NULL. */
const char *shs_lecture_missing_lesson(const ShsLecture *lecture);

/* The poll of the card that is shown, or NULL if that card is no prediction. */
ShsPoll *shs_lecture_poll(const ShsLecture *lecture);

/* These add a "poll" to the object, if the card that is shown has one or gives its answer. */
void shs_lecture_describe(const ShsLecture *lecture, int64_t voter, json_object *object);
void shs_lecture_describe_to_presenter(const ShsLecture *lecture, json_object *object);
