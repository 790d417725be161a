/* The cross section of a Les Houches file: the one that its <init> states or, where that is only a
 * placeholder, the one that its events' weights give. */
#pragma once

#include "events/record.h"
#include "io/events/lhe_head.h"

typedef struct {
    double weights, squares; /* their sums */
    double trials;           /* the events, and those that the generator tried and rejected */
    bool has_trials;         /* an event has said how many trials it took, as Sherpa's do */
    bool has_sizes;          /* a weight has been other than ±1 */
} ShsWeightSums;

/* The same for all events and for each process of <init>. */
typedef struct {
    const ShsLheHead *head; /* borrowed */
    int64_t events;
    ShsWeightSums all, *by_process;
} ShsProcessSums;

/* Whether <init> has a placeholder for its cross section: 0, −1, 1 ± 1 or 1 ± 0, or the 1 pb that
 * releases up to 0.2.0 gave their own events. */
bool shs_lhe_has_placeholder(const ShsLheHead *head);

/* The sums of this event alone. */
ShsWeightSums shs_weight_sums_of(const ShsRecord *record);

void shs_weight_sums_add(ShsWeightSums *total, const ShsWeightSums *part);

/* The cross section of `part` of the events, such as one process, out of `all` that were read.
 * It is the mean weight per trial, if the file's weights are in pb; otherwise there is none. */
ShsCrossSection shs_weights_cross_section(const ShsLheHead *head, const ShsWeightSums *part,
                                          const ShsWeightSums *all);

ShsProcessSums *shs_process_sums_new(const ShsLheHead *head);
void shs_process_sums_free(ShsProcessSums *sums);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsProcessSums, shs_process_sums_free)

/* An event of a process that <init> does not list counts for the first. */
void shs_process_sums_add(ShsProcessSums *sums, int process, const ShsWeightSums *event);

/* A cross section for each process, for the caller to free; or NULL if the weights give none. */
ShsCrossSection *shs_process_sums_estimate(const ShsProcessSums *sums);
