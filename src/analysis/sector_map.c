#include "analysis/sector_map.h"

#include "shower/twin.h"

#define OFF_AXIS 1e-9 /* x = 0 is the edge of both halves, and rounding could put it in neither */

ShsTerritory *shs_territory_new(const ShsHistory *history, int step, int colour_end, double phi)
{
    ShsSettings settings = history->settings;
    if (!shs_schemes[settings.recoil].allows_sectors)
        settings = shs_twin_settings(&settings, SHS_RECOIL_ANTENNA);
    settings.sectors = true;

    ShsTerritory *territory = g_new(ShsTerritory, 1);
    ShsState *state = shs_history_state(history, step);
    int at = shs_state_find(state, colour_end);
    *territory = (ShsTerritory){
        .model = shs_model(&settings),
        .born_flavour = shs_history_born(history).flavour,
        .state = state,
        .scratch = shs_state_new(),
        .ends = {{at, +1}, {shs_state_step(state, at, +1), -1}},
        .phi = shs_azimuth(phi),
    };
    for (int half = 0; half < 2; half++)
        territory->heights[half] =
            log(shs_model_source(&territory->model, state, territory->ends[half]).reach) / 2;
    return territory;
}

void shs_territory_free(ShsTerritory *territory)
{
    if (!territory)
        return;
    g_free(territory->state);
    g_free(territory->scratch);
    g_free(territory);
}

ShsOwner shs_territory_owner(const ShsTerritory *territory, double x, double y)
{
    int half = x > 0;
    ShsTrial trial = {
        .end = territory->ends[half],
        .point = {.t = exp(2 * y),
                  .share = exp(fmax(fabs(x), OFF_AXIS) + y - territory->heights[half]),
                  .phi = territory->phi},
    };
    if (territory->state->count == SHS_MAX_PARTONS)
        return (ShsOwner){.exists = false};
    ShsVerdict verdict = shs_model_try(&territory->model, territory->born_flavour, territory->state,
                                       territory->scratch, &trial);
    return (ShsOwner){verdict != SHS_VETO_PHASE_SPACE, verdict == SHS_ACCEPTED, trial.rival};
}

bool shs_territory_same(const ShsTerritory *territory, const ShsOwner *a, const ShsOwner *b)
{
    ShsSectorRule rule = {territory->model.scheme->family, territory->born_flavour};
    return a->exists == b->exists && a->is_kept == b->is_kept &&
           (!a->exists || shs_sectors_undoes(&rule, &a->winner, b->winner.kind, b->winner.emitter,
                                             b->winner.emitted));
}

bool shs_territory_locate(const ShsTerritory *territory, const ShsBranching *trial,
                          ShsVector *point)
{
    /* The two dipoles of H → gg have the same ends at first, and so show each other's trials. */
    const ShsParton *partons = territory->state->partons;
    int half = partons[territory->ends[1].at].id == trial->emitter;
    if (trial->kind != SHS_EMISSION || partons[territory->ends[half].at].id != trial->emitter ||
        partons[territory->ends[!half].at].id != trial->spectator)
        return false;
    double share = trial->t / trial->s_ij,
           y = log(sqrt(trial->t) / territory->model.settings.energy);
    *point = (ShsVector){(half ? 1 : -1) * (log(share) + territory->heights[half] - y), y, 0};
    return isfinite(point->x);
}
