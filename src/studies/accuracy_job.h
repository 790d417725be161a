/* Up to two showers under the same test of accuracy, and the work of filling them. */
#pragma once

#include "base/job.h"
#include "studies/accuracy.h"

enum { SHS_CONTESTANTS = 2 };

typedef struct {
    ShsAccuracy *entries[SHS_CONTESTANTS];
    int count;
    int64_t events; /* wanted in each cell */
    ShsJobState state;
    char *failure; /* the message, if it failed */
} ShsContest;

/* Entry 0 is the settings' shower, and entry 1 its rival. */
ShsPlan shs_contest_plan(const ShsSettings *settings, int test, int entry);

/* Both of those, with the usual number of events. */
ShsContest *shs_contest_new(const ShsSettings *settings, int test);

/* Finished, and without entries. */
ShsContest *shs_contest_new_empty(void);

/* Whether there is room for a study of this plan, and it can be drawn beside the first. */
bool shs_contest_suits(const ShsContest *contest, const ShsPlan *plan);

/* Adds a copy. There must be room. */
void shs_contest_add(ShsContest *contest, const ShsAccuracy *accuracy);

void shs_contest_free(ShsContest *contest);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsContest, shs_contest_free)

/* Whether it is what shs_contest_new() would make of these. */
bool shs_contest_is_for(const ShsContest *contest, const ShsSettings *settings, int test);

/* From 0 to 1. */
double shs_contest_progress(const ShsContest *contest);

/* Makes it go on: to the events that it wanted, or if it has those to twice as many. */
void shs_contest_extend(ShsContest *contest);

extern const ShsTask shs_contest_task;

/* An ordinary event that shows why Δψ₁₂ goes wrong, at a coupling large enough to draw: its first
 * two branchings are in the window, and the follower's recoil moves the first gluon. The search
 * starts after the settings' event, and changes them to the one found. */
bool shs_contest_find_typical(ShsSettings *settings, int *follower, GError **error);
