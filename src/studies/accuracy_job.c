#include "studies/accuracy_job.h"

#include "history/twin.h"

enum {
    TURNS = 200,
    FIRST_TURNS = 8
}; /* to the usual events; and the first are this much shorter */

int shs_question_test(const ShsQuestion *question)
{
    static const int usual[SHS_INGREDIENTS] = {SHS_NLL_DPSI, SHS_NLL_THRUST, SHS_NLL_SPIN};
    return question->test == SHS_USUAL_TEST || question->ingredient == SHS_MENDS_SPIN
               ? usual[question->ingredient]
               : question->test;
}

ShsPlan shs_accuracy_job_plan(const ShsSettings *settings, const ShsQuestion *question, int entry)
{
    ShsSettings rival = shs_twin_settings(settings, shs_twin_default_recoil(settings));
    int test = shs_question_test(question);
    ShsPlan plan =
        shs_plan(entry && question->ingredient == SHS_MENDS_RECOIL ? &rival : settings, 1U << test);
    if (test != SHS_NLL_SPIN)
        shs_plan_set_process(&plan, settings->process);
    if (question->ingredient != SHS_MENDS_RECOIL)
        plan.colour = entry && question->ingredient == SHS_MENDS_COLOUR ? SHS_COLOUR_STANDARD
                                                                        : SHS_COLOUR_FULL;
    plan.spin = !entry && question->ingredient == SHS_MENDS_SPIN;
    plan.runs = question->runs && !shs_nll_is_azimuth(test);
    return plan;
}

ShsAccuracyJob *shs_accuracy_job_new_empty(void)
{
    ShsAccuracyJob *accuracy_job = g_new0(ShsAccuracyJob, 1);
    accuracy_job->state = SHS_JOB_DONE;
    return accuracy_job;
}

ShsAccuracyJob *shs_accuracy_job_new(const ShsSettings *settings, const ShsQuestion *question,
                                     int64_t events)
{
    ShsAccuracyJob *accuracy_job = g_new0(ShsAccuracyJob, 1);
    for (; accuracy_job->count < SHS_ACCURACY_SHOWERS; accuracy_job->count++) {
        ShsPlan plan = shs_accuracy_job_plan(settings, question, accuracy_job->count);
        accuracy_job->events = events ? events : shs_plan_usual_events(&plan);
        shs_plan_suit_events(&plan, accuracy_job->events);
        accuracy_job->entries[accuracy_job->count] = shs_accuracy_new(&plan);
    }
    return accuracy_job;
}

bool shs_accuracy_job_suits(const ShsAccuracyJob *accuracy_job, const ShsPlan *plan)
{
    const ShsPlan *first = &accuracy_job->entries[0]->plan;
    bool suits = accuracy_job->count < SHS_ACCURACY_SHOWERS && shs_plan_is_single(plan) &&
                 plan->tests == first->tests && plan->runs == first->runs &&
                 plan->process == first->process && plan->coupling_count == first->coupling_count;
    for (int n = 0; suits && n < plan->coupling_count; n++)
        suits = plan->couplings[n] == first->couplings[n];
    return suits;
}

void shs_accuracy_job_add(ShsAccuracyJob *accuracy_job, const ShsAccuracy *accuracy)
{
    accuracy_job->entries[accuracy_job->count++] = shs_accuracy_copy(accuracy);
    accuracy_job->events = MAX(accuracy_job->events, accuracy->events);
}

void shs_accuracy_job_free(ShsAccuracyJob *accuracy_job)
{
    if (!accuracy_job)
        return;
    for (int n = 0; n < accuracy_job->count; n++)
        shs_accuracy_free(accuracy_job->entries[n]);
    g_free(accuracy_job->failure);
    g_free(accuracy_job);
}

bool shs_accuracy_job_is_for(const ShsAccuracyJob *accuracy_job, const ShsSettings *settings,
                             const ShsQuestion *question)
{
    ShsPlan plan = shs_accuracy_job_plan(settings, question, 0);
    return shs_plan_equal(&plan, &accuracy_job->entries[0]->plan);
}

double shs_accuracy_job_progress(const ShsAccuracyJob *accuracy_job)
{
    double done = 0;
    for (int n = 0; n < accuracy_job->count; n++)
        done += (double)accuracy_job->entries[n]->events;
    return done / ((double)accuracy_job->events * accuracy_job->count);
}

void shs_accuracy_job_extend(ShsAccuracyJob *accuracy_job)
{
    accuracy_job->events *= shs_accuracy_job_progress(accuracy_job) < 1 ? 1 : 2;
}

static bool take_turn(void *work, ShsJob *job, GError **error)
{
    ShsAccuracyJob *accuracy_job = work;
    ShsAccuracy **behind =
        &accuracy_job->entries[accuracy_job->entries[1]->events < accuracy_job->entries[0]->events];
    int64_t done = (*behind)->events, usual = shs_plan_usual_events(&(*behind)->plan) / TURNS;
    int64_t size = CLAMP(done, usual / FIRST_TURNS, usual * shs_job_threads(job));
    ShsAccuracy *more = shs_accuracy_copy(*behind), *before = *behind;
    bool is_filled =
        shs_accuracy_fill(more, (ShsRange){done, MIN(size, accuracy_job->events - done), 1},
                          &(ShsThreads){shs_job_threads(job), shs_job_goes_on, job}, error);
    shs_job_lock(job);
    *behind = more;
    shs_job_unlock(job);
    shs_accuracy_free(before);
    return is_filled;
}

static double progress(const void *work)
{
    return shs_accuracy_job_progress(work);
}

static void *copy(const void *work, ShsJobState state, const char *failure, double seconds_left)
{
    const ShsAccuracyJob *accuracy_job = work;
    ShsAccuracyJob *same = g_new(ShsAccuracyJob, 1);
    *same = (ShsAccuracyJob){.events = accuracy_job->events,
                             .state = state,
                             .failure = g_strdup(failure),
                             .seconds_left = seconds_left};
    for (int n = 0; n < accuracy_job->count; n++)
        shs_accuracy_job_add(same, accuracy_job->entries[n]);
    return same;
}

static void free_work(void *work)
{
    shs_accuracy_job_free(work);
}

const ShsTask shs_accuracy_job_task = {take_turn, progress, copy, free_work};
