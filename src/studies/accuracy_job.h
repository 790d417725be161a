/* Up to two showers under the same test of accuracy, and the work of filling them. */
#pragma once

#include "base/job.h"
#include "studies/accuracy.h"

enum { SHS_ACCURACY_SHOWERS = 2 };

typedef struct {
    ShsAccuracy *entries[SHS_ACCURACY_SHOWERS];
    int count;
    int64_t events; /* wanted in each cell */
    ShsJobState state;
    char *failure;       /* the message, if it failed */
    double seconds_left; /* in a running job's copy, or NaN */
} ShsAccuracyJob;

/* What the two entries differ in. */
typedef enum { SHS_MENDS_RECOIL, SHS_MENDS_COLOUR, SHS_MENDS_SPIN, SHS_INGREDIENTS } ShsIngredient;

enum { SHS_USUAL_TEST = -1 };

typedef struct {
    ShsIngredient ingredient;
    int test;  /* a row of shs_nll_tests. Spin has only its own */
    bool runs; /* the coupling, unless the test is of an azimuth */
} ShsQuestion;

/* The test that it means. The usual one is that which tells the ingredient best. */
int shs_question_test(const ShsQuestion *question);

/* Entry 0 is the settings' shower with the ingredient. Entry 1 is the same without it, or for
 * recoil its rival. */
ShsPlan shs_accuracy_job_plan(const ShsSettings *settings, const ShsQuestion *question, int entry);

/* Both of those, with so many events, or for 0 with the usual number. */
ShsAccuracyJob *shs_accuracy_job_new(const ShsSettings *settings, const ShsQuestion *question,
                                     int64_t events);

/* Finished, and without entries. */
ShsAccuracyJob *shs_accuracy_job_new_empty(void);

/* Whether there is room for a study of this plan, and it can be drawn beside the first. */
bool shs_accuracy_job_suits(const ShsAccuracyJob *accuracy_job, const ShsPlan *plan);

/* Adds a copy. There must be room. */
void shs_accuracy_job_add(ShsAccuracyJob *accuracy_job, const ShsAccuracy *accuracy);

void shs_accuracy_job_free(ShsAccuracyJob *accuracy_job);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsAccuracyJob, shs_accuracy_job_free)

/* Whether it is what shs_accuracy_job_new() would make of these. */
bool shs_accuracy_job_is_for(const ShsAccuracyJob *accuracy_job, const ShsSettings *settings,
                             const ShsQuestion *question);

/* The share of its events that are done, from 0 to 1. */
double shs_accuracy_job_progress(const ShsAccuracyJob *accuracy_job);

/* Makes it go on: to the events that it wanted, or if it has those to twice as many. */
void shs_accuracy_job_extend(ShsAccuracyJob *accuracy_job);

extern const ShsTask shs_accuracy_job_task;

/* An ordinary event that shows why Δψ₁₂ goes wrong, at a coupling large enough to draw: its first
 * two branchings are in the window, and the follower's recoil moves the first gluon. The search
 * starts after the settings' event, and changes them to the one found. */
bool shs_accuracy_find_typical_event(ShsSettings *settings, int *follower, GError **error);
