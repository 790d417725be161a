/* The events of a long run: --events, --shard and --threads, from a file or generated. */
#pragma once

#include "cli/cli.h"
#include "cli/progress.h"
#include "events/run.h"
#include "io/events/event_file.h"

#define CLI_EVENTS                                                                                 \
    {                                                                                              \
        "events", 'n', "N", "How many, numbered from --event; from a file, all by default"         \
    }
#define CLI_HARD_INPUT                                                                             \
    {                                                                                              \
        "input", 'i', "FILE", "A Les Houches file whose events to shower; - is standard input"     \
    }
#define CLI_SHARD                                                                                  \
    {                                                                                              \
        "shard", 0, "I/N", "Do only the Ith of N equal parts, from 1/N to N/N"                     \
    }
#define CLI_THREADS                                                                                \
    {                                                                                              \
        "threads", 0, "N", "All cores by default; the result does not depend on it"                \
    }

typedef struct {
    ShsFeed feed;
    ShsStream *stream; /* NULL for generated events, as is the file */
    ShsEventFile *file;
    bool is_pipe; /* or anything else that is not a regular file */
    ShsSharding sharding;
    CliProgress progress;
    ShsRunReport report;
} CliFeed;

bool cli_threads(const CliCall *call, int *threads, GError **error);

/* Narrows the range to --shard and describes the whole, if that is given. */
bool cli_shard(const CliCall *call, bool is_file, ShsRange *range, ShsSharding *sharding,
               GError **error);

/* `path` is NULL for generated events. */
CliFeed *cli_feed_new(const CliCall *call, const char *path, bool is_unshowered, GError **error);

/* For a sink's `goes_on`: shows the progress, and stops generated events at Ctrl-C. A file ends at
 * Ctrl-C instead, so that every whole event that has been read is still delivered. */
bool cli_feed_goes_on(CliFeed *self, int64_t delivered);

/* To be called after the run. Sets `was_stopped` in the report if Ctrl-C has ended the file, and
 * fails if every event had to be skipped. */
bool cli_feed_finish(CliFeed *self, GError **error);

/* Clears the progress bar, and prints the report's notices and warnings. */
void cli_feed_free(CliFeed *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CliFeed, cli_feed_free)

/* Sets the error of a run that was interrupted and has written its output, and returns false. */
bool cli_fail_interrupted(int64_t events, GError **error);
