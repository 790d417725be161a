#include "analysis/pair.h"
#include "history/twin.h"
#include "tests/support/support.h"

typedef void (*Check)(const ShsHistory *leader, const ShsHistory *follower);

static void for_all_twins(Check check)
{
    for (const char *const *mode = all_modes; *mode; mode++) {
        for (int event = 0; event < sample_size(300); event++) {
            g_autoptr(ShsHistory) leader =
                history_from("%s %s event=%d", *mode, all_processes[event % 3], event);
            for (int recoil = 0; recoil < SHS_SCHEME_COUNT; recoil++) {
                g_autoptr(ShsHistory) follower = shs_twin_follow(leader, recoil);
                check(leader, follower);
            }
        }
    }
}

static void check_partons(const ShsHistory *leader, const ShsHistory *follower)
{
    for (int number = 0; number <= shs_history_branchings(follower); number++) {
        const ShsStep *ours = shs_history_step(leader, number),
                      *theirs = shs_history_step(follower, number);
        ShsMomentum total = {0};
        g_assert_cmpint(ours->count, ==, theirs->count);
        for (int id = 0; id < ours->count; id++) {
            g_assert_true(theirs->partons[id].id == id &&
                          theirs->partons[id].pdg == ours->partons[id].pdg);
            total = shs_momentum_add(total, theirs->partons[id].p);
        }
        assert_near(momentum_distance(total, (ShsMomentum){.e = leader->settings.energy}), 0, 1e-9);
        g_assert_cmpint(ours->branching.emitter + ours->branching.spectator, ==,
                        theirs->branching.emitter + theirs->branching.spectator);
    }
    /* The antenna map reaches all of its y_ij and y_jk, so it never has to stop. */
    if (shs_schemes[follower->settings.recoil].emission == &shs_map_antenna)
        g_assert_cmpint(shs_history_branchings(follower), ==, shs_history_branchings(leader));
}

static void twins_have_the_same_partons_and_dipoles(void)
{
    for_all_twins(check_partons);
}

static void check_three_partons(const ShsHistory *leader, const ShsHistory *follower)
{
    if (shs_history_branchings(leader) == 0)
        return;
    const ShsStep *ours = shs_history_step(leader, 1), *theirs = shs_history_step(follower, 1);
    for (int a = 0; a < 3; a++)
        assert_relative(invariant(ours->partons[a].p, ours->partons[(a + 1) % 3].p),
                        invariant(theirs->partons[a].p, theirs->partons[(a + 1) % 3].p), 1e-8);
    assert_near(shs_twin_distance(ours, theirs).distance, 0, 1e-9);
}

static void three_parton_twins_differ_by_a_rotation(void)
{
    for_all_twins(check_three_partons);
}

static void check_self(const ShsHistory *leader, const ShsHistory *follower)
{
    if (follower->settings.recoil != leader->settings.recoil)
        return;
    g_assert_cmpint(shs_history_branchings(follower), ==, shs_history_branchings(leader));
    const ShsStep *ours = shs_history_step(leader, shs_history_branchings(leader));
    const ShsStep *theirs = shs_history_step(follower, shs_history_branchings(leader));
    for (int id = 0; id < ours->count; id++)
        assert_near(momentum_distance(ours->partons[id].p, theirs->partons[id].p), 0, 1e-9);
}

static void a_map_that_follows_itself_reproduces_its_leader(void)
{
    for_all_twins(check_self);
}

static void add_state(ShsHistory *history, const ShsState *state, ShsBranching branching)
{
    ShsStep *step = shs_history_add_step(history, state->count);
    step->branching = branching;
    shs_state_export(state, &SHS_MATRIX_IDENTITY, history->settings.energy, step->partons);
}

/* Three gluons at random places, each softer than the last by `ordering`. */
static ShsHistory *ordered_history(int recoil, double ordering, int event)
{
    ShsSettings settings = shs_twin_settings(&(ShsSettings){.energy = 100, .alphas = 0.1}, recoil);
    ShsModel model = shs_model(&settings);
    ShsHistory *history = shs_history_new(&settings);
    g_autoptr(ShsState) state = shs_state_new();
    ShsRandom random = shs_random(9, event);
    shs_born_fill(1, state);
    add_state(history, state, shs_branching_blank());
    for (int n = 1; n <= 3; n++) {
        double kt = pow(ordering, n), eta = 4 * shs_random_uniform(&random) - 2;
        ShsSpinor gluon = {sqrt(kt) * exp(eta / 2),
                           sqrt(kt) * exp(-eta / 2) * shs_turn(7 * shs_random_uniform(&random))};
        int at = (int)(shs_random_uniform(&random) * n);
        ShsTrial trial = {.end = {at, +1}};
        g_assert_true(shs_twin_imitate(
            model.scheme, state,
            shs_triplet(state->partons[at].spinor, gluon, state->partons[at + 1].spinor), NAN,
            &trial));
        ShsBranching branching = shs_branching_describe(&model, state, &trial);
        shs_state_branch(state, trial.end, 0, &trial.branched);
        add_state(history, state, branching);
    }
    return history;
}

/* The largest angle or relative energy between a gluon and its twin, without any rotation. */
static double widest_gap(double ordering)
{
    double widest = 0;
    for (int n = 0; n < 20 * SHS_SCHEME_COUNT * SHS_SCHEME_COUNT; n++) {
        g_autoptr(ShsHistory) leader = ordered_history(n % SHS_SCHEME_COUNT, ordering, n);
        g_autoptr(ShsHistory) follower =
            shs_twin_follow(leader, n / SHS_SCHEME_COUNT % SHS_SCHEME_COUNT);
        g_assert_cmpint(shs_history_branchings(follower), ==, 3);
        for (int id = 2; id < 5; id++) {
            ShsMomentum p = shs_history_step(leader, 3)->partons[id].p;
            widest = fmax(widest,
                          momentum_distance(p, shs_history_step(follower, 3)->partons[id].p) / p.e);
        }
    }
    return widest;
}

static void twins_converge_when_soft_and_strongly_ordered(void)
{
    /* The gap is in proportion to the ordering, so it vanishes with it. */
    assert_relative(widest_gap(1e-9) / widest_gap(1e-5), 1e-4, 0.01);
}

static void ordinary_twins_are_alike_and_visibly_different(void)
{
    int alike = 0, different = 0;
    for (int event = 0; event < 100; event++) {
        g_autoptr(ShsHistory) leader = history_from("event=%d", event);
        g_autoptr(ShsPair) pair = shs_pair_new(leader, SHS_RECOIL_ANTENNA, SHS_PAIRING_TWINS, NULL);
        double degrees =
            shs_pair_distance(pair, shs_history_branchings(leader)).median.angle * 180 / SHS_PI;
        alike += degrees < 25;
        different += degrees > 3;
    }
    g_assert_true(alike > 70 && different > 70);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(twins_have_the_same_partons_and_dipoles);
    TEST(three_parton_twins_differ_by_a_rotation);
    TEST(a_map_that_follows_itself_reproduces_its_leader);
    TEST(twins_converge_when_soft_and_strongly_ordered);
    TEST(ordinary_twins_are_alike_and_visibly_different);
    return g_test_run();
}
