#include "analysis/sector_map.h"

#include "history/twin.h"
#include "shower/density.h"

#define OFF_AXIS 1e-9 /* x = 0 is the edge of both halves, and rounding could put it in neither */

ShsSectorMap *shs_sector_map_new(const ShsHistory *history, int step, int colour_end, double phi)
{
    ShsSettings settings = *shs_history_settings_for(history, step + 1);
    if (!shs_schemes[settings.recoil].allows_sectors)
        settings = shs_twin_settings(&settings, SHS_RECOIL_ANTENNA);
    settings.sectors = true;

    ShsSectorMap *map = g_new(ShsSectorMap, 1);
    ShsState *state = shs_history_state(history, step);
    int at = shs_state_find(state, colour_end);
    *map = (ShsSectorMap){
        .model = shs_model(&settings),
        .born_flavour = shs_history_born(history).flavour,
        .state = state,
        .scratch = shs_state_new(),
        .ends = {{at, +1}, {shs_state_step(state, at, +1), -1}},
        .phi = shs_azimuth(phi),
    };
    for (int half = 0; half < 2; half++)
        map->heights[half] = log(shs_model_source(&map->model, state, map->ends[half]).reach) / 2;
    return map;
}

void shs_sector_map_free(ShsSectorMap *map)
{
    if (!map)
        return;
    g_free(map->state);
    g_free(map->scratch);
    g_free(map);
}

/* Leaves the new state in the map's scratch. */
static ShsTrial try_point(const ShsSectorMap *map, double x, double y)
{
    int half = x > 0;
    ShsTrial trial = {
        .end = map->ends[half],
        .point = {.t = exp(2 * y),
                  .share = exp(fmax(fabs(x), OFF_AXIS) + y - map->heights[half]),
                  .phi = map->phi},
    };
    trial.verdict =
        map->state->count == SHS_MAX_PARTONS
            ? SHS_VETO_PHASE_SPACE
            : shs_density_at(&map->model, map->born_flavour, map->state, map->scratch, &trial);
    return trial;
}

ShsOwner shs_sector_map_owner(const ShsSectorMap *map, double x, double y)
{
    ShsTrial trial = try_point(map, x, y);
    return (ShsOwner){trial.verdict != SHS_VETO_PHASE_SPACE, trial.verdict == SHS_ACCEPTED,
                      trial.rival};
}

ShsHistory *shs_sector_map_branch(const ShsSectorMap *map, const ShsHistory *history, int step,
                                  double x, double y)
{
    ShsTrial trial = try_point(map, x, y);
    if (trial.verdict == SHS_VETO_PHASE_SPACE)
        return NULL;
    ShsHistory *probed = shs_history_until(history, step);
    probed->settings = *shs_history_settings_for(history, step + 1);
    ShsMatrix frame = shs_history_born(history).to_laboratory;
    ShsStep *next = shs_history_add_step(probed, map->scratch->count);
    next->branching = shs_branching_describe(&map->model, map->state, &trial);
    next->branching.rival = trial.rival;
    next->branching.rival.resolution *= pow(history->settings.energy, 2);
    shs_state_export(map->scratch, &frame, history->settings.energy, next->partons);
    return probed;
}

bool shs_sector_map_same(const ShsSectorMap *map, const ShsOwner *a, const ShsOwner *b)
{
    ShsSectorRule rule = {map->model.scheme->family, map->born_flavour};
    return a->exists == b->exists && a->is_kept == b->is_kept &&
           (!a->exists || shs_sectors_undoes(&rule, &a->winner, b->winner.kind, b->winner.emitter,
                                             b->winner.emitted));
}

bool shs_sector_map_locate(const ShsSectorMap *map, const ShsBranching *trial, ShsVector *point)
{
    /* The two dipoles of H → gg have the same ends at first, and so show each other's trials. */
    const ShsParton *partons = map->state->partons;
    int half = partons[map->ends[1].at].id == trial->emitter;
    if (trial->kind != SHS_EMISSION || partons[map->ends[half].at].id != trial->emitter ||
        partons[map->ends[!half].at].id != trial->spectator)
        return false;
    double share = trial->t / trial->s_ij, y = log(sqrt(trial->t) / map->model.settings.energy);
    *point = (ShsVector){(half ? 1 : -1) * (log(share) + map->heights[half] - y), y, 0};
    return isfinite(point->x);
}
