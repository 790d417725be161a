/* Many events on many threads. Events go in batches whose size depends on the settings alone, and
 * batches are delivered in order, so the number of threads changes no result, not even by rounding.
 */
#pragma once

#include "base/range.h"
#include "events/hard_event.h"

/* Where events come from. */
typedef struct {
    ShsSettings settings;
    /* The numbers of the events or, with edits, of the one event's futures. With a file, the run
     * also ends where the file does. */
    ShsRange range;
    /* NULL to generate them. Else it fills in the file's next event, or sets `has_ended`. */
    bool (*read)(void *reader, ShsRecord *record, bool *has_ended, GError **error);
    void *reader;
    bool is_unshowered; /* pass the file's events on as they are */
    int threads;
    bool varies_string; /* give hadrons their weights */
    /* What `read` has left for any thread to do, or NULL. */
    bool (*finish)(const void *reader, ShsRecord *record, GError **error);
} ShsFeed;

/* One finished event. All of it is borrowed. */
typedef struct {
    int64_t number;
    double weight;
    const ShsParticle *particles; /* the final state: partons or hadrons, then bystanders */
    int count;
    const ShsRecord *record;          /* NULL if it was generated */
    const ShsHistory *history;        /* if the sink wants it */
    const ShsHard *hard;              /* if it is a file's, and was showered */
    const ShsHadrons *hadrons;        /* if the settings ask for them */
    const ShsSettings *last_settings; /* those that the shower ended with, after any edits */
    double end_scale;                 /* the √t that it was showered down to */
} ShsOutcome;

/* Where events go. A batch is with one thread at a time. */
typedef struct {
    void *data;
    bool wants_history;
    void *(*new_batch)(void *data);
    void (*free_batch)(void *batch);
    bool (*add)(void *data, void *batch, const ShsOutcome *event, GError **error);
    /* Called by one thread at a time, in order. It must leave the batch empty. */
    bool (*deliver)(void *data, void *batch, GError **error);
    /* Asked after each delivery. May be NULL. */
    bool (*goes_on)(void *data, int64_t delivered);
} ShsSink;

typedef struct {
    int64_t events;        /* delivered or skipped: always the range's first */
    int64_t skipped;       /* events of a file that had too little mass to be made */
    int64_t first_skipped; /* the number of the first of those */
    bool was_stopped;
    ShsTally tally;
    int64_t strings, retries, forced, lightened; /* as in ShsHadrons */
    int64_t notices[SHS_NOTICE_COUNT];           /* how many events had each */
} ShsRunReport;

bool shs_run(const ShsFeed *feed, const ShsSink *sink, ShsRunReport *report, GError **error);

/* Smaller for larger events. */
int shs_run_batch_size(const ShsSettings *settings, bool with_history);
