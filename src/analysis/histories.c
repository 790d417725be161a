#include "analysis/histories.h"

enum { AS_MADE = -1 };

/* A history is a rank for each clustering, among those of its state in order of resolution. */
typedef struct {
    const ShsHistory *history;
    int step, levels;
    ShsSectorRule rule;
    const ShsScheme *scheme;
    ShsState *state; /* the step's */
    int *ranks, *offered;
    GArray *found;
} Search;

static ShsSectorRule rule_of(const ShsHistory *history)
{
    return (ShsSectorRule){history->settings.shower, shs_history_born(history).flavour};
}

double shs_histories_log_count(const ShsHistory *history, int step)
{
    ShsSectorRule rule = rule_of(history);
    g_autoptr(ShsState) state = shs_history_state(history, step);
    return shs_sectors_log_histories(&rule, state);
}

/* Appends the colour chain that holds the place `at`, unless it is there already. */
static void append_chain(const ShsState *from, int at, ShsState *to)
{
    if (shs_state_find(to, from->partons[at].id) >= 0)
        return;
    while (shs_state_is_dipole(from, (ShsEnd){at, -1}))
        at = shs_state_step(from, at, -1);
    for (; from->partons[at].colour; at = shs_state_step(from, at, +1))
        to->partons[to->count++] = from->partons[at];
    to->partons[to->count++] = from->partons[at];
}

/* Reorders the chains so that this antiquark and this quark are side by side in the ring. */
static void bring_together(ShsState *state, int antiquark, int quark)
{
    g_autoptr(ShsState) before = shs_state_new();
    shs_state_copy(before, state);
    state->count = 0;
    append_chain(before, antiquark, state);
    append_chain(before, quark, state);
    for (int at = 0; at < before->count; at++)
        append_chain(before, at, state);
    shs_state_relink(state);
}

/* Returns the t of the branching that it undoes. */
static double undo(const ShsScheme *scheme, ShsState *state, const ShsClustering *clustering)
{
    int i = shs_state_find(state, clustering->emitter),
        j = shs_state_find(state, clustering->emitted);
    int side = shs_state_step(state, i, +1) == j ? +1 : -1;
    if (clustering->kind == SHS_SPLITTING) {
        side = state->partons[i].pdg < 0 ? +1 : -1;
        bring_together(state, side > 0 ? i : j, side > 0 ? j : i);
    }
    ShsEnd end = {shs_state_find(state, clustering->emitter), side};
    ShsTriplet triplet = shs_state_triplet(state, end);
    ShsInvariants s = shs_triplet_invariants(&triplet);
    double c = shs_scheme_kick(scheme, clustering->kind, s.ij, s.jk, 0.5);
    ShsPoint point;
    shs_state_cluster(state, end, shs_scheme_map(scheme, state->count - 1, clustering->kind), c,
                      &point);
    return point.t;
}

static const ShsScheme *scheme_with_sectors(const ShsSettings *settings)
{
    return &shs_schemes[shs_schemes[settings->recoil].allows_sectors ? settings->recoil
                                                                     : SHS_RECOIL_ANTENNA];
}

GArray *shs_histories_kept(const ShsHistory *history, int step)
{
    const ShsSettings *settings = shs_history_future_settings(history);
    ShsSectorRule rule = {settings->shower, shs_history_born(history).flavour};
    g_autoptr(ShsState) state = shs_history_state(history, step);
    GArray *kept = g_array_new(FALSE, FALSE, sizeof(ShsUndone));
    while (state->count > 2) {
        ShsUndone undone = {shs_sectors_winner(&rule, state)};
        if (isinf(undone.clustering.resolution))
            break;
        undone.scale =
            settings->energy * sqrt(undo(scheme_with_sectors(settings), state, &undone.clustering));
        undone.clustering.resolution *= pow(settings->energy, 2);
        g_array_append_val(kept, undone);
    }
    return kept;
}

