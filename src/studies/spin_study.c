#include "studies/spin_study.h"

#include "base/batches.h"

enum { BATCH = 2000, RUNS = 2 * SHS_SPIN_ORDERS };

const ShsChoice shs_spin_orders[SHS_SPIN_ORDERS] = {{"second-order", "Second order"},
                                                    {"resummed", "Resummed"}};

typedef struct {
    ShsSpinStudy *study;
    const ShsThreads *threading;
    int64_t taken, delivered; /* events, through all the runs */
} Work;

typedef struct {
    Work *work;
    int run;
    ShsRange range;
    ShsPlanesTally tallies[SHS_SPIN_CHANNELS];
} Worker;

static bool take(void *data, GError **error G_GNUC_UNUSED)
{
    Worker *worker = data;
    Work *work = worker->work;
    int64_t events = work->study->events, first = work->taken % events;
    int run = (int)(work->taken / events);
    *worker =
        (Worker){work, MIN(run, RUNS - 1), {first, run < RUNS ? MIN(BATCH, events - first) : 0, 1}};
    work->taken += worker->range.count;
    return true;
}

static void add_planes(ShsPlanesTally *tally, double dpsi)
{
    tally->count++;
    tally->sum += cos(2 * dpsi);
    tally->squares += pow(cos(2 * dpsi), 2);
    tally->bins[MIN((int)(dpsi / SHS_PI * SHS_SPIN_BINS), SHS_SPIN_BINS - 1)]++;
}

static bool make(void *data, const ShsBatches *batches G_GNUC_UNUSED, GError **error)
{
    Worker *worker = data;
    const ShsPlan *plan = &worker->work->study->plan;
    bool is_from_gluons = worker->run % 2;
    ShsModel model = shs_plan_model(plan, plan->couplings[0]);
    model.settings.process = is_from_gluons ? SHS_PROCESS_HGG : SHS_PROCESS_Z;
    model = shs_spin_model(&model);
    g_autoptr(ShsShower) shower = shs_shower_new_from_model(&model);
    for (int64_t n = 0; n < worker->range.count; n++) {
        ShsRandom random = shs_random_stream(
            (uint64_t)plan->seed, (uint64_t)(worker->range.first + n), (uint64_t)worker->run);
        if (!shs_spin_run(shower, worker->run / 2 == SHS_SECOND_ORDER, &random, error))
            return false;
        ShsPlanes found[2];
        for (int jet = shs_spin_measure(shs_shower_state(shower), found) - 1; jet >= 0; jet--)
            if ((found[jet].channel >= SHS_GG_GG) == is_from_gluons)
                add_planes(&worker->tallies[found[jet].channel], found[jet].dpsi);
    }
    return true;
}

static bool deliver(void *data, GError **error)
{
    const Worker *worker = data;
    Work *work = worker->work;
    for (int channel = 0; channel < SHS_SPIN_CHANNELS; channel++) {
        ShsPlanesTally *tally = &work->study->tallies[worker->run / 2][channel];
        const ShsPlanesTally *more = &worker->tallies[channel];
        tally->count += more->count;
        tally->sum += more->sum;
        tally->squares += more->squares;
        for (int bin = 0; bin < SHS_SPIN_BINS; bin++)
            tally->bins[bin] += more->bins[bin];
    }
    work->delivered += worker->range.count;
    if (work->threading->goes_on &&
        !work->threading->goes_on(work->threading->data, work->delivered))
        return shs_fail(error, SHS_ERROR_IO, NULL, "interrupted; nothing was written");
    return work->delivered < RUNS * work->study->events;
}

bool shs_spin_study_fill(ShsSpinStudy *study, const ShsThreads *threading, GError **error)
{
    Work work = {study, threading};
    g_autofree Worker *workers = g_new0(Worker, threading->threads);
    for (int n = 0; n < threading->threads; n++)
        workers[n].work = &work;
    return shs_batches_run(&(ShsBatchSteps){take, make, deliver}, threading->threads, workers,
                           threading->threads, sizeof *workers, error);
}

ShsEstimate shs_planes_coefficient(const ShsPlanesTally *tally)
{
    double mean = tally->sum / tally->count;
    return (ShsEstimate){
        2 * mean, 2 * sqrt((tally->squares / tally->count - mean * mean) / (tally->count - 1))};
}

ShsSample shs_planes_bin(const ShsPlanesTally *tally, int bin)
{
    double scale = SHS_SPIN_BINS / tally->count;
    return (ShsSample){(bin + 0.5) * SHS_PI / SHS_SPIN_BINS, scale * tally->bins[bin],
                       scale * sqrt(tally->bins[bin])};
}
