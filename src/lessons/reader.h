/* What the files of this folder share while they read a lesson. Their errors lack the line. */
#pragma once

#include "lessons/lesson.h"

enum { SHS_LESSON_SECONDS = 20 }; /* for its numbers */

/* lesson.c */
ShsLesson *shs_lesson_new(void);
ShsCard *shs_lesson_add(ShsLesson *lesson, ShsCardKind kind);

/* The paragraphs as one piece of markup. The caller frees it. */
char *shs_card_markup(const ShsCard *card);

/* read.c. `glossary` is NULL for the glossary itself. `stops_early` reads only the head. */
ShsLesson *shs_lesson_parse(ShsStream *stream, const ShsLesson *glossary, bool stops_early,
                            GError **error);

/* text.c: false, with an error, once the monotonic clock has passed the deadline. */
bool shs_lesson_has_time(int64_t deadline, GError **error);

/* What a text is read with. */
typedef struct {
    const GString *place; /* of its numbers */
    int64_t deadline;
    bool has_tex;     /* dollar signs enclose formulas */
    bool has_numbers; /* becomes true once a text has asked for a {number} */
    size_t offset;    /* after an error: where in the text the faulty part begins */
} ShsTextContext;

/* Checks the markup, sets the formulas, and fills in the numbers. */
GArray *shs_text_read(const char *text, ShsTextContext *context, GError **error);

/* The same where no term may be. The caller frees it. */
char *shs_text_read_plain(const char *text, ShsTextContext *context, GError **error);

/* card_goal.c: gives a try its goal and the place at which that is reached, from the words of its
 * lines `goal:` and `solution:`. `query` is the card's place, and then becomes that reached. */
bool shs_card_set_goal(ShsCard *card, GString *query, const char *goal, const char *solution,
                       GError **error);

/* The words of a goal that are no conditions, once those have been checked. The caller frees them.
 */
char *shs_goal_plain_words(const char *goal, GError **error);

/* query.c: adds "step=2 shower=vincia", or a pasted link, to a query. The caller frees it. */
char *shs_query_with(const char *query, const char *words);

/* The markup of "scale step=2" at a place. The caller frees it. */
char *shs_number_of(const char *request, const char *place, GError **error);
