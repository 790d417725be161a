#include "analysis/fork.h"
#include "history/twin.h"
#include "studies/recoil.h"
#include "tests/support/support.h"

static void assert_conserved(const ShsHistory *history, int number)
{
    const ShsStep *step = shs_history_step(history, number);
    ShsMomentum sum = {0};
    for (int id = 0; id < step->count; id++) {
        sum = shs_momentum_add(sum, step->partons[id].p);
        assert_near(shs_momentum_mass2(step->partons[id].p), 0, 1e-9);
    }
    assert_near(momentum_distance(sum, (ShsMomentum){history->settings.energy}), 0, 1e-10);
}

static void both_outcomes_conserve_momentum_and_start_from_one_state(void)
{
    int made = 0, refused = 0;
    for (int event = 0; event < sample_size(240); event++) {
        g_autoptr(ShsHistory) leader = history_from("%s %s event=%d", all_modes[event % 6],
                                                    all_processes[event / 6 % 3], event);
        for (int n = 0; n < SHS_SCHEME_COUNT * shs_history_branchings(leader); n++) {
            int step = 1 + n / SHS_SCHEME_COUNT, recoil = n % SHS_SCHEME_COUNT;
            g_auto(ShsFork) fork = shs_fork(leader, step, recoil);
            const ShsHistory *follower = fork.sides[SHS_FOLLOWER];
            const ShsStep *before = shs_history_step(leader, step - 1);
            g_assert_cmpmem(shs_history_step(follower, step - 1)->partons,
                            before->count * sizeof(ShsParticle), before->partons,
                            before->count * sizeof(ShsParticle));
            refused += !shs_fork_is_made(&fork, SHS_FOLLOWER);
            if (!shs_fork_is_made(&fork, SHS_FOLLOWER))
                continue;
            made++;
            assert_conserved(leader, step);
            assert_conserved(follower, step);
            int moved = 0;
            for (int id = 0; id < before->count; id++)
                moved += momentum_distance(shs_history_step(follower, step)->partons[id].p,
                                           before->partons[id].p) > 1e-10;
            g_assert_true(!shs_scheme_is_local(recoil) || moved == 2);
        }
    }
    g_assert_true(refused > 0 && made > 5 * refused);
}

static void add_step(ShsHistory *history, const ShsState *state, ShsBranching branching)
{
    ShsStep *step = shs_history_add_step(history, state->count);
    step->branching = branching;
    shs_state_export(state, &SHS_MATRIX_IDENTITY, history->settings.energy, step->partons);
}

/* The test's two gluons, as an event of Apollo's. */
static ShsHistory *history_of(const ShsRecoilTest *test)
{
    ShsSettings settings = settings_from("energy=100");
    ShsModel model = shs_model(&settings);
    ShsHistory *history = shs_history_new(&settings);
    g_autoptr(ShsState) state = shs_state_new();
    shs_born_fill(1, state);
    add_step(history, state, shs_branching_blank());
    double phi = 0;
    for (int second = 0; second < 2; second++) {
        double kt = test->kt1 * (second ? test->ratio : 1), eta = second ? test->eta2 : test->eta1;
        int at = second && test->eta2 < test->eta1;
        ShsSpinor gluon = {sqrt(kt) * exp(eta / 2), sqrt(kt) * exp(-eta / 2) * shs_turn(phi)};
        ShsTrial trial = {.end = {at, +1}, .weight = NAN};
        g_assert_true(shs_twin_imitate(
            model.scheme, state,
            shs_triplet(state->partons[at].spinor, gluon, state->partons[at + 1].spinor), NAN,
            &trial));
        ShsBranching branching = shs_branching_describe(&model, state, &trial);
        shs_state_branch(state, trial.end, 0, &trial.branched);
        add_step(history, state, branching);
        ShsVector first = shs_history_step(history, 1)->partons[2].p.p;
        phi = atan2(first.y, first.x) + test->dphi;
    }
    return history;
}

static void a_fork_of_its_state_reproduces_the_two_gluon_test(void)
{
    static const double rapidities[] = {-10, -4, -2, 6, 10}, azimuths[] = {0, 1, 2, SHS_PI, 5};
    for (int n = 0; n < 25 * SHS_SCHEME_COUNT; n++) {
        ShsRecoilTest test = SHS_RECOIL_TEST_DEFAULT;
        test.eta2 = rapidities[n % 5];
        test.dphi = azimuths[n / 5 % 5];
        g_autoptr(ShsHistory) leader = history_of(&test);
        g_auto(ShsFork) fork = shs_fork(leader, 2, n / 25);
        g_autoptr(GArray) kicks = shs_fork_kicks(&fork);
        const ShsKick *kick = shs_kick_at(kicks, 0);
        assert_near(kick->delta_eta, fabs(test.eta2 - test.eta1), 0.03);
        assert_near(kick->ratios[SHS_LEADER], shs_recoil_outcome(&test, SHS_RECOIL_GLOBAL).kt,
                    1e-3);
        assert_near(kick->ratios[SHS_FOLLOWER], shs_recoil_outcome(&test, n / 25).kt, 1e-3);
        g_assert_false(kick->is_own_loss[SHS_LEADER] || kick->is_own_loss[SHS_FOLLOWER]);
    }
}

