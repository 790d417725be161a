#include "shower/model.h"

#include "shower/born.h"
#include "shower/full_colour.h"

#define SLOWEST 1e9 /* 1/v of an end that rounding has left at rest. It has no phase space */

ShsModel shs_model(const ShsSettings *settings)
{
    static const ShsKernelSet *const kernels[SHS_FAMILY_COUNT][2] = {
        [SHS_APOLLO] = {&shs_kernels_apollo, &shs_kernels_apollo_sector},
        [SHS_VINCIA] = {&shs_kernels_antenna, &shs_kernels_antenna_sector},
    };
    static const ShsKernelSet *const massive[SHS_FAMILY_COUNT][2] = {
        [SHS_APOLLO] = {&shs_kernels_massive_apollo, &shs_kernels_massive_apollo_sector},
        [SHS_VINCIA] = {&shs_kernels_massive_antenna, &shs_kernels_massive_antenna_sector},
    };
    ShsModel model = {
        .settings = *settings,
        .scheme = &shs_schemes[settings->recoil],
        .kernels = *kernels[settings->shower][settings->sectors],
        .massive_kernels = *massive[settings->shower][settings->sectors],
        .is_pythias_vincia =
            settings->shower == SHS_VINCIA && shs_presets[settings->preset].is_vincias,
        .coupling = shs_settings_coupling(settings),
        .colours = {settings->colour == SHS_COLOUR_LEADING ? SHS_CA / 2 : SHS_CF, SHS_CA / 2},
        .corrects_second = shs_settings_correct_second(settings, 2),
        .restart = 1,
    };
    if (model.is_pythias_vincia) {
        shs_kernels_take_vincias(&model.kernels, settings->sectors);
        shs_kernels_take_vincias(&model.massive_kernels, settings->sectors);
    }
    return model;
}

double shs_model_coupling(const ShsModel *model, ShsKind kind, double t)
{
    const ShsPreset *preset = &shs_presets[model->settings.preset];
    double factor = kind == SHS_EMISSION ? preset->emission_factor : preset->splitting_factor;
    /* A varied scale meets the usual one at the cutoff, and so stays clear of the Landau pole. */
    double varied = model->settings.scale_factor, cutoff = model->settings.cutoff;
    if (varied != 1 && t > cutoff * cutoff)
        t += (varied * varied - 1) * (t - cutoff * cutoff);
    return shs_coupling_at(&model->coupling, preset->offset * preset->offset + factor * t);
}

void shs_model_add_masses(const ShsModel *model, const ShsState *state, ShsSource *source)
{
    const ShsParton *emitter = &state->partons[source->end.at];
    ShsScalars *dipole = &source->dipole;
    dipole->m_emitter = emitter->mass;
    dipole->m_spectator =
        state->partons[shs_state_step(state, source->end.at, source->end.side)].mass;
    source->is_massive = true;
    if (model->scheme->family == SHS_APOLLO) {
        double tail = shs_massive_tail(dipole->x_emitter, emitter->mass);
        source->reach = pow(dipole->x_emitter * (1 + tail), 2);
        source->slowness = (1 + tail) / (1 - tail);
    } else {
        source->reach = shs_scalars_product(dipole);
        source->slowness =
            1 / sqrt(1 - pow(2 * dipole->m_emitter * dipole->m_spectator / source->reach, 2));
    }
    source->slowness = source->slowness > 0 ? fmin(source->slowness, SLOWEST) : SLOWEST;
    if (state->count == 2)
        source->axial =
            shs_born_weights(abs(emitter->pdg), model->settings.energy, emitter->mass).axial_share;
}

double shs_model_massive_peak(const ShsModel *model, const ShsSource *source)
{
    const ShsScalars *dipole = &source->dipole;
    double mass = dipole->m_emitter;
    if (model->scheme->family == SHS_VINCIA) /* s_ij + s_jk has this much room */
        return pow(source->reach - 2 * mass * dipole->m_spectator, 2) / (4 * source->reach);
    /* t is below s_ij, and the mass of i and j below Q less that of all the others. */
    double x = sqrt(source->reach),
           pair = (x - mass * mass) / (1 + sqrt(fmax(1 - x + mass * mass, 0)));
    return pair * pair - mass * mass;
}

static double colour_factor(const ShsModel *model, int partons, const ShsSource *source,
                            const ShsInvariants *s)
{
    double emitter = shs_model_colour(model, partons, source->is_gluon[0]),
           spectator = shs_model_colour(model, partons, source->is_gluon[1]);
    if (!model->kernels.spectators_colour_share)
        return emitter;
    return emitter + (spectator - emitter) * model->kernels.spectators_colour_share(s);
}

/* A heavy flavour opens at a scale t. In Pythia's Vincia each flavour opens at a mass of the pair.
 */
static bool is_below_threshold(const ShsModel *model, const ShsTrial *trial)
{
    double t = shs_model_in_gev2(model, trial->point.t);
    if (model->is_pythias_vincia)
        return t / trial->point.share <= shs_vincia_pair_threshold(trial->flavour);
    return trial->flavour > shs_open_flavours(&model->coupling, t);
}

ShsVerdict shs_model_weigh(const ShsModel *model, int partons, const ShsSource *source,
                           ShsTrial *trial)
{
    ShsKind kind = shs_trial_kind(trial);
    const ShsPoint *point = &trial->point;
    trial->correction = NAN;
    trial->point.mass =
        model->settings.masses
            ? shs_settings_mass(&model->settings, trial->flavour) / model->settings.energy
            : 0;
    if (kind == SHS_SPLITTING && is_below_threshold(model, trial))
        return SHS_VETO_THRESHOLD;
    if (model->scheme->family == SHS_VINCIA && kind == SHS_EMISSION &&
        shs_antenna_is_other_ends(source->reach, point))
        return SHS_VETO_PHASE_SPACE;
    trial->map =
        shs_map_for(shs_scheme_map(model->scheme, partons, kind), source->is_massive + point->mass);
    if (!trial->map->locate(&source->dipole, point, &trial->invariants))
        return SHS_VETO_PHASE_SPACE;

    const ShsInvariants *s = &trial->invariants;
    trial->invariants.axial = source->axial;
    trial->kernel_value = shs_model_kernel(model, partons, kind, source, point->mass)->value(s);
    trial->colour_factor =
        kind == SHS_EMISSION ? colour_factor(model, partons, source, s) : SHS_TR / 2;
    trial->weight = trial->colour_factor * trial->kernel_value *
                    (kind == SHS_EMISSION ? point->t : s->ij + 2 * s->mj2);
    trial->weight *= source->is_massive ? source->slowness : 1;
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
    if (!trial->flavour && shs_model_recolours(model, state->count - 1)) {
        double share = shs_full_colour_share(state, shs_state_step(state, end.at, end.side),
                                             sqrt(trial->point.t));
        trial->colour_factor *= share;
        trial->weight *= share;
    }
    if (!model->settings.sectors)
        return true;
    ShsSectorRule rule = {model->scheme->family, born_flavour};
    trial->rival = shs_sectors_winner(&rule, state);
    return shs_sectors_undoes(&rule, &trial->rival, shs_trial_kind(trial),
                              state->partons[end.at].id, state->count - 1);
}
