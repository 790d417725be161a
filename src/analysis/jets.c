/* In both algorithms the closest pair is some jet and its nearest neighbour in angle, so keeping
 * those neighbours makes the whole clustering quadratic in the number of partons. */
#include "analysis/jets.h"

#include <float.h>
#include <glib.h>
#include <math.h>

typedef struct {
    ShsMomentum p;
    ShsVector direction;
    int number;
    int nearest; /* a place in the list of jets */
    double gap;  /* 2 (1 − cos θ) to it */
} Jet;

static Jet make_jet(ShsMomentum p, int number)
{
    /* Division leaves exactly 1 along an axis, so that a tiny angle to it is not lost in a chord.
     */
    double size = fmax(shs_vector_norm(p.p), DBL_MIN);
    return (Jet){.p = p, .direction = {p.p.x / size, p.p.y / size, p.p.z / size}, .number = number};
}

static double gap_between(const Jet *a, const Jet *b)
{
    ShsVector chord = shs_vector_sub(a->direction, b->direction);
    return shs_vector_dot(chord, chord);
}

static void consider(Jet *jets, int at, int other)
{
    double gap = gap_between(&jets[at], &jets[other]);
    if (gap < jets[at].gap) {
        jets[at].gap = gap;
        jets[at].nearest = other;
    }
}

static void find_nearest(Jet *jets, int count, int at)
{
    jets[at].gap = INFINITY;
    jets[at].nearest = at == 0;
    for (int other = 0; other < count; other++)
        if (other != at)
            consider(jets, at, other);
}

static double distance(ShsJetAlgorithm algorithm, const Jet *jets, int at)
{
    double softer = fmin(jets[at].p.e, jets[jets[at].nearest].p.e);
    return algorithm == SHS_DURHAM ? softer * softer * jets[at].gap : jets[at].gap;
}

/* The sum takes the first place, and the last of the `count` jets takes the second. */
static void replace_pair(Jet *jets, int count, int first, int second, Jet sum)
{
    int last = count - 1;
    jets[first] = sum;
    jets[second] = jets[last];
    for (int at = 0; at < last; at++) {
        if (at == first || jets[at].nearest == first || jets[at].nearest == second) {
            find_nearest(jets, last, at);
            continue;
        }
        if (jets[at].nearest == last)
            jets[at].nearest = second;
        consider(jets, at, first);
    }
}

/* The last of the `count` jets takes its place. */
static void remove_jet(Jet *jets, int count, int gone)
{
    int last = count - 1;
    jets[gone] = jets[last];
    for (int at = 0; at < last; at++) {
        if (jets[at].nearest == gone)
            find_nearest(jets, last, at);
        else if (jets[at].nearest == last)
            jets[at].nearest = gone;
    }
}

static Jet *new_jets(const ShsMomentum *momenta, int count)
{
    Jet *jets = g_new0(Jet, count);
    for (int at = 0; at < count; at++)
        jets[at] = make_jet(momenta[at], at);
    for (int at = 0; at < count; at++)
        find_nearest(jets, count, at);
    return jets;
}

/* The place of one of the next pair. */
static int closest(ShsJetAlgorithm algorithm, const Jet *jets, int count)
{
    int best = 0;
    for (int at = 1; at < count; at++)
        if (distance(algorithm, jets, at) < distance(algorithm, jets, best))
            best = at;
    return best;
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
    g_autofree Jet *jets = new_jets(momenta, count);
    for (int left = count; left > 1; left--) {
        int best = closest(algorithm, jets, left);
        int first = MIN(best, jets[best].nearest), second = MAX(best, jets[best].nearest);
        ShsMerge *merge = &merges[count - left];
        *merge = (ShsMerge){
            .parents = {jets[first].number, jets[second].number},
            .sum = shs_momentum_add(jets[first].p, jets[second].p),
            .distance = distance(algorithm, jets, best),
        };
        replace_pair(jets, left, first, second, make_jet(merge->sum, 2 * count - left));
    }
}

double shs_jets_durham_resolutions(const ShsMomentum *momenta, int count, double *y, int size)
{
    g_autofree ShsMerge *merges = g_new0(ShsMerge, count);
    shs_jets_cluster(SHS_DURHAM, momenta, count, merges);
    double energy = total_energy(momenta, count), earlier = 0;
    for (int n = 2; n < size; n++)
        y[n] = n < count ? merges[count - n - 1].distance / (energy * energy) : 0;
    for (int n = size; n < count; n++)
        earlier = fmax(earlier, merges[count - n - 1].distance / (energy * energy));
    return earlier;
}

int shs_jets_find(ShsJetAlgorithm algorithm, const ShsMomentum *momenta, int count, double y_cut,
                  int *jet_of)
{
    g_autofree Jet *jets = new_jets(momenta, count);
    double cut = y_cut * pow(total_energy(momenta, count), 2);
    for (int n = 0; n < count; n++)
        jet_of[n] = n;
    /* A jet has its first member's number. Until the end, each other member names an earlier one.
     */
    for (int left = count; left > 1; left--) {
        int best = closest(algorithm, jets, left);
        int first = MIN(best, jets[best].nearest), second = MAX(best, jets[best].nearest);
        Jet a = jets[first], b = jets[second];
        if (distance(SHS_DURHAM, jets, best) < cut) {
            jet_of[MAX(a.number, b.number)] = MIN(a.number, b.number);
            replace_pair(jets, left, first, second,
                         make_jet(shs_momentum_add(a.p, b.p), MIN(a.number, b.number)));
        } else if (algorithm == SHS_CAMBRIDGE) {
            remove_jet(jets, left, a.p.e < b.p.e ? first : second);
        } else {
            break;
        }
    }
    int found = 0;
    for (int n = 0; n < count; n++)
        jet_of[n] = jet_of[n] == n ? found++ : jet_of[jet_of[n]];
    return found;
}
