/* In one vertex light strings take momentum from the rest. Then each string has a vertex, and each
 * decay one at its place. */
#include "io/events/hepmc_graph.h"
#include "io/numbers.h"

static void add_hadrons(ShsHepmcGraph *graph, const ShsHadrons *hadrons, int first, int count,
                        int *rows)
{
    for (int n = first; n < first + count; n++) {
        const ShsHadron *one = shs_hadron_at(hadrons, n);
        rows[n] = shs_hepmc_add_particle(graph, &(ShsParticle){n, one->pdg, .p = one->p}, one->mass,
                                         one->children ? SHS_HEPMC_DECAYED : SHS_HEPMC_FINAL);
    }
}

static void place_vertex(ShsHepmcGraph *graph, ShsMomentum at)
{
    g_string_append(g_string_truncate(graph->body, graph->body->len - 1), " @");
    const double numbers[] = {at.p.x, at.p.y, at.p.z, at.e};
    shs_append_reals(graph->body, numbers, G_N_ELEMENTS(numbers));
    g_string_append_c(graph->body, '\n');
}

void shs_hepmc_write_hadrons(ShsHepmcGraph *graph, const ShsHadrons *hadrons)
{
    int kinks = (int)hadrons->kinks->len;
    if (kinks == 0)
        return;
    g_autofree int *kink_rows = g_new0(int, kinks), *rows = g_new0(int, hadrons->particles->len);
    shs_hepmc_add_vertex(graph, graph->rows, kinks);
    for (int n = 0; n < kinks; n++) {
        const ShsParticle *kink = &g_array_index(hadrons->kinks, ShsParticle, n);
        double mass2 = shs_momentum_mass2(kink->p);
        kink_rows[n] = shs_hepmc_add_particle(
            graph, kink, mass2 > 1e-12 * kink->p.e * kink->p.e ? sqrt(mass2) : 0,
            SHS_HEPMC_STRING_PARTON);
    }
    for (int n = 0; n < (int)hadrons->strings->len; n++) {
        const ShsString *string = shs_string_at(hadrons, n);
        shs_hepmc_add_vertex(graph, kink_rows + string->first_kink, string->kinks);
        add_hadrons(graph, hadrons, string->first_hadron, string->hadrons, rows);
    }
    for (int n = 0; n < (int)hadrons->particles->len; n++) {
        const ShsHadron *one = shs_hadron_at(hadrons, n);
        if (one->children == 0)
            continue;
        shs_hepmc_add_vertex(graph, &rows[n], 1);
        place_vertex(graph, shs_hadron_at(hadrons, one->first_child)->origin);
        add_hadrons(graph, hadrons, one->first_child, one->children, rows);
    }
}
