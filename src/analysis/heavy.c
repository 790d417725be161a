#include "analysis/heavy.h"

#include "analysis/jets.h"

enum { BORN_PARTONS = 2 };

const ShsChoice shs_heavy_figures[SHS_HEAVY_FIGURES] = {
    {"g_to_cc", "g → cc̄ per event"},
    {"g_to_bb", "g → bb̄ per event"},
    {"charged_b_less_light", "Charged, b less light"},
    {"b_quark_x", "⟨*x*⟩ of the b quark"},
    {"b_hadron_x", "⟨*x*⟩ of the B hadron"},
};

static void add_to_pair(double *pair, double weight)
{
    pair[0] += weight;
    pair[1] += weight * weight;
}

static void add_to_mean(ShsMeanSums sums, double value, double weight)
{
    add_to_pair(sums, weight);
    sums[2] += weight * value;
    sums[3] += weight * weight * value;
    sums[4] += weight * weight * value * value;
}

/* Whether a hadron has one b quark or antiquark. */
static bool is_b_hadron(int pdg)
{
    int core = abs(pdg) % 10000;
    return core / 1000 == SHS_BOTTOM || (core / 100 == SHS_BOTTOM && core / 10 % 10 != SHS_BOTTOM);
}

/* Whether it is a B hadron that decays weakly, or has not decayed. */
static bool is_last_b_hadron(const ShsHadrons *hadrons, const ShsHadron *hadron)
{
    bool is_last = is_b_hadron(hadron->pdg);
    for (int child = 0; is_last && child < hadron->children; child++)
        is_last = !is_b_hadron(shs_hadron_at(hadrons, hadron->first_child + child)->pdg);
    return is_last;
}

static const ShsParticle *partons_of(const ShsOutcome *event, int *count)
{
    const GArray *kinks = event->hadrons ? event->hadrons->kinks : NULL;
    *count = kinks ? (int)kinks->len : event->count;
    return kinks ? (const ShsParticle *)kinks->data : event->particles;
}

/* 0 for H → gg. */
static int born_flavour(const ShsOutcome *event, const ShsSettings *settings)
{
    int count;
    const ShsParticle *partons = partons_of(event, &count);
    for (int n = 0; settings->process != SHS_PROCESS_HGG && n < count; n++)
        if (partons[n].id == 0)
            return abs(partons[n].pdg);
    return 0;
}

GArray *shs_bottom_fractions(const ShsOutcome *event, const ShsSettings *settings, ShsXKind kind)
{
    if (born_flavour(event, settings) != SHS_BOTTOM)
        return NULL;
    GArray *fractions = g_array_new(FALSE, FALSE, sizeof(double));
    int count;
    const ShsParticle *partons = partons_of(event, &count);
    for (int n = 0; kind == SHS_X_OF_QUARK && n < count; n++)
        if (partons[n].id < BORN_PARTONS)
            g_array_append_vals(fractions, &(double){2 * partons[n].p.e / settings->energy}, 1);
    for (int n = 0; kind == SHS_X_OF_HADRON && n < (int)event->hadrons->particles->len; n++) {
        const ShsHadron *hadron = shs_hadron_at(event->hadrons, n);
        if (is_last_b_hadron(event->hadrons, hadron))
            g_array_append_vals(fractions, &(double){2 * hadron->p.e / settings->energy}, 1);
    }
    return fractions;
}

static void add_fractions(ShsHeavy *heavy, const ShsOutcome *event, const ShsSettings *settings,
                          ShsXKind kind)
{
    g_autoptr(GArray) fractions = shs_bottom_fractions(event, settings, kind);
    for (guint n = 0; fractions && n < fractions->len; n++) {
        double x = g_array_index(fractions, double, n);
        add_to_mean(heavy->x[kind], x, event->weight);
        add_to_pair(heavy->x_bins[kind][MIN((int)(x * SHS_X_BINS), SHS_X_BINS - 1)], event->weight);
    }
}

