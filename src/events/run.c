#include "events/run.h"

#include "base/batches.h"
#include "history/hadronise.h"
#include "settings/weight.h"
#include "shower/edited.h"
#include "shower/lanes.h"

#define ORDINARY_ENERGY 200.0 /* GeV */
enum {
    PLAIN_BATCH = 1024,
    HISTORY_BATCH = 64,
    FILE_BATCH = 256,
    UNSHOWERED_BATCH = 64,
    HADRONS_COST = 4,
    LANES_RUN = 256,     /* events that are showered side by side before any is passed on */
    FEWEST_FOR_LANES = 4 /* in a batch */
};

int shs_run_batch_size(const ShsSettings *settings, bool with_history)
{
    double shrink = fmin(1, pow(ORDINARY_ENERGY / settings->energy, 0.8));
    shrink /= settings->hadrons ? HADRONS_COST : 1;
    return MAX(1, (int)(shrink * (with_history ? HISTORY_BATCH : PLAIN_BATCH)));
}

typedef struct {
    const ShsFeed *feed;
    const ShsSink *sink;
    int batch_size;
    double weight; /* of generated events */

    /* These change as batches are taken. */
    int64_t taken, file_position;
    bool has_ended;

    ShsRunReport report; /* changes as they are delivered */
} Run;

typedef struct {
    Run *run;
    ShsShower *shower;
    ShsLanes *lanes; /* which take the shower's place, or NULL */
    ShsHadrons *hadrons;
    ShsEdits *future; /* the edits of the event at hand, or NULL */
    void *batch;
    GArray *records, *particles;
    /* The batch at hand. */
    int64_t start;
    int count;
    ShsRunReport counts; /* its notices, and what its strings took */
} Worker;

static ShsRecord *record_at(const Worker *worker, int index)
{
    return &g_array_index(worker->records, ShsRecord, index);
}

static int64_t number_of(const Run *run, int64_t index)
{
    return run->feed->range.first + index * run->feed->range.stride;
}

/* Reads the batch's records, passing over those between them, and shortens it if the file ends. */
static bool read_batch(Worker *worker, GError **error)
{
    Run *run = worker->run;
    for (int n = 0; n < worker->count; n++) {
        for (; !run->has_ended && run->file_position <= number_of(run, worker->start + n);
             run->file_position++)
            if (!run->feed->read(run->feed->reader, record_at(worker, n), &run->has_ended, error))
                return false;
        worker->count = run->has_ended ? n : worker->count;
    }
    return true;
}

static bool take_batch(void *data, GError **error)
{
    Worker *worker = data;
    Run *run = worker->run;
    worker->start = run->taken;
    worker->count =
        run->has_ended ? 0 : (int)MIN(run->batch_size, run->feed->range.count - run->taken);
    run->taken += worker->count;
    bool is_read = !run->feed->read || read_batch(worker, error);
    run->has_ended |= !is_read;
    return is_read;
}

static void take_final_state(Worker *worker, const ShsRecord *record)
{
    for (guint row = 0; row < record->entries->len; row++) {
        const ShsEntry *entry = shs_record_entry(record, row);
        ShsParticle particle = {(int)row, entry->pdg, entry->colour, entry->anticolour, entry->p};
        g_array_append_vals(worker->particles, &particle, entry->status == SHS_FINAL);
    }
}

static bool choose_future(Worker *worker, int64_t number, GError **error)
{
    ShsSettings settings = worker->run->feed->settings;
    g_clear_pointer(&worker->future, shs_edits_free);
    return shs_edits_choose_future(&settings, number, error) &&
           (worker->future = shs_edits_read(&settings, error)) != NULL;
}

/* Fills the worker's particles, and `history` if the sink wants one. */
static bool shower_event(Worker *worker, const ShsHard *hard, int64_t number, ShsHistory **history,
                         GError **error)
{
    ShsShower *shower = worker->shower;
    const ShsEdits *future = worker->future;
    if (worker->run->sink->wants_history) {
        *history = hard     ? shs_hard_record(hard, shower, number, error)
                   : future ? shs_history_record_with(shower, &future->first, error)
                            : shs_history_record_number(shower, number, error);
        if (!*history)
            return false;
        const ShsStep *last = shs_history_step(*history, shs_history_branchings(*history));
        g_array_append_vals(worker->particles, last->partons, (guint)last->count);
        return true;
    }
    ShsParticle *partons =
        &g_array_index(g_array_set_size(worker->particles, SHS_MAX_PARTONS), ShsParticle, 0);
    int count = -1;
    if (hard)
        count = shs_hard_shower(hard, shower, number, partons, error);
    else if (future ? shs_shower_run_edited(shower, future, NULL, error)
                    : shs_shower_run(shower, number, NULL, error))
        count = shs_shower_export(shower, partons);
    g_array_set_size(worker->particles, (guint)MAX(count, 0));
    return count >= 0;
}

