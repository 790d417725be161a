/* Showers a hard event's singlets one after another, from one stream of random numbers. */
#include "events/hard_event.h"
#include "history/singlets.h"

static ShsSinglet singlet_of(const ShsHard *hard, guint index)
{
    const ShsSingletInfo *info = shs_source_singlet(hard->info, (int)index);
    return (ShsSinglet){
        .partons =
            &g_array_index(hard->partons, ShsParticle, shs_source_first_id(hard->info, (int)index)),
        .count = info->count,
        .mass = sqrt(shs_momentum_mass2(g_array_index(hard->frames, ShsMomentum, index))),
        .start = info->scale,
        .process = info->process,
    };
}

int shs_hard_shower(const ShsHard *hard, ShsShower *shower, int64_t number, ShsParticle *partons,
                    GError **error)
{
    ShsRandom random = shs_random((uint64_t)shs_shower_settings(shower)->seed, (uint64_t)number);
    int total = 0;
    for (guint n = 0; n < hard->frames->len; n++) {
        ShsSinglet singlet = singlet_of(hard, n);
        if (!shs_shower_run_singlet(shower, &singlet, &random, NULL, error))
            return -1;
        if (total + shs_shower_state(shower)->count > SHS_MAX_PARTONS) {
            shs_fail_too_many_partons(error);
            return -1;
        }
        int count = shs_shower_export(shower, partons + total);
        for (int id = total; id < total + count; id++)
            partons[id] = shs_singlets_place_particle(partons[id], id, (int)n,
                                                      g_array_index(hard->frames, ShsMomentum, n));
        total += count;
    }
    return total;
}

static void free_history(void *history)
{
    shs_history_free(history);
}

ShsHistory *shs_hard_record(const ShsHard *hard, ShsShower *shower, int64_t number, GError **error)
{
    ShsSettings settings = *shs_shower_settings(shower);
    settings.event = number;
    ShsRandom random = shs_random((uint64_t)settings.seed, (uint64_t)number);
    g_autoptr(GPtrArray) parts = g_ptr_array_new_with_free_func(free_history);
    int total = 0;
    for (guint n = 0; n < hard->frames->len; n++) {
        ShsSinglet singlet = singlet_of(hard, n);
        ShsHistory *part = shs_history_record_singlet(shower, &singlet, &random, error);
        if (!part)
            return NULL;
        g_ptr_array_add(parts, part);
        total += shs_shower_state(shower)->count;
        if (total > SHS_MAX_PARTONS) {
            shs_fail_too_many_partons(error);
            return NULL;
        }
    }
    return shs_singlets_interleave(&settings, hard->info, parts, hard->frames);
}
