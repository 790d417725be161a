#include "analysis/census.h"

#include "analysis/jets.h"

const ShsYield shs_yields[SHS_YIELDS] = {
    {{"pi+", "π^{±}"}, 211, 17.02},  {{"pi0", "π^{0}"}, 111, 9.42},
    {{"K+", "K^{±}"}, 321, 2.228},   {{"K0", "K^{0}"}, 311, 2.049},
    {{"rho0", "ρ^{0}"}, 113, 1.231}, {{"p", "p"}, 2212, 1.050},
    {{"eta", "η"}, 221, 1.049},      {{"D0", "D^{0}"}, 421, 0.454},
    {{"Lambda", "Λ"}, 3122, 0.3915}, {{"phi", "φ"}, 333, 0.0963},
};

static void add_event(double *events, double (*sums)[SHS_COUNT_SUMS], const int *counts, int size,
                      double weight)
{
    events[0] += weight;
    events[1] += weight * weight;
    for (int n = 0; n < size; n++) {
        sums[n][0] += weight * counts[n];
        sums[n][1] += weight * weight * counts[n];
        sums[n][2] += weight * weight * counts[n] * counts[n];
    }
}

ShsEstimate shs_counts_mean(const double *events, const double *sums)
{
    double mean = sums[0] / events[0];
    return (ShsEstimate){mean,
                         sqrt(fmax(0, sums[2] - 2 * mean * sums[1] + mean * mean * events[1])) /
                             fabs(events[0])};
}

/* Some decays name a K⁰_S or a K⁰_L, and others a K⁰ that then becomes one. */
static int species_of(const ShsHadrons *hadrons, const ShsHadron *hadron)
{
    bool is_neutral_kaon = hadron->pdg == 310 || hadron->pdg == 130;
    bool is_counted =
        hadron->parent != SHS_NO_PARENT && abs(shs_hadron_at(hadrons, hadron->parent)->pdg) == 311;
    return is_neutral_kaon && !is_counted ? 311 : abs(hadron->pdg);
}

void shs_census_add_yields(ShsCensus *census, const ShsHadrons *hadrons, double weight)
{
    int counts[SHS_YIELDS] = {0};
    for (int n = 0; n < (int)hadrons->particles->len; n++) {
        int pdg = species_of(hadrons, shs_hadron_at(hadrons, n));
        for (int species = 0; species < SHS_YIELDS; species++)
            counts[species] += pdg == shs_yields[species].pdg;
    }
    add_event(census->all, census->yields, counts, SHS_YIELDS, weight);
}

/* The hardest first. */
static bool find_three_jets(const ShsParticle *particles, int count, ShsMomentum *jets)
{
    g_autofree ShsMomentum *momenta = g_new0(ShsMomentum, count);
    g_autofree int *jet_of = g_new(int, count);
    for (int n = 0; n < count; n++)
        momenta[n] = particles[n].p;
    if (shs_jets_find(SHS_DURHAM, momenta, count, SHS_FLOW_CUT, jet_of) != SHS_FLOW_GAPS)
        return false;
    ShsMomentum found[SHS_FLOW_GAPS] = {0};
    for (int n = 0; n < count; n++)
        found[jet_of[n]] = shs_momentum_add(found[jet_of[n]], momenta[n]);
    for (int n = 0; n < SHS_FLOW_GAPS; n++) {
        int rank = 0;
        for (int other = 0; other < SHS_FLOW_GAPS; other++)
            rank += found[other].e > found[n].e || (found[other].e == found[n].e && other < n);
        jets[rank] = found[n];
    }
    return true;
}

/* From 0 up to 2π. */
static double angle_in(ShsVector x, ShsVector y, ShsVector p)
{
    double angle = atan2(shs_vector_dot(p, y), shs_vector_dot(p, x));
    return angle < 0 ? angle + 2 * G_PI : angle;
}

void shs_census_add_flow(ShsCensus *census, const ShsParticle *particles,
                         const ShsMeasures *measures, double weight)
{
    ShsMomentum jets[SHS_FLOW_GAPS] = {0};
    if (!(measures->y[2] > SHS_FLOW_CUT && measures->y[3] <= SHS_FLOW_CUT) ||
        !find_three_jets(particles, measures->count, jets))
        return;
    ShsVector x = shs_vector_unit(jets[0].p);
    ShsVector y = shs_vector_unit(shs_vector_cross(shs_vector_cross(x, jets[1].p), x));
    const double edges[] = {0, angle_in(x, y, jets[1].p), angle_in(x, y, jets[2].p), 2 * G_PI};
    if (!(edges[2] > edges[1])) /* charged particles alone need not balance */
        return;
    int counts[SHS_FLOW_BINS] = {0};
    for (int n = 0; n < measures->count; n++) {
        double angle = angle_in(x, y, particles[n].p.p);
        int gap = (angle >= edges[1]) + (angle >= edges[2]);
        double part = (angle - edges[gap]) / (edges[gap + 1] - edges[gap]);
        counts[gap * SHS_FLOW_GAP_BINS +
               (int)fmin(part * SHS_FLOW_GAP_BINS, SHS_FLOW_GAP_BINS - 1)]++;
    }
    add_event(census->three_jets, census->flow, counts, SHS_FLOW_BINS, weight);
}

static void add_sums(double *sums, const double *others, int count)
{
    for (int n = 0; n < count; n++)
        sums[n] += others[n];
}

void shs_census_merge(ShsCensus *census, const ShsCensus *other)
{
    add_sums(census->all, other->all, 2);
    add_sums(census->three_jets, other->three_jets, 2);
    for (int n = 0; n < SHS_YIELDS; n++)
        add_sums(census->yields[n], other->yields[n], SHS_COUNT_SUMS);
    for (int n = 0; n < SHS_FLOW_BINS; n++)
        add_sums(census->flow[n], other->flow[n], SHS_COUNT_SUMS);
}

ShsEstimate shs_census_yield(const ShsCensus *census, int species)
{
    return shs_counts_mean(census->all, census->yields[species]);
}

ShsEstimate shs_census_flow(const ShsCensus *census, int bin)
{
    return shs_counts_mean(census->three_jets, census->flow[bin]);
}

/* The error takes the bins as independent. */
static ShsEstimate valley(const ShsCensus *census, int gap)
{
    ShsEstimate sum = {0};
    for (int bin = SHS_VALLEY_FIRST; bin < SHS_VALLEY_END; bin++) {
        ShsEstimate flow = shs_census_flow(census, gap * SHS_FLOW_GAP_BINS + bin);
        sum = (ShsEstimate){sum.value + flow.value, hypot(sum.error, flow.error)};
    }
    return sum;
}

ShsEstimate shs_census_valley_ratio(const ShsCensus *census)
{
    ShsEstimate with = valley(census, 2), without = valley(census, 0);
    double ratio = with.value / without.value;
    return (ShsEstimate){ratio,
                         ratio * hypot(with.error / with.value, without.error / without.value)};
}
