#include "analysis/lund_multiplicity.h"

/* Two partons, by their places in the ring. */
typedef struct {
    int a, b;
    double sine2; /* of half their angle */
} Pair;

/* What a parton stands for while the event is clustered. */
typedef struct {
    double energy; /* of the jet that it leads, in units of Q */
    int absorber;  /* the parton whose jet took that jet in, or −1 */
    double kt;     /* of that merge */
} Jet;

static double sine2_between(const ShsState *state, int a, int b)
{
    return shs_abs2(shs_state_bracket(state, a, b)) / shs_spinor_x(state->partons[a].spinor) /
           shs_spinor_x(state->partons[b].spinor);
}

/* Of the pairs whose partons both still lead a jet, finds the closest and drops the others. */
static Pair closest_pair(Pair *pairs, int *count, const Jet *jets)
{
    Pair closest = {.sine2 = INFINITY};
    int kept = 0;
    for (const Pair *pair = pairs; pair < pairs + *count; pair++) {
        if (jets[pair->a].absorber >= 0 || jets[pair->b].absorber >= 0)
            continue;
        closest = pair->sine2 < closest.sine2 ? *pair : closest;
        pairs[kept++] = *pair;
    }
    *count = kept;
    return closest;
}

static void cluster_to_two_jets(const ShsState *state, Jet *jets)
{
    g_autofree Pair *pairs = g_new(Pair, state->count * (state->count - 1) / 2);
    int pair_count = 0;
    for (int a = 0; a < state->count; a++) {
        jets[a] = (Jet){shs_spinor_x(state->partons[a].spinor) / 2, -1};
        for (int b = 0; b < a; b++)
            pairs[pair_count++] = (Pair){a, b, sine2_between(state, a, b)};
    }
    for (int left = state->count; left > 2; left--) {
        Pair pair = closest_pair(pairs, &pair_count, jets);
        bool is_a_harder = jets[pair.a].energy > jets[pair.b].energy;
        Jet *softer = &jets[is_a_harder ? pair.b : pair.a];
        softer->absorber = is_a_harder ? pair.a : pair.b;
        softer->kt = softer->energy * 2 * sqrt(pair.sine2 * fmax(1 - pair.sine2, 0));
        jets[softer->absorber].energy += softer->energy;
    }
}

void shs_lund_multiplicities(const ShsState *state, const double *cuts, int cut_count, int *counts)
{
    g_autofree Jet *jets = g_new(Jet, state->count);
    cluster_to_two_jets(state, jets);
    memset(counts, 0, (size_t)cut_count * sizeof *counts);
    for (int at = 0; at < state->count; at++) {
        /* A parton leads a subjet if every declustering on the way to it is above the cut. */
        double lowest = INFINITY;
        for (const Jet *jet = &jets[at]; jet->absorber >= 0; jet = &jets[jet->absorber])
            lowest = fmin(lowest, jet->kt);
        for (int n = 0; n < cut_count; n++)
            counts[n] += lowest > cuts[n];
    }
}
