/* What a shower is: kernels, a recoil scheme, a coupling and perhaps a sector rule. The model says
 * how likely any one branching is, and shower.h draws them. Units are Q = 1.
 *
 * Both families branch one dipole end at a time, with
 *
 *     emission:   dP = (αs/2π) C · t · kernel    · d ln t · d ln share · dφ/2π
 *     splitting:  dP = (αs/2π) C · s_ij · kernel · d ln t · d share    · dφ/2π
 *
 * An antenna's end stands for the half of its phase space in which s_ij < s_jk. With masses
 * the s_ij of a splitting is the pair's mass², and a massive end's measure has a factor 1/v. */
#pragma once

#include "qcd/kernels.h"
#include "settings/settings.h"
#include "shower/sectors.h"

typedef struct {
    ShsSettings settings; /* whose energy and process are those of the singlet at hand */
    const ShsScheme *scheme;
    ShsKernelSet kernels, massive_kernels;
    bool is_pythias_vincia; /* whose antennae and flavour thresholds it then has */
    ShsCoupling coupling;
    double colours[2];    /* of a quark's end and a gluon's */
    bool corrects_second; /* branching, which needs a Born of two quarks from a Z */
    double restart; /* times its t, where the shower goes on after a branching: 1, unless a test
                       breaks it */
} ShsModel;

/* A dipole end as a source of branchings: all that a trial's weight depends on. */
typedef struct {
    ShsEnd end;
    ShsScalars dipole;
    double reach; /* it emits only with share² ≥ t/reach: x̃² for Apollo, s_IK for an antenna */
    bool is_gluon[2]; /* the emitter, and the spectator */
    bool is_massive;  /* either of them. Only then do the next two apply */
    double slowness;  /* 1/v */
    double axial;     /* as in ShsInvariants, for the Born */
} ShsSource;

typedef enum {
    SHS_ACCEPTED,
    SHS_VETO_PHASE_SPACE, /* no such momenta exist */
    SHS_VETO_THRESHOLD,   /* the flavour is not open at this scale */
    SHS_VETO_KERNEL,      /* thrown away by chance, to bring the bound down to the true density */
    SHS_VETO_SECTOR,      /* the new state has a less resolved clustering */
    SHS_VERDICT_COUNT,
} ShsVerdict;

typedef struct {
    /* The proposal. */
    ShsEnd end;
    int flavour;    /* 0 for an emission */
    ShsPoint point; /* shs_model_weigh() gives it the flavour's mass */

    /* From shs_model_weigh(). */
    const ShsMap *map;
    ShsInvariants invariants;
    double colour_factor, kernel_value;
    double weight; /* C · t · kernel, or C · s_ij · kernel */

    /* From shs_model_build(), with the point's c. */
    ShsBranched branched;

    /* From the veto algorithm. */
    double bound;        /* of the weight */
    double alphas_bound; /* of the coupling */
    ShsVerdict verdict;
    ShsClustering rival; /* from shs_model_apply() */
    double correction;   /* from shs_correction_apply(), and else NaN */
} ShsTrial;

static inline ShsKind shs_trial_kind(const ShsTrial *trial)
{
    return trial->flavour ? SHS_SPLITTING : SHS_EMISSION;
}

/* 1 − z, once it has been weighed. */
static inline double shs_trial_energy_share(const ShsModel *model, const ShsTrial *trial)
{
    const ShsInvariants *s = &trial->invariants;
    return model->scheme->family == SHS_APOLLO ? trial->point.share : s->jk / (s->ik + s->jk);
}

/* The settings must be resolved. */
ShsModel shs_model(const ShsSettings *settings);

/* αs for a branching at the scale t, in GeV². */
double shs_model_coupling(const ShsModel *model, ShsKind kind, double t);

/* t in GeV², from units of Q². */
static inline double shs_model_in_gev2(const ShsModel *model, double t)
{
    return t * model->settings.energy * model->settings.energy;
}

