#include "hand/outset.h"

#include "analysis/lund_history.h"
#include "shower/density.h"

#define LOWEST_PAIR_SHARE (-7.0) /* as a logarithm: g → qq̄ has no soft pole, so less is rare */

ShsOutset *shs_outset_new(const ShsHistory *history, int step, const ShsSettings *settings)
{
    ShsOutset *outset = g_new(ShsOutset, 1);
    *outset = (ShsOutset){shs_model(settings), shs_history_born(history),
                          shs_history_state(history, step), shs_state_new(),
                          g_new0(int, SHS_MAX_PARTONS)};
    outset->sides[0] = +1;
    outset->sides[1] = -1;
    g_autoptr(GArray) points = shs_lund_of_step(history, step, SHS_LUND_TREE);
    for (int n = 0; n < (int)points->len; n++)
        outset->sides[shs_lund_at(points, n)->id] = shs_lund_at(points, n)->side;
    return outset;
}

void shs_outset_free(ShsOutset *outset)
{
    if (!outset)
        return;
    g_free(outset->state);
    g_free(outset->scratch);
    g_free(outset->sides);
    g_free(outset);
}

bool shs_outset_can_branch(const ShsOutset *outset, ShsEnd end, int flavour)
{
    return outset->state->count < SHS_MAX_PARTONS && shs_state_is_dipole(outset->state, end) &&
           (!flavour || outset->state->partons[end.at].pdg == SHS_GLUON);
}

int shs_outset_emitter(const ShsOutset *outset, ShsEnd end)
{
    return outset->state->partons[end.at].id;
}

int shs_outset_partner(const ShsOutset *outset, ShsEnd end)
{
    return outset->state->partons[shs_state_step(outset->state, end.at, end.side)].id;
}

double shs_outset_lowest_share(const ShsOutset *outset, ShsEnd end, int flavour, double t)
{
    double lowest = log(t / shs_model_source(&outset->model, outset->state, end).reach) / 2;
    return flavour ? fmin(lowest, LOWEST_PAIR_SHARE) : lowest;
}

bool shs_outset_build(const ShsOutset *outset, ShsTrial *trial)
{
    ShsSource source = shs_model_source(&outset->model, outset->state, trial->end);
    if (!(trial->point.share > 0 && trial->point.share < 1) ||
        shs_model_weigh(&outset->model, outset->state->count, &source, trial) != SHS_ACCEPTED)
        return false;
    shs_model_build(&outset->model, outset->state, 0.5, trial);
    return true;
}

double shs_outset_final_weight(const ShsOutset *outset, ShsTrial *trial)
{
    const ShsModel *model = &outset->model;
    int partons = outset->state->count;
    bool needs_new_state = model->settings.sectors || shs_model_recolours(model, partons) ||
                           shs_model_corrects(model, partons);
    return !needs_new_state || shs_density_at(model, outset->born.flavour, outset->state,
                                              outset->scratch, trial) == SHS_ACCEPTED
               ? trial->weight
               : 0;
}

ShsMomentum shs_outset_momentum(const ShsOutset *outset, const ShsTrial *trial)
{
    const ShsTriplet *partons = &trial->branched.partons;
    ShsSpinor turned = shs_matrix_apply(&outset->born.to_laboratory, partons->j);
    double energy = outset->model.settings.energy;
    return partons->m_j > 0 ? shs_massive_to_momentum(turned, partons->m_j, energy)
                            : shs_spinor_to_momentum(turned, energy);
}

ShsPlacement shs_outset_placement(const ShsOutset *outset, const ShsTrial *trial)
{
    return (ShsPlacement){
        .emitter = shs_outset_emitter(outset, trial->end),
        .partner = shs_outset_partner(outset, trial->end),
        .scale = outset->model.settings.energy * sqrt(trial->point.t),
        .z = 1 - shs_trial_energy_share(&outset->model, trial),
        .phi = shs_azimuth(trial->point.phi),
        .flavour = trial->end.side * trial->flavour,
    };
}

double shs_trial_rapidity(const ShsTrial *trial)
{
    const ShsTriplet *partons = &trial->branched.partons;
    return log(shs_abs2(shs_spinor_overlap(partons->i, partons->j)) /
               shs_abs2(shs_spinor_bracket(partons->i, partons->j))) /
           2;
}