/* The same for the batch's event at `index`, from the lanes. */
static bool take_from_lanes(Worker *worker, int index, GError **error)
{
    const Run *run = worker->run;
    if (index % LANES_RUN == 0)
        shs_lanes_run(worker->lanes,
                      (ShsRange){number_of(run, worker->start + index),
                                 MIN(LANES_RUN, worker->count - index), run->feed->range.stride});
    int count;
    const ShsParticle *partons = shs_lanes_event(worker->lanes, index % LANES_RUN, &count, error);
    if (partons)
        g_array_append_vals(worker->particles, partons, (guint)count);
    return partons;
}

/* Puts the final state with hadrons in the place of the worker's partons. A generated history has
 * its hadrons already. */
static const ShsHadrons *hadronise(Worker *worker, const ShsHard *hard, int64_t number,
                                   ShsHistory *history, GError **error)
{
    const ShsEdits *future = worker->future;
    bool is_made =
        history ? history->hadrons || shs_history_hadronise(history, error)
                : shs_hadronise(worker->hadrons, &worker->run->feed->settings, future,
                                future ? future->first.event : number, hard ? hard->info : NULL,
                                (ShsParticle *)worker->particles->data, (int)worker->particles->len,
                                error);
    if (!is_made)
        return NULL;
    const ShsHadrons *hadrons = history ? history->hadrons : worker->hadrons;
    shs_hadrons_append_final(hadrons, g_array_set_size(worker->particles, 0));
    worker->counts.strings += hadrons->strings->len;
    worker->counts.retries += hadrons->retries;
    worker->counts.forced += hadrons->forced;
    worker->counts.lightened += hadrons->lightened;
    return hadrons;
}

static void count_notices(Worker *worker, const ShsHard *hard)
{
    unsigned notices = hard->info->notices | (hard->frames->len ? 0 : SHS_NOTICE_EMPTY);
    for (int bit = 0; bit < SHS_NOTICE_COUNT; bit++)
        worker->counts.notices[bit] += notices >> bit & 1;
}

/* Sets `is_too_light` if it fails because a file's event has too little mass to be made. */
static bool make_event(Worker *worker, int index, bool *is_too_light, GError **error)
{
    const Run *run = worker->run;
    const ShsSettings *settings = &run->feed->settings;
    ShsRecord *record = run->feed->read ? record_at(worker, index) : NULL;
    if (record && run->feed->finish && !run->feed->finish(run->feed->reader, record, error))
        return false;
    int64_t number = number_of(run, worker->start + index);
    if (shs_settings_have_edits(settings) && !choose_future(worker, number, error))
        return false;
    g_autoptr(ShsHistory) history = NULL;
    g_autoptr(ShsHard) hard = NULL;
    g_array_set_size(worker->particles, 0);
    if (record && run->feed->is_unshowered)
        take_final_state(worker, record);
    else if ((record && !(hard = shs_hard_new(record, settings, is_too_light, error))) ||
             !(worker->lanes ? take_from_lanes(worker, index, error)
                             : shower_event(worker, hard, number, &history, error)))
        return false;
    const ShsHadrons *hadrons = NULL;
    if (settings->hadrons && !(hadrons = hadronise(worker, hard, number, history, error))) {
        *is_too_light = hard && shs_error_is(*error, SHS_ERROR_LIMIT);
        return false;
    }
    if (hard && !hadrons)
        g_array_append_vals(worker->particles, hard->info->bystanders->data,
                            hard->info->bystanders->len);
    if (hard)
        count_notices(worker, hard);
    ShsOutcome event = {number,
                        record ? record->weight : run->weight,
                        &g_array_index(worker->particles, ShsParticle, 0),
                        (int)worker->particles->len,
                        record,
                        history,
                        hard,
                        hadrons,
                        worker->future ? shs_edits_settings_for(worker->future, G_MAXINT)
                                       : settings,
                        worker->future ? shs_shower_end_scale(worker->shower) : settings->cutoff};
    return run->sink->add(run->sink->data, worker->batch, &event, error);
}

static bool make_or_skip_event(Worker *worker, int index, GError **error)
{
    g_autoptr(GError) failure = NULL;
    bool is_too_light = false;
    if (make_event(worker, index, &is_too_light, &failure))
        return true;
    if (is_too_light && worker->counts.skipped++ == 0)
        worker->counts.first_skipped = number_of(worker->run, worker->start + index);
    if (!is_too_light && failure)
        g_propagate_error(error, g_steal_pointer(&failure));
    return is_too_light;
}

