#include "studies/spin_events.h"

#define SOFTEST 0.004   /* x of a gluon that is kept */
#define WINDOW_RATE 0.1 /* αs times a window of trials, which has no need to be narrow */
#define COLLINEAR 1e-8  /* at second order: each t over the scale before it, at most */

const ShsChoice shs_spin_channels[SHS_SPIN_CHANNELS] = {{"qg-gg", "q → qg, g → gg"},
                                                        {"qg-qq", "q → qg, g → qq̄"},
                                                        {"gg-gg", "g → gg, g → gg"},
                                                        {"gg-qq", "g → gg, g → qq̄"}};

/* A jet points along its leading parton, so all angles are those of brackets. */
typedef struct {
    int leader;
    double x;
    int flavours;   /* the net number of each, in five bits */
    int hard, soft; /* its branches, or −1 */
} Jet;

static Jet jet_of(const ShsState *state, int at)
{
    int pdg = state->partons[at].pdg;
    return (Jet){at, shs_spinor_x(state->partons[at].spinor),
                 pdg == SHS_GLUON ? 0 : (pdg > 0 ? 1 : -1) * (1 << 5 * (abs(pdg) - 1)), -1, -1};
}

/* Cambridge/Aachen. The last jet is the whole event. */
static void cluster(const ShsState *state, Jet *jets)
{
    int count = state->count;
    g_autofree double *angles = g_new0(double, count *count); /* sin²(θ/2) */
    g_autofree int *open = g_new0(int, count);
    for (int a = 0; a < count; a++) {
        jets[a] = jet_of(state, a);
        open[a] = a;
        for (int b = 0; b < a; b++)
            angles[a * count + b] = angles[b * count + a] =
                shs_abs2(shs_state_bracket(state, a, b)) / (jets[a].x * jets[b].x);
    }
    for (int left = count; left > 1; left--) {
        int first = 0, second = 1;
        double least = INFINITY;
        for (int b = 1; b < left; b++) {
            for (int a = 0; a < b; a++) {
                double angle = angles[jets[open[a]].leader * count + jets[open[b]].leader];
                if (angle < least) {
                    least = angle;
                    first = a;
                    second = b;
                }
            }
        }
        bool is_first_harder = jets[open[first]].x > jets[open[second]].x;
        int hard = open[is_first_harder ? first : second],
            soft = open[is_first_harder ? second : first];
        open[first] = 2 * count - left;
        jets[open[first]] = (Jet){jets[hard].leader, jets[hard].x + jets[soft].x,
                                  jets[hard].flavours + jets[soft].flavours, hard, soft};
        open[second] = open[left - 1];
    }
}

/* The first of a jet's declusterings that passes the cut, or NULL. */
static const Jet *first_hard(const Jet *jets, int index)
{
    for (const Jet *jet = &jets[index]; jet->hard >= 0; jet = &jets[jet->hard])
        if (jets[jet->soft].x > SHS_SPIN_CUT * jet->x)
            return jet;
    return NULL;
}

/* e^{iψ} of the way from one parton to another, up to a phase of the first's own. */
static ShsComplex way(const ShsState *state, int from, int to)
{
    return shs_phase(shs_state_bracket(state, from, to)) *
           conj(shs_phase(
               shs_spinor_overlap(state->partons[from].spinor, state->partons[to].spinor)));
}

int shs_spin_measure(const ShsState *state, ShsPlanes found[2])
{
    g_autofree Jet *jets = g_new0(Jet, 2 * state->count);
    cluster(state, jets);
    const Jet *whole = &jets[2 * state->count - 2];
    int count = 0;
    for (int side = 0; side < 2; side++) {
        const Jet *first = first_hard(jets, side ? whole->soft : whole->hard);
        const Jet *second =
            first && jets[first->soft].flavours == 0 ? first_hard(jets, first->soft) : NULL;
        if (!second || second->flavours != 0)
            continue;
        ShsComplex turn = way(state, second->leader, jets[second->soft].leader) *
                          conj(way(state, second->leader, first->leader));
        found[count++] = (ShsPlanes){(first->flavours ? SHS_QG_GG : SHS_GG_GG) +
                                         (jets[second->soft].flavours != 0),
                                     fabs(carg(turn))};
    }
    return count;
}

ShsModel shs_spin_model(const ShsModel *model)
{
    ShsModel deep = *model;
    deep.settings.cutoff = deep.settings.energy * exp(SHS_SPIN_LAMBDA / deep.settings.alphas);
    return deep;
}

static void narrow(const ShsLimiter *limiter G_GNUC_UNUSED, const ShsState *state G_GNUC_UNUSED,
                   const ShsSource *source, double log_t G_GNUC_UNUSED, double *low,
                   double *high G_GNUC_UNUSED)
{
    *low = MAX(*low,
               log(SOFTEST) - shs_log_above(source->dipole.x_emitter + source->dipole.x_spectator));
}

static bool admits_all(ShsGate *gate G_GNUC_UNUSED, const ShsShower *shower G_GNUC_UNUSED,
                       const ShsTrial *trial)
{
    return shs_spinor_x(trial->branched.partons.j) > SOFTEST;
}

static bool is_hard(const ShsTriplet *made)
{
    double x_i = shs_spinor_x(made->i), x_j = shs_spinor_x(made->j);
    return fmin(x_i, x_j) > SHS_SPIN_CUT * (x_i + x_j);
}

static bool admits_first(ShsGate *gate G_GNUC_UNUSED, const ShsShower *shower G_GNUC_UNUSED,
                         const ShsTrial *trial)
{
    return !trial->flavour && is_hard(&trial->branched.partons);
}

static bool admits_second(ShsGate *gate G_GNUC_UNUSED, const ShsShower *shower,
                          const ShsTrial *trial)
{
    return shs_spinor_x(shs_shower_state(shower)->partons[trial->end.at].spinor) < 0.5 &&
           is_hard(&trial->branched.partons);
}

static void stop_at_branching(void *gate, const ShsShower *shower G_GNUC_UNUSED,
                              const ShsTrial *trial)
{
    if (trial->verdict == SHS_ACCEPTED)
        ((ShsGate *)gate)->stop = INFINITY;
}

bool shs_spin_run(ShsShower *shower, bool is_second_order, ShsRandom *random, GError **error)
{
    ShsGate gate = {{narrow, WINDOW_RATE / shs_shower_settings(shower)->alphas}, 1, 0, admits_all};
    shs_shower_reset(shower);
    if (!is_second_order)
        return shs_shower_run_gated(shower, &gate, random, NULL, error);
    for (int count = 2; count < 4 && shs_shower_state(shower)->count == count; count++) {
        gate = (ShsGate){gate.limiter, COLLINEAR * gate.start, 0,
                         count == 2 ? admits_first : admits_second};
        if (!shs_shower_run_gated(shower, &gate, random, &(ShsObserver){stop_at_branching, &gate},
                                  error))
            return false;
    }
    return true;
}
