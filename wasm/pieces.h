/* A browser has no threads without special headers, so a job goes to other workers in pieces.
 *
 * A job's work has lanes: an ensemble's configurations, or a study's showers. A piece is a range
 * of one lane's events, as JSON: {"number", "kind", "first", "count", "blank"}. `blank` is the text
 * of a result without events. It comes back as {"number", "filled"} or {"number", "failure"}. */
#pragma once

#include "base/job.h"
#include "base/range.h"
#include "io/json.h"
#include "io/stream.h"

enum { SHS_MOST_LANES = 4 };

typedef struct {
    int64_t done, wanted;
    int64_t usual_piece; /* a few tenths of a second's work */
} ShsLane;

typedef struct {
    const ShsTask *task;
    int (*lanes)(const void *work, ShsLane *lanes); /* returns how many */
    json_object *(*blank)(const void *work, int lane);
    json_object *(*fill)(ShsStream *blank, ShsRange range, GError **error);
    bool (*absorb)(void *work, int lane, ShsStream *filled, GError **error);
} ShsPieceKind;

enum { SHS_PIECE_KINDS = 2 };
extern const ShsPieceKind shs_piece_kinds[SHS_PIECE_KINDS];

json_object *shs_piece_fill(const char *text);

/* NULL if the job has ended, or all its pieces are out. */
json_object *shs_job_hand_out(ShsJob *job);

/* Pieces count in the order in which they went out, so a job that stops has no gap. */
void shs_job_take_back(ShsJob *job, const char *filled);