/* The rank of the clustering that undoes the event's own branching; or −1, where that is none. */
static int made_rank(const Search *search, const GArray *list, int level)
{
    if (level >= search->step)
        return 0; /* the partons of a file */
    const ShsBranching *made = &shs_history_step(search->history, search->step - level)->branching;
    for (guint n = 0; n < list->len; n++)
        if (shs_sectors_undoes(&search->rule, &g_array_index(list, ShsClustering, n), made->kind,
                               made->emitter, made->emitted))
            return (int)n;
    return -1;
}

/* Adds the history of the present ranks, if it reaches the Born, and fills in those AS_MADE. */
static void trace(Search *search)
{
    g_autoptr(ShsState) state = shs_state_new();
    shs_state_copy(state, search->state);
    double q2 = pow(search->history->settings.energy, 2);
    ShsCandidate candidate = {g_array_new(FALSE, FALSE, sizeof(ShsClustering)), -1,
                              .is_made = true};
    g_array_append_val(search->found, candidate);
    for (int level = 0; level < search->levels; level++) {
        g_autoptr(GArray) list = shs_sectors_list(&search->rule, state);
        int made = made_rank(search, list, level), *rank = &search->ranks[level];
        *rank = *rank == AS_MADE ? MAX(made, 0) : *rank;
        search->offered[level] = (int)list->len;
        if (*rank >= (int)list->len) {
            g_array_remove_index(search->found, search->found->len - 1);
            return;
        }
        ShsClustering chosen = g_array_index(list, ShsClustering, *rank);
        candidate.is_made &= *rank == made;
        if (*rank > 0 && candidate.lost_at < 0) {
            candidate.lost_at = level;
            candidate.winner = g_array_index(list, ShsClustering, 0);
            candidate.winner.resolution *= q2;
        }
        undo(search->scheme, state, &chosen);
        chosen.resolution *= q2;
        g_array_append_val(candidate.clusterings, chosen);
    }
    g_array_index(search->found, ShsCandidate, search->found->len - 1) = candidate;
}

/* Counts on, like an odometer. Returns false after the last. */
static bool next_ranks(Search *search)
{
    for (int level = search->levels - 1; level >= 0; level--) {
        if (++search->ranks[level] < search->offered[level])
            return true;
        search->ranks[level] = 0;
    }
    return false;
}

static void set_ranks(Search *search, int first, int others)
{
    for (int level = 0; level < search->levels; level++)
        search->ranks[level] = level ? others : first;
}

static void trace_some(Search *search, guint most)
{
    int made = 0, last_branchings = search->offered[0];
    if (search->found->len > 0 && !shs_candidate_at(search->found, 0)->is_made) {
        set_ranks(search, AS_MADE, AS_MADE);
        trace(search);
        made = search->ranks[0];
    }
    for (int rank = 1; rank < last_branchings && search->found->len < most; rank++) {
        set_ranks(search, rank, 0);
        if (rank != made)
            trace(search);
    }
}

static void clear_candidate(void *data)
{
    g_array_unref(((ShsCandidate *)data)->clusterings);
}

GArray *shs_histories_list(const ShsHistory *history, int step, int most)
{
    g_autoptr(ShsState) state = shs_history_state(history, step);
    g_autofree int *ranks = g_new0(int, state->count), *offered = g_new0(int, state->count);
    Search search = {history,
                     step,
                     state->count - 2,
                     rule_of(history),
                     scheme_with_sectors(&history->settings),
                     state,
                     ranks,
                     offered,
                     g_array_new(FALSE, FALSE, sizeof(ShsCandidate))};
    g_array_set_clear_func(search.found, clear_candidate);
    if (search.levels == 0)
        return search.found;
    trace(&search);
    if (shs_sectors_log_histories(&search.rule, state) > log(most + 0.5))
        trace_some(&search, (guint)most);
    else
        while ((int)search.found->len < most && next_ranks(&search))
            trace(&search);
    return search.found;
}
