/* The goal of a lesson's card, and how near a reader is to it.
 *
 * A goal is a query. Its pairs are settings and options to reach, such as "step=2", or conditions
 * on the numbers of numbers.h, such as "jets>=3". */
#pragma once

#include "views/place.h"

typedef struct {
    bool is_met;
    double nearness; /* from 0 to 1; NaN for a goal without conditions */
    char *words;     /* markup: each condition's number beside what is wanted; or NULL */
} ShsProgress;

void shs_progress_clear(ShsProgress *progress);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ShsProgress, shs_progress_clear)

/* Whether a word of a goal is a condition, rather than a name and its value. */
bool shs_goal_is_condition(const char *word);

/* Fails unless a condition has a number that is quick to work out, a sign and a value. */
bool shs_goal_check_condition(const char *word, GError **error);

/* An empty goal is met. While a branching is held, the numbers are those of the event as it would
 * be, and the goal is not met yet. */
ShsProgress shs_goal_progress(const char *goal, const ShsPlace *place, const ShsHistory *history);
