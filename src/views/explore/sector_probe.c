#include "views/explore/sector_probe.h"

#include "views/common/words.h"

/* The parton whose colour side is the dipole to show: the selected one's, or the next to branch. */
static int choose_dipole(const ShsHistory *history, int number, int selected)
{
    const ShsStep *step = shs_history_step(history, number);
    int id = selected;
    if (selected == SHS_NOTHING || selected >= step->count) {
        const ShsStep *next =
            shs_history_step(history, MIN(number + 1, shs_history_branchings(history)));
        id = shs_history_branchings(history) == 0 ? 0
             : shs_step_side(next) > 0            ? next->branching.emitter
                                                  : next->branching.spectator;
    }
    for (int other = 0; !step->partons[id].colour; other++)
        if (step->partons[other].colour == step->partons[id].anticolour)
            id = other;
    return id;
}

ShsSectorMap *shs_options_sector_map(const ShsViewOptions *options, const ShsHistory *history)
{
    int number = (int)options->step;
    return shs_sector_map_new(history, number, choose_dipole(history, number, (int)options->select),
                              options->azimuth);
}

ShsHistory *shs_options_probe(const ShsViewOptions *options, const ShsHistory *history)
{
    if (options->probe_scale == 0)
        return NULL;
    g_autoptr(ShsSectorMap) map = shs_options_sector_map(options, history);
    return shs_sector_map_branch(map, history, (int)options->step, options->probe_eta,
                                 log(options->probe_scale / history->settings.energy));
}

char *shs_words_sector_reason(const ShsStep *step, const ShsOwner *owner, ShsFamily family)
{
    const ShsClustering *winner = &owner->winner;
    ShsText emitter = shs_words_name_or_new(step, winner->emitter),
            emitted = shs_words_name_or_new(step, winner->emitted);
    if (winner->kind == SHS_SPLITTING)
        return g_strdup_printf("%s %s has a lower *k*_{t}", emitter.text, emitted.text);
    if (winner->emitted < step->count)
        return g_strdup_printf("%s has a lower *k*_{t}", emitted.text);
    if (!owner->is_kept)
        return g_strdup_printf("its *k*_{t} from %s is lower", emitter.text);
    return family == SHS_APOLLO ? g_strdup_printf("its *k*_{t} from %s is the lowest", emitter.text)
                                : g_strdup("it has the lowest *k*_{t}");
}