/* In the first, gluon 1 is the nearer end of the dipole, and has energy to spare. */
static void a_nearer_end_that_is_turned_is_kicked_and_one_that_pays_is_not(void)
{
    ShsRecoilTest test = {.kt1 = 1e-6, .eta1 = 6, .ratio = 0.5, .eta2 = 1.5};
    g_autoptr(ShsHistory) soft = history_of(&test);
    g_auto(ShsFork) turned = shs_fork(soft, 2, SHS_RECOIL_ANTENNA);
    g_autoptr(GArray) kicks = shs_fork_kicks(&turned);
    g_assert_cmpint(shs_fork_emitter(&turned, SHS_FOLLOWER), ==, 2);
    g_assert_cmpfloat(shs_kicks_hardest(kicks, SHS_FOLLOWER)->ratios[SHS_FOLLOWER], <, 0.55);

    g_autoptr(ShsHistory) hard = history_from("event=283");
    g_auto(ShsFork) paid = shs_fork(hard, 2, SHS_RECOIL_ANTENNA);
    g_autoptr(GArray) losses = shs_fork_kicks(&paid);
    g_assert_true(shs_kick_at(losses, 0)->is_own_loss[SHS_LEADER] &&
                  shs_kick_at(losses, 0)->ratios[SHS_LEADER] < 0.7);
}

static bool has_telling_kick(const ShsHistory *leader, int step)
{
    g_auto(ShsFork) fork = shs_fork(leader, step, SHS_RECOIL_ANTENNA);
    g_autoptr(GArray) kicks = shs_fork_kicks(&fork);
    bool has_one = false;
    for (guint n = 0; n < kicks->len; n++) {
        const ShsKick *kick = shs_kick_at(kicks, n);
        has_one |= kick->delta_eta > 1 && fabs(kick->ratios[SHS_FOLLOWER] - 1) > 0.25 &&
                   fabs(kick->ratios[SHS_LEADER] - 1) < 0.07;
    }
    return has_one;
}

static void the_antenna_often_kicks_a_distant_gluon_that_apollo_leaves(void)
{
    int events = 400, found = 0;
    for (int event = 0; event < events; event++) {
        g_autoptr(ShsHistory) leader = history_from("event=%d", event);
        int step = shs_history_branchings(leader);
        while (step > 0 && !has_telling_kick(leader, step))
            step--;
        found += step > 0;
    }
    assert_near((double)found / events, 0.25, 0.1);
}

static void global_recoil_is_almost_never_found_at_fault(void)
{
    for (const char *const *process = all_processes; *process; process++) {
        int faults[SHS_SIDES] = {0}, events = sample_size(400);
        for (int event = 0; event < events; event++) {
            g_autoptr(ShsHistory) leader = history_from("%s event=%d", *process, event);
            g_autoptr(GArray) kicks = shs_forks_kicks(leader, SHS_RECOIL_ANTENNA);
            for (int side = 0; side < SHS_SIDES; side++) {
                const ShsKick *kick = shs_kicks_hardest(kicks, side);
                faults[side] += kick && fabs(kick->ratios[side] - 1) > 0.1;
            }
        }
        g_test_message("%s: %d and %d of %d", *process, faults[0], faults[1], events);
        g_assert_cmpint(20 * faults[SHS_LEADER], <, faults[SHS_FOLLOWER]);
    }
}

static void a_striking_event_has_such_a_kick_at_its_step(void)
{
    ShsSettings settings = settings_from("event=0");
    for (int n = 0, step; n < 3; n++) {
        g_assert_true(
            shs_forks_find_striking(&settings, SHS_RECOIL_ANTENNA, &settings.event, &step, NULL));
        g_autoptr(ShsHistory) leader = shs_history_record(&settings, NULL);
        g_assert_true(has_telling_kick(leader, step));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(both_outcomes_conserve_momentum_and_start_from_one_state);
    TEST(a_fork_of_its_state_reproduces_the_two_gluon_test);
    TEST(a_nearer_end_that_is_turned_is_kicked_and_one_that_pays_is_not);
    TEST(the_antenna_often_kicks_a_distant_gluon_that_apollo_leaves);
    TEST(global_recoil_is_almost_never_found_at_fault);
    TEST(a_striking_event_has_such_a_kick_at_its_step);
    return g_test_run();
}
