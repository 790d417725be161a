/* Each jet keeps a partner and their distance, such that no pair is closer than both of its jets
 * say. A jet whose partner has gone looks for another only when its distance is the smallest, which
 * makes the whole clustering about quadratic (Müllner, arXiv:1109.2378). */
#include "analysis/jets.h"

#include <float.h>
#include <glib.h>
#include <math.h>

enum { GONE = -1 };

typedef struct {
    ShsVector direction;
    double weight;   /* E² for Durham, and 1 for Cambridge */
    double distance; /* to the partner */
    int partner;     /* its serial */
    int serial;      /* the inputs first, then the result of each merge */
    ShsMomentum p;
} Jet;

typedef struct {
    ShsJetAlgorithm algorithm;
    Jet *jets;
    int *places; /* in `jets`, by serial; or GONE */
    int count, serials;
} Jets;

static void clear_jets(Jets *all)
{
    g_free(all->jets);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Jets, clear_jets)

/* 2 (1 − cos θ) */
static double gap_between(ShsVector a, ShsVector b)
{
    ShsVector chord = shs_vector_sub(a, b);
    return shs_vector_dot(chord, chord);
}

/* Looks among the first `count` jets. */
static inline void find_partner(Jets *all, int at, int count, ShsVector direction, double weight)
{
    Jet *jets = all->jets;
    double least = INFINITY;
    int best = at == 0;
    jets[at].direction.x = NAN; /* so that it is never its own */
    for (int other = 0; other < count; other++) {
        double distance =
            MIN(weight, jets[other].weight) * gap_between(direction, jets[other].direction);
        best = distance < least ? other : best;
        least = distance < least ? distance : least;
    }
    jets[at].direction = direction;
    jets[at].distance = least;
    jets[at].partner = best < count ? jets[best].serial : 1;
}

static inline void put_jet(Jets *all, int at, ShsMomentum p, int others)
{
    /* Division leaves exactly 1 along an axis, so that a chord keeps a tiny angle to it. */
    double size = MAX(shs_vector_norm(p.p), DBL_MIN);
    Jet *jet = &all->jets[at];
    jet->weight = all->algorithm == SHS_DURHAM ? p.e * p.e : 1;
    jet->serial = all->serials;
    jet->p = p;
    all->places[all->serials++] = at;
    find_partner(all, at, others, (ShsVector){p.p.x / size, p.p.y / size, p.p.z / size},
                 jet->weight);
}

static Jets new_jets(ShsJetAlgorithm algorithm, const ShsMomentum *momenta, int count)
{
    Jet *jets = g_malloc((size_t)(count + 1) * (sizeof(Jet) + 2 * sizeof(int)));
    Jets all = {algorithm, jets, (int *)(jets + count + 1), count};
    for (int at = 0; at < count; at++)
        put_jet(&all, at, momenta[at], at);
    return all;
}

/* Two places, in rising order. */
typedef struct {
    int first, second;
    double distance;
} Pair;

static inline Pair closest(Jets *all)
{
    for (;;) {
        const Jet *jets = all->jets;
        double least = INFINITY;
        int best = 0;
        for (int at = 0; at < all->count; at++) {
            best = jets[at].distance < least ? at : best;
            least = jets[at].distance < least ? jets[at].distance : least;
        }
        int other = all->places[jets[best].partner];
        if (other != GONE)
            return (Pair){MIN(best, other), MAX(best, other), least};
        find_partner(all, best, all->count, jets[best].direction, jets[best].weight);
    }
}

/* The last jet takes its place. */
static inline void remove_jet(Jets *all, int at)
{
    int serial = all->jets[at].serial;
    all->jets[at] = all->jets[--all->count];
    all->places[all->jets[at].serial] = at;
    all->places[serial] = GONE;
}

static inline ShsMerge merge(Jets *all, Pair pair)
{
    const Jet *a = &all->jets[pair.first], *b = &all->jets[pair.second];
    ShsMerge merged = {{a->serial, b->serial}, shs_momentum_add(a->p, b->p), pair.distance};
    remove_jet(all, pair.second);
    all->places[merged.parents[0]] = GONE;
    put_jet(all, pair.first, merged.sum, all->count);
    return merged;
}

static double total_energy(const ShsMomentum *momenta, int count)
{
    double energy = 0;
    for (int n = 0; n < count; n++)
        energy += momenta[n].e;
    return energy;
}

void shs_jets_cluster(ShsJetAlgorithm algorithm, const ShsMomentum *momenta, int count,
                      ShsMerge *merges)
{
    g_auto(Jets) all = new_jets(algorithm, momenta, count);
    for (int n = 0; n < count - 1; n++)
        merges[n] = merge(&all, closest(&all));
}

double shs_jets_durham_resolutions(const ShsMomentum *momenta, int count, double *y, int size)
{
    g_auto(Jets) all = new_jets(SHS_DURHAM, momenta, count);
    double energy = total_energy(momenta, count), earlier = 0;
    for (int n = 2; n < size; n++)
        y[n] = 0;
    while (all.count > 2) {
        Pair pair = closest(&all);
        double resolution = pair.distance / (energy * energy);
        if (all.count <= size)
            y[all.count - 1] = resolution;
        else
            earlier = MAX(earlier, resolution);
        if (all.count == 3)
            break;
        merge(&all, pair);
    }
    return earlier;
}

int shs_jets_find(ShsJetAlgorithm algorithm, const ShsMomentum *momenta, int count, double y_cut,
                  int *jet_of)
{
    g_auto(Jets) all = new_jets(algorithm, momenta, count);
    g_autofree int *firsts = g_new0(int, 2 * count + 1); /* of each jet's members, by serial */
    double cut = y_cut * pow(total_energy(momenta, count), 2);
    for (int n = 0; n < count; n++)
        jet_of[n] = firsts[n] = n;
    /* Until the end, each member but a jet's first names an earlier one. */
    while (all.count > 1) {
        Pair pair = closest(&all);
        Jet a = all.jets[pair.first], b = all.jets[pair.second];
        double softer = MIN(a.p.e, b.p.e);
        if (softer * softer * gap_between(a.direction, b.direction) < cut) {
            int low = MIN(firsts[a.serial], firsts[b.serial]);
            jet_of[MAX(firsts[a.serial], firsts[b.serial])] = firsts[all.serials] = low;
            merge(&all, pair);
        } else if (algorithm == SHS_CAMBRIDGE) {
            remove_jet(&all, a.p.e < b.p.e ? pair.first : pair.second);
        } else {
            break;
        }
    }
    int found = 0;
    for (int n = 0; n < count; n++)
        jet_of[n] = jet_of[n] == n ? found++ : jet_of[jet_of[n]];
    return found;
}