static inline double shs_model_reach(const ShsModel *model, const ShsScalars *dipole)
{
    return model->scheme->family == SHS_APOLLO ? dipole->x_emitter * dipole->x_emitter : dipole->s;
}

/* Completes the source of a dipole that has a massive end. */
void shs_model_add_masses(const ShsModel *model, const ShsState *state, ShsSource *source);

/* No emission from the source has a larger t. */
double shs_model_massive_peak(const ShsModel *model, const ShsSource *source);

SHS_INLINE void shs_model_fill_source(const ShsModel *model, const ShsState *state, ShsEnd end,
                                      ShsSource *source)
{
    const ShsParton *own = &state->partons[end.at],
                    *other = &state->partons[shs_state_step(state, end.at, end.side)];
    source->end = end;
    source->dipole = shs_scalars(own->spinor, other->spinor, shs_state_link(state, end)->link);
    source->reach = shs_model_reach(model, &source->dipole);
    source->is_gluon[0] = own->pdg == SHS_GLUON;
    source->is_gluon[1] = other->pdg == SHS_GLUON;
    source->is_massive = false;
    source->slowness = source->axial = 0;
    if (own->mass + other->mass > 0)
        shs_model_add_masses(model, state, source);
}

static inline ShsSource shs_model_source(const ShsModel *model, const ShsState *state, ShsEnd end)
{
    ShsSource source;
    shs_model_fill_source(model, state, end, &source);
    return source;
}

/* The kernel for a branching in a state of this many partons. `mass` is as in a ShsPoint. */
static inline const ShsKernel *shs_model_kernel(const ShsModel *model, int partons, ShsKind kind,
                                                const ShsSource *source, double mass)
{
    const ShsKernelSet *kernels =
        source->is_massive || mass > 0 ? &model->massive_kernels : &model->kernels;
    bool exact = partons == 2 && model->settings.mec >= 1 &&
                 source->dipole.m_emitter == source->dipole.m_spectator;
    if (kind == SHS_SPLITTING)
        return exact ? kernels->exact_splitting : kernels->splitting;
    return exact ? kernels->exact_emission[model->settings.process]
                 : kernels->emission[source->is_gluon[0]][source->is_gluon[1]];
}

/* Whether the branching of a state of this many partons takes a factor from correction.h. */
static inline bool shs_model_corrects(const ShsModel *model, int partons)
{
    return model->corrects_second && partons == 3;
}

/* Whether the emissions of a state of this many partons take the factor of full_colour.h. The
 * Born's and corrected ones have their full colour without it. */
static inline bool shs_model_recolours(const ShsModel *model, int partons)
{
    return model->settings.colour == SHS_COLOUR_FULL && partons > 2 &&
           !shs_model_corrects(model, partons);
}

/* The colour factor of a dipole's end, before that factor. */
static inline double shs_model_colour(const ShsModel *model, int partons, bool is_gluon)
{
    return model->colours[is_gluon | shs_model_recolours(model, partons)];
}

/* The largest factor that a corrected branching gets. Its trials are this much more frequent. */
static inline double shs_model_correction_cap(const ShsModel *model)
{
    return model->scheme->family == SHS_VINCIA ? 4 : model->settings.sectors ? 16 : 6;
}

/* Works out a proposal's invariants and weight. Returns SHS_ACCEPTED if it is possible. */
ShsVerdict shs_model_weigh(const ShsModel *model, int partons, const ShsSource *source,
                           ShsTrial *trial);

/* Makes the momenta of a possible trial. See shs_scheme_kick() for `kick_chance`. */
void shs_model_build(const ShsModel *model, const ShsState *state, double kick_chance,
                     ShsTrial *trial);

/* Branches the state in place, and with full colour completes the trial's weight. Returns false if
 * the sector veto forbids the result. */
bool shs_model_apply(const ShsModel *model, int born_flavour, ShsState *state, ShsTrial *trial);
