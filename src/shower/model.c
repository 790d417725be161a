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
        .colours = {settings->colour == SHS_COLOUR_LEADING ? SHS_CA / 2 : SHS_CF, SHS_CA / 2},
        .corrects_second = shs_settings_correct_second(settings, 2),
    };
}

double shs_model_coupling(const ShsModel *model, ShsKind kind, double t)
{
    const ShsPreset *preset = &shs_presets[model->settings.preset];
    double factor = kind == SHS_EMISSION ? preset->emission_factor : preset->splitting_factor;
    /* A varied scale meets the usual one at the cutoff, and so stays clear of the Landau pole. */
    double varied = model->settings.scale_factor, cutoff = model->settings.cutoff;
    if (varied != 1 && t > cutoff * cutoff)
        t += (varied * varied - 1) * (t - cutoff * cutoff);
    return shs_coupling_at(&model->coupling, preset->offset * preset->offset + factor * factor * t);
}

static double colour_factor(const ShsModel *model, const ShsSource *source, const ShsInvariants *s)
{
    double emitter = model->colours[source->is_gluon[0]],
           spectator = model->colours[source->is_gluon[1]];
    if (model->scheme->family == SHS_APOLLO)
        return emitter;
    return emitter + (spectator - emitter) * (s->ij / (s->ij + s->jk));
}

ShsVerdict shs_model_weigh(const ShsModel *model, int partons, const ShsSource *source,
                           ShsTrial *trial)
{
    ShsKind kind = shs_trial_kind(trial);
    const ShsPoint *point = &trial->point;
    trial->correction = NAN;
    if (trial->flavour > SHS_LIGHT_FLAVOURS &&
        trial->flavour > shs_open_flavours(shs_model_in_gev2(model, point->t)))
        return SHS_VETO_THRESHOLD;
    /* An antenna's emissions beyond this are its other end's. */
    if (model->scheme->family == SHS_VINCIA && kind == SHS_EMISSION &&
        point->t > point->share * source->reach * point->share)
        return SHS_VETO_PHASE_SPACE;
    trial->map = shs_scheme_map(model->scheme, partons, kind);
    if (!trial->map->locate(&source->dipole, point, &trial->invariants))
        return SHS_VETO_PHASE_SPACE;

    const ShsInvariants *s = &trial->invariants;
    trial->kernel_value = shs_model_kernel(model, partons, kind, source->is_gluon)->value(s);
    trial->colour_factor = kind == SHS_EMISSION ? colour_factor(model, source, s) : SHS_TR / 2;
    trial->weight =
        trial->colour_factor * trial->kernel_value * (kind == SHS_EMISSION ? point->t : s->ij);
    return SHS_ACCEPTED;
}

void shs_model_build(const ShsModel *model, const ShsState *state, double kick_chance,
                     ShsTrial *trial)
{
    ShsDipole dipole = shs_state_dipole(state, trial->end);
    trial->point.c = shs_scheme_kick(model->scheme, shs_trial_kind(trial), trial->invariants.ij,
                                     trial->invariants.jk, kick_chance);
    trial->map->branch(&dipole, &trial->point, &trial->branched);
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
