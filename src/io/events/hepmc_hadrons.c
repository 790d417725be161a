/* The partons of each colour singlet enter one vertex, in which light strings take their recoil.
 * Singlets and bystanders share a vertex only if they have exchanged momentum. Then each string has
 * a vertex, and each decay has one at its place. */
#include "hadrons/recoil_groups.h"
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

static int add_kink(ShsHepmcGraph *graph, const ShsParticle *kink)
{
    double mass2 = shs_momentum_mass2(kink->p);
    return shs_hepmc_add_particle(graph, kink,
                                  mass2 > 1e-12 * kink->p.e * kink->p.e ? sqrt(mass2) : 0,
                                  SHS_HEPMC_STRING_PARTON);
}

/* The group's particles before the recoil: its partons by id, and then its bystanders. */
static GArray *members_of(const ShsHepmcGraph *graph, const ShsHadrons *hadrons, int group)
{
    GArray *members = g_array_new(FALSE, FALSE, sizeof(int));
    bool is_member[SHS_MAX_PARTONS] = {0};
    for (int n = 0; n < (int)hadrons->strings->len; n++) {
        const ShsString *string = shs_string_at(hadrons, n);
        for (int kink = 0; kink < string->kinks; kink++)
            is_member[shs_string_kinks(hadrons, string)[kink].id] = string->recoil_group == group;
    }
    for (guint id = 0; id < hadrons->kinks->len; id++)
        g_array_append_vals(members, &graph->rows[id], is_member[id]);
    for (int n = 0; n < (int)hadrons->bystanders->len; n++)
        g_array_append_vals(members, &graph->bystander_rows[n],
                            shs_bystander_at(hadrons, n)->recoil_group == group);
    return members;
}

/* Notes the number of each kink and each bystander that comes out of the group's vertex. */
static void write_recoil(ShsHepmcGraph *graph, const ShsHadrons *hadrons, int group, int *kink_rows,
                         int *rows)
{
    g_autoptr(GArray) members = members_of(graph, hadrons, group);
    if (members->len == 0) /* it has joined another group */
        return;
    shs_hepmc_add_vertex(graph, (const int *)members->data, (int)members->len);
    for (int n = 0; n < (int)hadrons->strings->len; n++) {
        const ShsString *string = shs_string_at(hadrons, n);
        for (int kink = 0; string->recoil_group == group && kink < string->kinks; kink++)
            kink_rows[string->first_kink + kink] =
                add_kink(graph, &shs_string_kinks(hadrons, string)[kink]);
    }
    for (int n = 0; n < (int)hadrons->bystanders->len; n++)
        if (shs_bystander_at(hadrons, n)->recoil_group == group)
            add_hadrons(graph, hadrons, shs_bystander_at(hadrons, n)->particle, 1, rows);
}

void shs_hepmc_write_hadrons(ShsHepmcGraph *graph, const ShsHadrons *hadrons)
{
    g_autofree int *kink_rows = g_new0(int, hadrons->kinks->len + 1),
                   *rows = g_new0(int, hadrons->particles->len + 1);
    for (int n = 0; n < (int)hadrons->bystanders->len; n++)
        if (shs_bystander_at(hadrons, n)->particle != SHS_NOT_LISTED)
            rows[shs_bystander_at(hadrons, n)->particle] = graph->bystander_rows[n];
    for (int group = 0, groups = shs_hadrons_new_group(hadrons); group < groups; group++)
        write_recoil(graph, hadrons, group, kink_rows, rows);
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
