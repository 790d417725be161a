#include "studies/accuracy_job.h"

#include "shower/twin.h"

enum {
    TURNS = 200,
    FIRST_TURNS = 8
}; /* to the usual events; and the first are this much shorter */

ShsPlan shs_contest_plan(const ShsSettings *settings, int test, int entry)
{
    ShsSettings rival = shs_twin_settings(settings, shs_twin_default_recoil(settings));
    return shs_plan(entry ? &rival : settings, 1U << test);
}

ShsContest *shs_contest_new_empty(void)
{
    ShsContest *contest = g_new0(ShsContest, 1);
    contest->state = SHS_JOB_DONE;
    return contest;
}

ShsContest *shs_contest_new(const ShsSettings *settings, int test)
{
    ShsContest *contest = g_new0(ShsContest, 1);
    for (; contest->count < SHS_CONTESTANTS; contest->count++) {
        ShsPlan plan = shs_contest_plan(settings, test, contest->count);
        contest->entries[contest->count] = shs_accuracy_new(&plan);
        contest->events = shs_plan_usual_events(&plan);
    }
    return contest;
}

bool shs_contest_suits(const ShsContest *contest, const ShsPlan *plan)
{
    const ShsPlan *first = &contest->entries[0]->plan;
    bool suits = contest->count < SHS_CONTESTANTS && shs_plan_is_single(plan) &&
                 plan->tests == first->tests && plan->coupling_count == first->coupling_count;
    for (int n = 0; suits && n < plan->coupling_count; n++)
        suits = plan->couplings[n] == first->couplings[n];
    return suits;
}

void shs_contest_add(ShsContest *contest, const ShsAccuracy *accuracy)
{
    contest->entries[contest->count++] = shs_accuracy_copy(accuracy);
    contest->events = MAX(contest->events, accuracy->events);
}

void shs_contest_free(ShsContest *contest)
{
    if (!contest)
        return;
    for (int n = 0; n < contest->count; n++)
        shs_accuracy_free(contest->entries[n]);
    g_free(contest->failure);
    g_free(contest);
}

bool shs_contest_is_for(const ShsContest *contest, const ShsSettings *settings, int test)
{
    ShsPlan plan = shs_contest_plan(settings, test, 0);
    return shs_plan_equal(&plan, &contest->entries[0]->plan);
}

double shs_contest_progress(const ShsContest *contest)
{
    double done = 0;
    for (int n = 0; n < contest->count; n++)
        done += (double)contest->entries[n]->events;
    return done / ((double)contest->events * contest->count);
}

void shs_contest_extend(ShsContest *contest)
{
    contest->events *= shs_contest_progress(contest) < 1 ? 1 : 2;
}

static bool take_turn(void *work, ShsJob *job, GError **error)
{
    ShsContest *contest = work;
    ShsAccuracy **behind =
        &contest->entries[contest->entries[1]->events < contest->entries[0]->events];
    int64_t done = (*behind)->events, usual = shs_plan_usual_events(&(*behind)->plan) / TURNS;
    int64_t size = CLAMP(done, usual / FIRST_TURNS, usual * shs_job_threads(job));
    ShsAccuracy *more = shs_accuracy_copy(*behind), *before = *behind;
    bool is_filled =
        shs_accuracy_fill(more, (ShsRange){done, MIN(size, contest->events - done), 1},
                          &(ShsCrew){shs_job_threads(job), shs_job_goes_on, job}, error);
    shs_job_lock(job);
    *behind = more;
    shs_job_unlock(job);
    shs_accuracy_free(before);
    return is_filled;
}

static double progress(const void *work)
{
    return shs_contest_progress(work);
}

static void *copy(const void *work, ShsJobState state, const char *failure)
{
    const ShsContest *contest = work;
    ShsContest *same = g_new(ShsContest, 1);
    *same = (ShsContest){.events = contest->events, .state = state, .failure = g_strdup(failure)};
    for (int n = 0; n < contest->count; n++)
        shs_contest_add(same, contest->entries[n]);
    return same;
}

static void free_work(void *work)
{
    shs_contest_free(work);
}

const ShsTask shs_contest_task = {take_turn, progress, copy, free_work};
