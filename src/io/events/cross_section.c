#include "io/events/cross_section.h"

#include "io/events/lhe_extras.h"
#include "io/numbers.h"

#include <string.h>

#define MOST_TRIALS 1e15

static bool is_placeholder(const ShsLheHead *head, const ShsLheProcess *process)
{
    double value = process->cross_section, error = process->error;
    bool allows_negative = head->strategy < 0 && error >= 0;
    return (fabs(value) == 1 && (fabs(error) == 1 || error == 0)) ||
           (value < 0 && !allows_negative) ||
           (head->is_generated_here && value == process->largest_weight);
}

bool shs_lhe_has_placeholder(const ShsLheHead *head)
{
    for (guint n = 0; n < head->processes->len; n++)
        if (is_placeholder(head, &g_array_index(head->processes, ShsLheProcess, n)))
            return true;
    return head->cross_section == 0;
}

/* The "trials" among the attributes of <event>, or 0. */
static double trials_of(const ShsRecord *record)
{
    if (!strstr(record->attributes->str, "trials"))
        return 0;
    g_autoptr(GPtrArray) pairs = shs_lhe_attributes(record->attributes->str);
    double trials;
    for (guint n = 0; n < pairs->len; n += 2)
        if (g_str_equal(pairs->pdata[n], "trials") &&
            shs_read_numbers(pairs->pdata[n + 1], &trials, 1) == 1 && trials >= 1)
            return fmin(trials, MOST_TRIALS);
    return 0;
}

ShsWeightSums shs_weight_sums_of(const ShsRecord *record)
{
    double trials = trials_of(record);
    return (ShsWeightSums){record->weight, record->weight * record->weight, fmax(trials, 1),
                           trials > 0, fabs(record->weight) != 1};
}

void shs_weight_sums_add(ShsWeightSums *total, const ShsWeightSums *part)
{
    total->weights += part->weights;
    total->squares += part->squares;
    total->trials += part->trials;
    total->has_trials |= part->has_trials;
    total->has_sizes |= part->has_sizes;
}

/* The accord has weights in pb under the strategies ±1 and ±4. Sherpa's are in pb under any.
 * Weights of ±1 only count events, and so do those of a file to which this program could give no
 * cross section. */
static bool are_in_picobarn(const ShsLheHead *head, const ShsWeightSums *all)
{
    bool has_mean = abs(head->strategy) == 1 || abs(head->strategy) == 4 || all->has_trials;
    bool is_ours = head->is_generated_here || (head->is_showered_here && head->cross_section == 0);
    return has_mean && all->has_sizes && !is_ours;
}

ShsCrossSection shs_weights_cross_section(const ShsLheHead *head, const ShsWeightSums *part,
                                          const ShsWeightSums *all)
{
    if (!are_in_picobarn(head, all))
        return (ShsCrossSection){NAN, NAN};
    double mean = part->weights / all->trials;
    double variance = fmax(part->squares / all->trials - mean * mean, 0);
    return (ShsCrossSection){mean,
                             all->trials > 1 ? sqrt(variance / (all->trials - 1)) : fabs(mean)};
}

ShsProcessSums *shs_process_sums_new(const ShsLheHead *head)
{
    ShsProcessSums sums = {head, .by_process = g_new0(ShsWeightSums, head->processes->len + 1)};
    return g_memdup2(&sums, sizeof sums);
}

void shs_process_sums_free(ShsProcessSums *sums)
{
    g_free(sums->by_process);
    g_free(sums);
}

void shs_process_sums_add(ShsProcessSums *sums, int process, const ShsWeightSums *event)
{
    const GArray *processes = sums->head->processes;
    guint index = 0;
    for (guint n = 0; n < processes->len; n++)
        index = g_array_index(processes, ShsLheProcess, n).number == process ? n : index;
    shs_weight_sums_add(&sums->by_process[index], event);
    shs_weight_sums_add(&sums->all, event);
    sums->events++;
}

ShsCrossSection *shs_process_sums_estimate(const ShsProcessSums *sums)
{
    guint count = sums->head->processes->len;
    if (count == 0 || !are_in_picobarn(sums->head, &sums->all))
        return NULL;
    ShsCrossSection *estimates = g_new(ShsCrossSection, count);
    for (guint n = 0; n < count; n++)
        estimates[n] = shs_weights_cross_section(sums->head, &sums->by_process[n], &sums->all);
    return estimates;
}