/* Each merge of the branch that holds a Born quark, short of the last, is a point of its plane. */
static void add_plane(double (*plane)[SHS_LUND_CELLS][2], const ShsParticle *partons, int count,
                      double energy, double weight)
{
    g_autofree ShsMomentum *jets = g_new0(ShsMomentum, 2 * count);
    g_autofree ShsMerge *merges = g_new0(ShsMerge, count);
    int followed[BORN_PARTONS] = {0};
    for (int n = 0; n < count; n++) {
        jets[n] = partons[n].p;
        if (partons[n].id < BORN_PARTONS)
            followed[partons[n].id] = n;
    }
    shs_jets_cluster(SHS_CAMBRIDGE, jets, count, merges);
    for (int n = 0; n < count - BORN_PARTONS; n++) {
        const int *pair = merges[n].parents;
        jets[count + n] = merges[n].sum;
        for (int *jet = followed; jet < followed + BORN_PARTONS; jet++) {
            if (*jet != pair[0] && *jet != pair[1])
                continue;
            *jet = count + n;
            ShsLundPoint point = shs_lund_point(jets[pair[0]].p, jets[pair[1]].p);
            double row = log(energy / point.kt) / SHS_LUND_CELL, column = point.eta / SHS_LUND_CELL;
            if (row >= 0 && row < SHS_LUND_CELLS && column >= 0 && column < SHS_LUND_CELLS)
                add_to_pair(plane[(int)row][(int)column], weight);
        }
    }
}

void shs_heavy_add(ShsHeavy *heavy, const ShsOutcome *event, const ShsSettings *settings,
                   bool with_plane)
{
    int count, born = born_flavour(event, settings), made[SHS_GLUON + 1] = {0};
    const ShsParticle *partons = partons_of(event, &count);
    for (int n = 0; n < count; n++)
        made[abs(partons[n].pdg)]++;
    made[born] -= BORN_PARTONS;
    add_to_mean(heavy->charm_pairs, made[SHS_CHARM] / 2.0, event->weight);
    add_to_mean(heavy->bottom_pairs, made[SHS_BOTTOM] / 2.0, event->weight);
    if (born == 0 || born == SHS_CHARM)
        return;

    ShsBornClass class = born == SHS_BOTTOM ? SHS_BORN_BOTTOM : SHS_BORN_LIGHT;
    int charged = 0;
    for (int n = 0; event->hadrons && n < event->count; n++)
        charged += shs_pdg_is_charged(event->particles[n].pdg);
    add_to_mean(heavy->charged[class], charged, event->weight);
    if (with_plane)
        add_plane(heavy->lund[class], partons, count, settings->energy, event->weight);
    add_fractions(heavy, event, settings, SHS_X_OF_QUARK);
    if (event->hadrons)
        add_fractions(heavy, event, settings, SHS_X_OF_HADRON);
}

void shs_heavy_merge(ShsHeavy *heavy, const ShsHeavy *other)
{
    for (size_t at = 0; at < sizeof *heavy; at += sizeof(double))
        G_STRUCT_MEMBER(double, heavy, at) += G_STRUCT_MEMBER(const double, other, at);
}

static ShsEstimate mean_of(const ShsMeanSums sums)
{
    return shs_counts_mean(sums, sums + 2);
}

static ShsEstimate charged_excess(const ShsHeavy *heavy)
{
    ShsEstimate bottom = mean_of(heavy->charged[SHS_BORN_BOTTOM]),
                light = mean_of(heavy->charged[SHS_BORN_LIGHT]);
    return light.value > 0
               ? (ShsEstimate){bottom.value - light.value, hypot(bottom.error, light.error)}
               : (ShsEstimate){NAN, NAN};
}

ShsEstimate shs_heavy_figure(const ShsHeavy *heavy, int figure)
{
    const double *sums[] = {heavy->charm_pairs, heavy->bottom_pairs, NULL, heavy->x[SHS_X_OF_QUARK],
                            heavy->x[SHS_X_OF_HADRON]};
    return sums[figure] ? mean_of(sums[figure]) : charged_excess(heavy);
}

ShsEstimate shs_heavy_x_bin(const ShsHeavy *heavy, ShsXKind kind, int bin)
{
    double norm = SHS_X_BINS / heavy->x[kind][0];
    return (ShsEstimate){norm * heavy->x_bins[kind][bin][0],
                         norm * sqrt(heavy->x_bins[kind][bin][1])};
}

ShsEstimate shs_heavy_lund_ratio(const ShsHeavy *heavy, int row, int column)
{
    const double *bottom = heavy->lund[SHS_BORN_BOTTOM][row][column],
                 *light = heavy->lund[SHS_BORN_LIGHT][row][column];
    double norm = heavy->charged[SHS_BORN_LIGHT][0] / heavy->charged[SHS_BORN_BOTTOM][0] / light[0];
    double ratio = norm * bottom[0];
    return (ShsEstimate){ratio,
                         hypot(norm * sqrt(fmax(bottom[1], 1)), ratio * sqrt(light[1]) / light[0])};
}
