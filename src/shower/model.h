/* What a shower is: kernels, a recoil scheme, a coupling and perhaps a sector rule. The model says
 * how likely any one branching is, and shower.h draws them. Units are Q = 1.
 *
 * Both families branch one dipole end at a time, with
 *
 *     emission:   dP = (αs/2π) C · t · kernel    · d ln t · d ln share · dφ/2π
 *     splitting:  dP = (αs/2π) C · s_ij · kernel · d ln t · d share    · dφ/2π
 *
 * An antenna's end stands for the half of its phase space in which s_ij < s_jk. */
#pragma once

#include "qcd/kernels.h"
#include "shower/sectors.h"
#include "shower/settings.h"

typedef struct {
    ShsSettings settings;
    const ShsScheme *scheme;
    const ShsKernelSet *kernels;
    ShsCoupling coupling;
    double quark_colour; /* C_F, or C_A/2 at leading colour */
} ShsModel;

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
    int flavour; /* 0 for an emission */
    ShsPoint point;

    /* From shs_model_weigh(). */
    const ShsMap *map;
    const ShsKernel *kernel;
    ShsBranched branched;
    double alphas, colour_factor, kernel_value;
    double density; /* αs · C · t · kernel, or αs · C · s_ij · kernel */

    /* From the veto algorithm. */
    double bound; /* of the density */
    ShsVerdict verdict;
    ShsClustering rival; /* from shs_model_apply() */
} ShsTrial;

static inline ShsKind shs_trial_kind(const ShsTrial *trial)
{
    return trial->flavour ? SHS_SPLITTING : SHS_EMISSION;
}

/* The settings must be resolved. */
ShsModel shs_model(const ShsSettings *settings);

double shs_model_coupling(const ShsModel *model, ShsKind kind, double t);

/* An end emits only with share² ≥ t/reach: it is x̃² for Apollo and s_IK for an antenna. */
double shs_model_reach(const ShsModel *model, const ShsState *state, ShsEnd end);

/* The kernel for a branching in a state of this many partons. */
const ShsKernel *shs_model_kernel(const ShsModel *model, int partons, ShsKind kind,
                                  bool gluon_emitter, bool gluon_spectator);

/* Works out a proposal's c, momenta and density. Returns SHS_ACCEPTED if it is possible. */
ShsVerdict shs_model_weigh(const ShsModel *model, const ShsState *state, double kick_chance,
                           ShsTrial *trial);

/* Branches the state in place. Returns false if the sector veto forbids the result. */
bool shs_model_apply(const ShsModel *model, int born_flavour, ShsState *state, ShsTrial *trial);
