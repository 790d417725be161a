#include "shower/sectors.h"

/* A colour chain, by the places of its ends. */
typedef struct {
    int quark, antiquark;
} Chain;

typedef struct {
    const ShsSectorRule *rule;
    const ShsState *state;
    Chain *chains;
    int chain_count;
    ShsClustering winner;
    GArray *all; /* NULL if only the winner is wanted */
} Search;

static double x_at(const ShsState *state, int at)
{
    return shs_massive_x(shs_spinor_x(state->partons[at].spinor), state->partons[at].mass);
}

static double apollo_resolution(const ShsState *state, int i, int j, double q2)
{
    return shs_apollo_resolution(x_at(state, i), x_at(state, j), q2);
}

static double product(const ShsState *state, int a, int b)
{
    return shs_state_product(state, a, b, shs_state_bracket(state, a, b));
}

static bool is_wanted(const Search *search, double resolution)
{
    return search->all || resolution < search->winner.resolution;
}

static void offer(Search *search, ShsKind kind, int i, int j, int k, double resolution)
{
    const ShsParton *partons = search->state->partons;
    ShsClustering clustering = {kind, partons[i].id, partons[j].id, partons[k].id, resolution};
    if (search->all)
        g_array_append_val(search->all, clustering);
    if (resolution < search->winner.resolution)
        search->winner = clustering;
}

static void offer_gluon(Search *search, int j)
{
    const ShsState *state = search->state;
    int i = shs_state_step(state, j, -1), k = shs_state_step(state, j, +1);
    double s_ij = shs_state_product(state, i, j, state->partons[i].link),
           s_jk = shs_state_product(state, j, k, state->partons[j].link);
    if (search->rule->family == SHS_APOLLO) {
        offer(search, SHS_EMISSION, i, j, k, apollo_resolution(state, i, j, s_ij));
        offer(search, SHS_EMISSION, k, j, i, apollo_resolution(state, k, j, s_jk));
        return;
    }
    /* One step across j is quick, and errs only towards a smaller resolution. */
    const ShsParton *partons = state->partons;
    ShsTriplet triplet = {partons[i].spinor, partons[j].spinor, partons[k].spinor, partons[i].link,
                          partons[j].link};
    if (!is_wanted(search, s_ij * (s_jk / (s_ij + s_jk +
                                           shs_state_product(
                                               state, i, k, shs_triplet_outer_bracket(&triplet))))))
        return;
    /* An antenna has one clustering for both ends. Its emitter is the nearer, as in a branching. */
    double s_ijk = s_ij + s_jk + product(state, i, k);
    bool forward = s_ij <= s_jk;
    offer(search, SHS_EMISSION, forward ? i : k, j, forward ? k : i, s_ij * (s_jk / s_ijk));
}

/* The quark or antiquark j joins i, and its colour neighbour is the spectator. */
static double pair_resolution(const Search *search, int i, int j, int k, double q2)
{
    const ShsState *state = search->state;
    if (search->rule->family == SHS_APOLLO)
        return apollo_resolution(state, i, j, q2);
    double s_jk = product(state, j, k);
    return q2 * sqrt((s_jk + pow(state->partons[j].mass, 2)) / (q2 + s_jk + product(state, i, k)));
}

static unsigned flavour_bit(const Search *search, int at)
{
    return 1u << abs(search->state->partons[at].pdg);
}

/* Whether the Born can still be reached once the antiquark of chain `first` has joined the quark of
 * chain `second`. Each chain is an edge between the flavours of its ends, and the graph that is
 * left must be connected and contain the Born's flavour. */
static bool can_join(const Search *search, int first, int second)
{
    const Chain *chains = search->chains;
    int born_flavour = search->rule->born_flavour;
    if (first == second)
        return search->chain_count == 1 && born_flavour == 0;

    unsigned reached =
        flavour_bit(search, chains[first].quark) | flavour_bit(search, chains[second].antiquark);
    unsigned present = reached, before;
    do {
        before = reached;
        for (int n = 0; n < search->chain_count; n++) {
            if (n == first || n == second)
                continue;
            unsigned edge =
                flavour_bit(search, chains[n].quark) | flavour_bit(search, chains[n].antiquark);
            present |= edge;
            reached |= edge & reached ? edge : 0;
        }
    } while (reached != before);
    return reached == present && (born_flavour == 0 || present & 1u << born_flavour);
}

static void offer_pair(Search *search, int first, int second)
{
    const ShsState *state = search->state;
    int antiquark = search->chains[first].antiquark, quark = search->chains[second].quark;
    if (state->partons[antiquark].pdg != -state->partons[quark].pdg)
        return;

    double mass2 = product(state, antiquark, quark) + pow(state->partons[antiquark].mass, 2) +
                   pow(state->partons[quark].mass, 2);
    int after = shs_state_step(state, quark, +1), before = shs_state_step(state, antiquark, -1);
    double quark_emitted = pair_resolution(search, antiquark, quark, after, mass2);
    double antiquark_emitted = pair_resolution(search, quark, antiquark, before, mass2);
    if (is_wanted(search, fmin(quark_emitted, antiquark_emitted)) &&
        can_join(search, first, second)) {
        offer(search, SHS_SPLITTING, antiquark, quark, after, quark_emitted);
        offer(search, SHS_SPLITTING, quark, antiquark, before, antiquark_emitted);
    }
}

static void find_chains(Search *search)
{
    const ShsState *state = search->state;
    for (int at = 0; at < state->count; at++) {
        if (shs_state_is_dipole(state, (ShsEnd){at, -1}))
            continue;
        int end = at;
        while (state->partons[end].colour)
            end = shs_state_step(state, end, +1);
        search->chains[search->chain_count++] = (Chain){at, end};
    }
}

static ShsClustering search_all(const ShsSectorRule *rule, const ShsState *state, GArray *all)
{
    Chain chains[SHS_MAX_PARTONS / 2];
    Search search = {rule, state, chains, .winner.resolution = INFINITY, .all = all};
    find_chains(&search);

    /* qgq̄ from H → gg must lose its quarks first: qq̄ is not its Born. */
    bool gluon_must_stay = rule->born_flavour == 0 && state->count == 3 && search.chain_count > 0;
    for (int at = 0; at < state->count; at++)
        if (state->partons[at].pdg == SHS_GLUON && !gluon_must_stay)
            offer_gluon(&search, at);
    for (int first = 0; first < search.chain_count; first++)
        for (int second = 0; second < search.chain_count; second++)
            offer_pair(&search, first, second);
    return search.winner;
}

ShsClustering shs_sectors_winner(const ShsSectorRule *rule, const ShsState *state)
{
    return search_all(rule, state, NULL);
}

static int by_resolution(const void *a, const void *b)
{
    double first = ((const ShsClustering *)a)->resolution;
    double second = ((const ShsClustering *)b)->resolution;
    return (first > second) - (first < second);
}

GArray *shs_sectors_list(const ShsSectorRule *rule, const ShsState *state)
{
    GArray *all = g_array_new(FALSE, FALSE, sizeof(ShsClustering));
    search_all(rule, state, all);
    g_array_sort(all, by_resolution);
    return all;
}

bool shs_sectors_undoes(const ShsSectorRule *rule, const ShsClustering *clustering, ShsKind kind,
                        int emitter, int emitted)
{
    bool either_end = rule->family == SHS_VINCIA && kind == SHS_EMISSION;
    return clustering->kind == kind && clustering->emitted == emitted &&
           (either_end || clustering->emitter == emitter);
}
