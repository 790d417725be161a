/* Whole showers with masses. */
#include "history/twin.h"
#include "tests/support/soak.h"
#include "tests/support/support.h"

static const char *const heavy_cases[] = {"quark=b",
                                          "quark=b bottom-mass=40",
                                          "quark=c charm-mass=45.5",
                                          "process=hqq bottom-mass=20",
                                          "process=hgg",
                                          "energy=10",
                                          "quark=c energy=3000",
                                          NULL};

static void showers_conserve_momentum_and_keep_below_their_bounds(void)
{
    for (const char *const *mode = massive_modes; *mode; mode++) {
        for (const char *const *heavy = heavy_cases; *heavy; heavy++) {
            ShsSettings settings = settings_from("%s %s", *mode, *heavy);
            Soak result = soak(&settings, sample_size(settings.energy > 1000 ? 1000 : 10000));
            g_test_message("%s %s: momentum to %.1g, acceptance up to %.3f", *mode, *heavy,
                           result.worst_momentum, result.tally.largest_acceptance);
            g_assert_true(soak_is_clean(&result));
        }
    }
}

static void count_negative(void *data, const ShsShower *shower G_GNUC_UNUSED, const ShsTrial *trial)
{
    bool is_weighed =
        trial->verdict != SHS_VETO_PHASE_SPACE && trial->verdict != SHS_VETO_THRESHOLD;
    *(int *)data += is_weighed && !(trial->kernel_value > 0);
}

static void kernels_are_never_negative(void)
{
    for (const char *const *mode = massive_modes; *mode; mode++) {
        ShsSettings settings = settings_from("%s quark=b bottom-mass=25", *mode);
        g_autoptr(ShsShower) shower = shs_shower_new(&settings);
        int negative = 0;
        for (int event = 0; event < sample_size(20000); event++)
            shs_shower_run(shower, event, &(ShsObserver){count_negative, &negative}, NULL);
        g_assert_cmpint(negative, ==, 0);
    }
}

/* Soft gluons from a fast quark, counted by their angle to it in bins of ln θ/θ₀. */
enum { CONE_BINS = 7 };
#define CONE_FROM (-1.5)
#define CONE_STEP 0.5
#define SOFTEST 1e-4
#define HARDEST 2e-2

static void count_in_cone(const ShsShower *shower, double *counts)
{
    ShsParticle partons[SHS_MAX_PARTONS];
    int count = shs_shower_export(shower, partons);
    for (int n = 2; n < count; n++) {
        for (const ShsParticle *quark = partons; quark < partons + 2; quark++) {
            double x = partons[n].p.e / quark->p.e,
                   ratio = shs_vector_angle(partons[n].p.p, quark->p.p) * quark->p.e / quark->mass;
            double bin = floor((log(ratio) - CONE_FROM) / CONE_STEP);
            if (x > SOFTEST && x < HARDEST && bin >= 0 && bin < CONE_BINS)
                counts[(int)bin]++;
        }
    }
}

/* ∫ θ² dθ²/(θ² + θ₀²)² */
static double cone_integral(double log_ratio)
{
    double u = exp(2 * log_ratio);
    return log1p(u) + 1 / (1 + u);
}

/* The coupling is so small that few gluons come from gluons, and few quarks are turned. */
static void a_fast_quark_has_a_dead_cone(void)
{
    for (const char *const *mode = massive_modes; *mode; mode++) {
        double alphas = 2e-4, counts[CONE_BINS] = {0}, worst = 0;
        int events = sample_size(2000000);
        ShsSettings settings = settings_from(
            "%s quark=b energy=1000 bottom-mass=5 running=0 alphas=%g cutoff=1e-4 flavours=0",
            *mode, alphas);
        g_autoptr(ShsShower) shower = shs_shower_new(&settings);
        for (int event = 0; event < events; event++) {
            shs_shower_run(shower, event, NULL, NULL);
            count_in_cone(shower, counts);
        }
        for (int bin = 0; bin < CONE_BINS; bin++) {
            double low = CONE_FROM + bin * CONE_STEP;
            double expected = 2 * events * alphas * SHS_CF / SHS_PI *
                              (log(HARDEST / SOFTEST) - HARDEST) *
                              (cone_integral(low + CONE_STEP) - cone_integral(low));
            worst = fmax(worst, fabs(counts[bin] - expected) / sqrt(expected + 1));
            g_test_message("%s, θ/θ₀ from %.2f: %.0f against %.0f", *mode, exp(low), counts[bin],
                           expected);
        }
        g_assert_cmpfloat(worst, <, 4);
    }
}

static void a_twin_of_the_same_scheme_is_the_event_itself(void)
{
    for (const char *const *mode = massive_modes; *mode; mode++) {
        for (int event = 0; event < sample_size(300); event++) {
            g_autoptr(ShsHistory) leader = history_from("%s quark=b event=%d", *mode, event);
            g_autoptr(ShsHistory) twin = shs_twin_follow(leader, leader->settings.recoil);
            int last = shs_history_branchings(leader);
            g_assert_cmpint(shs_history_branchings(twin), ==, last);
            for (int id = 0; id < last + 2; id++)
                g_assert_cmpfloat(momentum_distance(shs_history_step(leader, last)->partons[id].p,
                                                    shs_history_step(twin, last)->partons[id].p),
                                  <, 1e-6);
        }
    }
}

static void assert_keeps_masses(const ShsHistory *leader, const ShsHistory *follower)
{
    int last = shs_history_branchings(follower);
    ShsMomentum total = {0};
    for (int id = 0; id < last + 2; id++) {
        const ShsParticle *parton = &shs_history_step(follower, last)->partons[id];
        total = shs_momentum_add(total, parton->p);
        assert_near(shs_momentum_mass2(parton->p),
                    pow(shs_history_step(leader, last)->partons[id].mass, 2), 1e-9);
    }
    g_assert_cmpfloat(momentum_distance(total, (ShsMomentum){SHS_Z_MASS}), <, 1e-9);
}

static void twins_and_forks_keep_the_masses(void)
{
    for (const char *const *mode = massive_modes; *mode; mode++) {
        int events = sample_size(500), whole = 0;
        for (int event = 0; event < events; event++) {
            g_autoptr(ShsHistory) leader = history_from("%s quark=b event=%d", *mode, event);
            int rival = shs_twin_default_recoil(&leader->settings),
                last = shs_history_branchings(leader);
            g_autoptr(ShsHistory) twin = shs_twin_follow(leader, rival);
            g_autoptr(ShsHistory) fork = shs_twin_fork(leader, MIN(last, 2), rival);
            assert_keeps_masses(leader, twin);
            assert_keeps_masses(leader, fork);
            whole += shs_history_branchings(twin) == last;
        }
        g_test_message("%s: %d of %d twins reach the end", *mode, whole, events);
        g_assert_cmpint(whole, >, events / 2);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(showers_conserve_momentum_and_keep_below_their_bounds);
    TEST(kernels_are_never_negative);
    TEST(a_fast_quark_has_a_dead_cone);
    TEST(a_twin_of_the_same_scheme_is_the_event_itself);
    TEST(twins_and_forks_keep_the_masses);
    return g_test_run();
}