static bool make_batch(void *data, const ShsBatches *batches, GError **error)
{
    Worker *worker = data;
    worker->counts = (ShsRunReport){0};
    for (int n = 0; n < worker->count && !shs_batches_are_over(batches); n++)
        if (!make_or_skip_event(worker, n, error))
            return false;
    /* Some events with nothing to shower are normal. A file that starts with only those is a
     * mistake. */
    bool is_all_empty =
        worker->count > 0 &&
        worker->counts.notices[g_bit_nth_lsf(SHS_NOTICE_EMPTY, -1)] == worker->count;
    return !(worker->start == 0 && is_all_empty) ||
           shs_hard_fail_empty(record_at(worker, 0), error);
}

static bool deliver_batch(void *data, GError **error)
{
    const Worker *worker = data;
    Run *run = worker->run;
    const ShsSink *sink = run->sink;
    if (worker->count == 0 || !sink->deliver(sink->data, worker->batch, error))
        return false;
    run->report.events += worker->count;
    if (run->report.skipped == 0)
        run->report.first_skipped = worker->counts.first_skipped;
    run->report.skipped += worker->counts.skipped;
    run->report.strings += worker->counts.strings;
    run->report.retries += worker->counts.retries;
    run->report.forced += worker->counts.forced;
    run->report.lightened += worker->counts.lightened;
    for (int bit = 0; bit < SHS_NOTICE_COUNT; bit++)
        run->report.notices[bit] += worker->counts.notices[bit];
    run->report.was_stopped = sink->goes_on && !sink->goes_on(sink->data, run->report.events) &&
                              run->report.events < run->feed->range.count;
    return !run->report.was_stopped;
}

/* Lanes have no files' events, histories or edits, and gain nothing without vectors that pay. */
static ShsLanes *new_lanes(const Run *run)
{
    ShsVectors vectors = shs_vectors_widest();
    if ((vectors == SHS_VECTORS_BASIC && !SHS_BASIC_VECTORS_PAY) || run->feed->read ||
        run->sink->wants_history || shs_settings_have_edits(&run->feed->settings) ||
        MIN(run->batch_size, run->feed->range.count) < FEWEST_FOR_LANES)
        return NULL;
    return shs_lanes_new(&run->feed->settings, vectors);
}

static Worker new_worker(Run *run)
{
    Worker worker = {
        .run = run,
        .shower = shs_shower_new(&run->feed->settings),
        .lanes = new_lanes(run),
        .hadrons = shs_hadrons_new(),
        .batch = run->sink->new_batch(run->sink->data),
        .records = g_array_new(FALSE, FALSE, sizeof(ShsRecord)),
        .particles = g_array_sized_new(FALSE, FALSE, sizeof(ShsParticle), SHS_MAX_PARTONS),
    };
    worker.hadrons->is_varied = run->feed->varies_string;
    for (int n = 0; run->feed->read && n < run->batch_size; n++) {
        ShsRecord record = shs_record_new();
        g_array_append_val(worker.records, record);
    }
    return worker;
}

static void end_worker(Worker *worker, ShsTally *total)
{
    shs_tally_add(total, shs_shower_tally(worker->shower));
    if (worker->lanes)
        shs_lanes_add_tally(worker->lanes, total);
    for (int n = 0; n < (int)worker->records->len; n++)
        shs_record_clear(record_at(worker, n));
    g_array_unref(worker->records);
    g_array_unref(worker->particles);
    worker->run->sink->free_batch(worker->batch);
    shs_shower_free(worker->shower);
    shs_lanes_free(worker->lanes);
    shs_hadrons_unref(worker->hadrons);
    shs_edits_free(worker->future);
}

bool shs_run(const ShsFeed *feed, const ShsSink *sink, ShsRunReport *report, GError **error)
{
    int size = shs_run_batch_size(&feed->settings, sink->wants_history);
    Run run = {.feed = feed, .sink = sink, .batch_size = size};
    if (feed->read)
        run.batch_size = MIN(size, feed->is_unshowered ? UNSHOWERED_BATCH : FILE_BATCH);
    run.weight = shs_settings_weight(&feed->settings);
    int threads = (int)CLAMP(feed->range.count / run.batch_size, 1, MAX(feed->threads, 1));
    int count = threads > 1 ? 2 * threads : 1;
    g_autofree Worker *workers = g_new0(Worker, count);
    for (int n = 0; n < count; n++)
        workers[n] = new_worker(&run);
    bool is_done = shs_batches_run(&(ShsBatchSteps){take_batch, make_batch, deliver_batch}, threads,
                                   workers, count, sizeof(Worker), error);
    for (int n = 0; n < count; n++)
        end_worker(&workers[n], &run.report.tally);
    *report = run.report;
    return is_done;
}
