/* Work in batches on many threads. Batches are taken and delivered one at a time and in the same
 * order, so the number of threads changes no result. */
#pragma once

#include "base/error.h"

typedef struct ShsBatches ShsBatches;

/* What each worker does with its batch, in turn. An error ends the run when its batch is due. */
typedef struct {
    bool (*take)(void *worker, GError **error);
    /* Runs beside the other workers, and may leave off once shs_batches_are_over(). */
    bool (*make)(void *worker, const ShsBatches *batches, GError **error);
    /* Returns whether the run goes on. */
    bool (*deliver)(void *worker, GError **error);
} ShsBatchSteps;

/* `workers` is an array of `count`, each of `size` bytes, and each holds one batch. With more of
 * them than threads, a thread goes on while its last batch waits for an earlier one. Returns false
 * after an error. */
bool shs_batches_run(const ShsBatchSteps *steps, int threads, void *workers, int count, size_t size,
                     GError **error);

bool shs_batches_are_over(const ShsBatches *batches);
