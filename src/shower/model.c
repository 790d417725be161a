#include "shower/model.h"

ShsModel shs_model(const ShsSettings *settings)
{
    static const ShsKernelSet *const kernels[SHS_FAMILY_COUNT][2] = {
        [SHS_APOLLO] = {&shs_kernels_apollo, &shs_kernels_apollo_sector},
        [SHS_VINCIA] = {&shs_kernels_antenna, &shs_kernels_antenna_sector},
    };
    return (ShsModel){
        .settings = *settings,
        .scheme = &shs_schemes[settings->recoil],
        .kernels = kernels[settings->shower][settings->sectors],
        .coupling = shs_settings_coupling(settings),
        .quark_colour = settings->colour == SHS_COLOUR_LEADING ? SHS_CA / 2 : SHS_CF,
    };
}

static double in_gev2(const ShsModel *model, double t)
{
    return t * model->settings.energy * model->settings.energy;
}

double shs_model_coupling(const ShsModel *model, ShsKind kind, double t)
{
    const ShsPreset *preset = &shs_presets[model->settings.preset];
    double factor = kind == SHS_EMISSION ? preset->emission_factor : preset->splitting_factor;
    return shs_coupling_at(&model->coupling,
                           preset->offset * preset->offset + factor * factor * in_gev2(model, t));
}

double shs_model_reach(const ShsModel *model, const ShsState *state, ShsEnd end)
{
    if (model->scheme->family == SHS_VINCIA)
        return shs_abs2(shs_state_link(state, end)->link);
    double x = shs_spinor_x(state->partons[end.at].spinor);
    return x * x;
}

const ShsKernel *shs_model_kernel(const ShsModel *model, int partons, ShsKind kind,
                                  bool gluon_emitter, bool gluon_spectator)
{
    const ShsKernelSet *kernels = model->kernels;
    bool exact = partons == 2 && model->settings.mec >= 1;
    if (kind == SHS_SPLITTING)
        return exact ? kernels->exact_splitting : kernels->splitting;
    return exact ? kernels->exact_emission[model->settings.process]
                 : kernels->emission[gluon_emitter][gluon_spectator];
}

static double colour_factor(const ShsModel *model, ShsKind kind, const ShsInvariants *s,
                            bool gluon_emitter, bool gluon_spectator)
{
    if (kind == SHS_SPLITTING)
        return SHS_TR / 2;
    double emitter = gluon_emitter ? SHS_CA / 2 : model->quark_colour;
    if (model->scheme->family == SHS_APOLLO)
        return emitter;
    double spectator = gluon_spectator ? SHS_CA / 2 : model->quark_colour;
    return emitter + (spectator - emitter) * (s->ij / (s->ij + s->jk));
}

ShsVerdict shs_model_weigh(const ShsModel *model, const ShsState *state, double kick_chance,
                           ShsTrial *trial)
{
    ShsKind kind = shs_trial_kind(trial);
    ShsPoint *point = &trial->point;
    double reach = shs_model_reach(model, state, trial->end), s_ij = point->t / point->share;
    if (kind == SHS_EMISSION && s_ij > point->share * reach)
        return SHS_VETO_PHASE_SPACE;
    if (trial->flavour > SHS_LIGHT_FLAVOURS &&
        trial->flavour > shs_open_flavours(in_gev2(model, point->t)))
        return SHS_VETO_THRESHOLD;

    ShsDipole dipole = shs_state_dipole(state, trial->end);
    point->c = shs_scheme_kick(model->scheme, kind, s_ij, point->share * reach, kick_chance);
    trial->map = shs_scheme_map(model->scheme, state->count, kind);
    if (!trial->map->branch(&dipole, point, &trial->branched))
        return SHS_VETO_PHASE_SPACE;

    const ShsInvariants *s = &trial->branched.invariants;
    int spectator = shs_state_step(state, trial->end.at, trial->end.side);
    bool gluon_emitter = state->partons[trial->end.at].pdg == SHS_GLUON;
    bool gluon_spectator = state->partons[spectator].pdg == SHS_GLUON;
    trial->kernel = shs_model_kernel(model, state->count, kind, gluon_emitter, gluon_spectator);
    trial->kernel_value = trial->kernel->value(s);
    trial->colour_factor = colour_factor(model, kind, s, gluon_emitter, gluon_spectator);
    trial->alphas = shs_model_coupling(model, kind, point->t);
    trial->density = trial->alphas * trial->colour_factor * trial->kernel_value *
                     (kind == SHS_EMISSION ? point->t : s_ij);
    return SHS_ACCEPTED;
}

bool shs_model_apply(const ShsModel *model, int born_flavour, ShsState *state, ShsTrial *trial)
{
    ShsEnd end = shs_state_branch(state, trial->end, trial->flavour, &trial->branched);
    if (!model->settings.sectors)
        return true;
    ShsSectorRule rule = {model->scheme->family, born_flavour};
    trial->rival = shs_sectors_winner(&rule, state);
    return shs_sectors_undoes(&rule, &trial->rival, shs_trial_kind(trial),
                              state->partons[end.at].id, state->count - 1);
}
