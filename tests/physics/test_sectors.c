#include "tests/support/support.h"

/* Undoes the state's winning clustering, knowing nothing of how it was made. */
static ShsPoint undo(const ShsModel *model, ShsState *state, const ShsClustering *winner)
{
    ShsEnd end = {shs_state_find(state, winner->emitter), +1};
    if (state->partons[shs_state_step(state, end.at, +1)].id != winner->emitted)
        end.side = -1;
    ShsTriplet triplet = shs_state_triplet(state, end);
    double c = shs_scheme_kick(model->scheme, winner->kind, shs_abs2(triplet.ij),
                               shs_abs2(triplet.jk), 0.5);
    ShsPoint point;
    shs_state_cluster(state, end, shs_scheme_map(model->scheme, state->count - 1, winner->kind), c,
                      &point);
    return point;
}

/* How many steps back the winners follow the history. */
static int steps_retraced(const ShsShower *shower, const ShsHistory *history)
{
    const ShsModel *model = shs_shower_model(shower);
    ShsSectorRule rule = {model->scheme->family, shs_shower_born(shower)->flavour};
    double energy = model->settings.energy;
    g_autoptr(ShsState) state = shs_state_new();
    shs_state_copy(state, shs_shower_state(shower));
    int last = shs_history_branchings(history);
    for (int step = last; step > 0; step--) {
        const ShsBranching *made = &shs_history_step(history, step)->branching;
        ShsClustering winner = shs_sectors_winner(&rule, state);
        if (winner.kind != made->kind || winner.emitter != made->emitter ||
            winner.emitted != made->emitted || winner.spectator != made->spectator)
            return last - step;
        assert_relative(undo(model, state, &winner).t * energy * energy, made->t, 1e-8);
    }
    assert_near(cabs(state->partons[0].spinor.up), 1, 1e-9);
    assert_near(cabs(state->partons[1].spinor.down), 1, 1e-9);
    return last;
}

/* The share of events that cluster all the way back along their own history. */
static double share_retraced(const char *mode)
{
    int events = sample_size(2000), retraced = 0;
    for (const char *const *process = all_processes; *process; process++) {
        ShsSettings settings = settings_from("%s %s", mode, *process);
        g_autoptr(ShsShower) shower = shs_shower_new(&settings);
        for (int event = 0; event < events; event++) {
            g_autoptr(ShsHistory) history = shs_history_record_with(shower, event, NULL);
            retraced += steps_retraced(shower, history) == shs_history_branchings(history);
        }
    }
    return (double)retraced / (SHS_PROCESS_COUNT * events);
}

static void sector_shower_has_one_history(void)
{
    g_assert_cmpfloat(share_retraced("shower=apollo sectors=on"), ==, 1);
    g_assert_cmpfloat(share_retraced("shower=vincia sectors=on"), ==, 1);
}

static void global_shower_has_many(void)
{
    g_assert_cmpfloat(share_retraced("shower=apollo"), <, 0.5);
    g_assert_cmpfloat(share_retraced("shower=vincia"), <, 0.5);
}

/* The pairs that may be clustered in a ring of these flavours, as "01 23". Momenta do not matter.
 */
static char *allowed_pairs(int born_flavour, const int *pdgs, int count)
{
    g_autoptr(ShsState) state = shs_state_new();
    state->count = count;
    for (int at = 0; at < count; at++)
        state->partons[at] =
            (ShsParton){{0.3, 0.3 * shs_turn(at)}, 0.1, at, pdgs[at], pdgs[at] > 0 ? 501 + at : 0};
    g_autoptr(GArray) all = shs_sectors_list(&(ShsSectorRule){SHS_APOLLO, born_flavour}, state);
    GString *pairs = g_string_new(NULL);
    for (int n = 0; n < count * count; n++) {
        for (guint m = 0; m < all->len; m++) {
            const ShsClustering *c = &g_array_index(all, ShsClustering, m);
            if (c->emitter * count + c->emitted == n &&
                (c->kind == SHS_EMISSION || c->emitter < c->emitted))
                g_string_append_printf(pairs, "%s%d%d", pairs->len ? " " : "", c->emitter,
                                       c->emitted);
        }
    }
    return g_string_free(pairs, FALSE);
}

#define assert_pairs(born_flavour, expected, ...)                                                  \
    G_STMT_START                                                                                   \
    {                                                                                              \
        const int pdgs[] = {__VA_ARGS__};                                                          \
        g_autofree char *pairs = allowed_pairs(born_flavour, pdgs, G_N_ELEMENTS(pdgs));            \
        g_assert_cmpstr(pairs, ==, expected);                                                      \
    }                                                                                              \
    G_STMT_END

static void only_clusterings_that_lead_to_the_born_count(void)
{
    assert_pairs(1, "01 21", 1, 21, -1); /* the Born's own quarks stay */
    assert_pairs(0, "02", 1, 21, -1);    /* but from H → gg the gluon does */
    assert_pairs(1, "12", 1, -2, 2, -1); /* the Born's flavour stays */
    assert_pairs(0, "03 12", 1, -2, 2, -1);
    assert_pairs(1, "03 12", 1, -1, 1, -1); /* never the two ends of one chain */
    /* Joining 1 and 4 would cut the u ū chain off from the Born's d. */
    assert_pairs(1, "12 34", 1, -2, 2, -2, 2, -1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(sector_shower_has_one_history);
    TEST(global_shower_has_many);
    TEST(only_clusterings_that_lead_to_the_born_count);
    return g_test_run();
}
