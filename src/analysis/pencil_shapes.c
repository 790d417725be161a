#include "analysis/pencil_shapes.h"

#include "analysis/jets.h"
#include "analysis/shapes.h"

#include <glib.h>
#include <math.h>

/* Below this 1 − T, the nearest maximum of thrust is the only one. */
#define PENCIL_LIKE 1e-12

static int hemisphere(const ShsPencil *event, int n)
{
    return shs_vector_dot(event->momenta[n].p, event->axis) >= 0;
}

/* The thrust axis is Σ ±p. Lengths of such sums cannot tell where a very soft parton belongs, but a
 * first axis can. */
static void refine_axis(ShsPencil *event)
{
    ShsVector sum = {0};
    for (int n = 0; n < event->count; n++)
        sum = (hemisphere(event, n) ? shs_vector_add : shs_vector_sub)(sum, event->momenta[n].p);
    event->axis = shs_vector_unit(sum);
}

ShsPencil shs_pencil(const ShsMomentum *momenta, int count)
{
    ShsPencil event = {momenta, count, {.z = 1}};
    refine_axis(&event);
    if (!(shs_pencil_one_minus_thrust(&event) < PENCIL_LIKE) || event.axis.z == 0)
        event.axis = shs_shapes(momenta, count).thrust_axis;
    refine_axis(&event);
    return event;
}

/* Sums over one hemisphere. Its momentum lies along the axis, so its mass² is plus · minus. */
typedef struct {
    double plus, minus; /* E ± |p·n| */
    double across;      /* |p × n| */
} Hemisphere;

static Hemisphere sum_hemisphere(const ShsPencil *event, int side)
{
    Hemisphere sum = {0};
    for (int n = 0; n < event->count; n++) {
        if (hemisphere(event, n) != side)
            continue;
        ShsMomentum parton = event->momenta[n];
        double plus = parton.e + fabs(shs_vector_dot(parton.p, event->axis));
        double across = shs_vector_norm(shs_vector_cross(parton.p, event->axis));
        sum.plus += plus;
        sum.minus += across * (across / plus);
        sum.across += across;
    }
    return sum;
}

double shs_pencil_one_minus_thrust(const ShsPencil *event)
{
    return sum_hemisphere(event, 0).minus + sum_hemisphere(event, 1).minus;
}

double shs_pencil_heavy_jet_mass(const ShsPencil *event)
{
    Hemisphere a = sum_hemisphere(event, 0), b = sum_hemisphere(event, 1);
    return fmax(a.plus * a.minus, b.plus * b.minus);
}

double shs_pencil_total_broadening(const ShsPencil *event)
{
    return (sum_hemisphere(event, 0).across + sum_hemisphere(event, 1).across) / 2;
}

double shs_pencil_wide_broadening(const ShsPencil *event)
{
    return fmax(sum_hemisphere(event, 0).across, sum_hemisphere(event, 1).across) / 2;
}

static ShsVector direction(ShsMomentum massless)
{
    return shs_vector_scale(massless.p, 1 / massless.e);
}

double shs_pencil_correlator(const ShsPencil *event, double x)
{
    double sum = 0;
    for (int i = 0; i < event->count; i++) {
        for (int j = 0; j < i; j++) {
            if (hemisphere(event, i) != hemisphere(event, j))
                continue;
            ShsVector a = direction(event->momenta[i]), b = direction(event->momenta[j]);
            double sine = shs_vector_norm(shs_vector_cross(a, b));
            double tangent = sine / (1 + fabs(shs_vector_dot(a, b))); /* (1 − |cos θ|)/sin θ */
            sum += 2 * event->momenta[i].e * event->momenta[j].e * sine * pow(tangent, 1 - x);
        }
    }
    return sum;
}

/* An event, clustered in angle. */
typedef struct {
    const ShsMomentum *momenta;
    int count;
    const ShsMerge *merges;
} Tree;

static ShsMomentum jet_momentum(const Tree *tree, int jet)
{
    return jet < tree->count ? tree->momenta[jet] : tree->merges[jet - tree->count].sum;
}

double shs_pencil_cambridge(const ShsPencil *event)
{
    g_autofree ShsMerge *merges = g_new0(ShsMerge, event->count);
    shs_jets_cluster(SHS_CAMBRIDGE, event->momenta, event->count, merges);
    Tree tree = {event->momenta, event->count, merges};
    double largest = 0;
    for (const ShsMerge *merge = merges; merge < merges + event->count - 2; merge++) {
        double softer = fmin(jet_momentum(&tree, merge->parents[0]).e,
                             jet_momentum(&tree, merge->parents[1]).e);
        largest = fmax(largest, softer * sqrt(merge->distance));
    }
    return largest;
}

typedef struct {
    double kt;
    ShsVector aside; /* normal to the axis and to the step from the harder branch to the softer */
} Declustering;

/* Follows the harder branch of a jet, and keeps the two hardest declusterings in order. */
static void decluster(const Tree *tree, int jet, ShsVector axis, Declustering leading[2])
{
    while (jet >= tree->count) {
        const int *parents = tree->merges[jet - tree->count].parents;
        ShsVector branches[] = {jet_momentum(tree, parents[0]).p, jet_momentum(tree, parents[1]).p};
        int harder = shs_vector_norm(branches[1]) > shs_vector_norm(branches[0]);
        ShsVector soft = shs_vector_unit(branches[!harder]),
                  hard = shs_vector_unit(branches[harder]);
        Declustering found = {
            shs_vector_norm(branches[!harder]) * shs_vector_norm(shs_vector_cross(soft, hard)),
            shs_vector_unit(shs_vector_cross(shs_vector_sub(soft, hard), axis)),
        };
        if (found.kt > leading[1].kt)
            leading[1] = found;
        if (found.kt > leading[0].kt) {
            leading[1] = leading[0];
            leading[0] = found;
        }
        jet = parents[harder];
    }
}

bool shs_pencil_leading_pair(const ShsMomentum *momenta, int count, ShsLeadingPair *pair)
{
    if (count < 4)
        return false;
    g_autofree ShsMerge *merges = g_new0(ShsMerge, count);
    shs_jets_cluster(SHS_CAMBRIDGE, momenta, count, merges);
    Tree tree = {momenta, count, merges};
    const int *jets = merges[count - 2].parents;
    ShsVector axis = shs_vector_unit(jet_momentum(&tree, jets[0]).p);
    Declustering leading[2] = {0};
    decluster(&tree, jets[0], axis, leading);
    decluster(&tree, jets[1], axis, leading);
    *pair = (ShsLeadingPair){{leading[0].kt, leading[1].kt},
                             shs_vector_angle(leading[0].aside, leading[1].aside)};
    return leading[1].kt > 0;
}
