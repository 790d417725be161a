/* The preset `vincia-tune` against the Vincia of Pythia 8.312. test_reference.c has its means. */
#include "tests/support/soak.h"
#include "tests/support/support.h"

#define TUNE "shower=vincia preset=vincia-tune"

/* The numbers are those of Pythia's AlphaStrong with five flavours, two loops and CMW. Vincia caps
 * them at 2. */
static void the_coupling_is_pythias(void)
{
    static const double table[][2] = {
        {0.9, 2.803810}, {1.4, 0.679856},     {2, 0.414010},    {4.5, 0.264185},
        {10, 0.199571},  {91.1876, 0.126629}, {1000, 0.091357},
    };
    ShsCoupling coupling = shs_coupling_of_vincia(0.118, 2, true);
    for (size_t n = 0; n < G_N_ELEMENTS(table); n++)
        assert_relative(shs_coupling_at(&coupling, pow(table[n][0], 2)), fmin(table[n][1], 2),
                        1e-5);

    ShsSettings settings = settings_from(TUNE);
    ShsModel model = shs_model(&settings);
    assert_relative(shs_model_coupling(&model, SHS_EMISSION, (4 - 0.5625) / 0.66),
                    shs_coupling_at(&coupling, 4), 1e-12);
    assert_relative(shs_model_coupling(&model, SHS_SPLITTING, (4 - 0.5625) / 0.8),
                    shs_coupling_at(&coupling, 4), 1e-12);
}

/* The trials' bounds rely on that. */
static void the_coupling_never_rises_and_stops_at_two(void)
{
    static const double at_z[] = {1e-4, 0.05, 0.118, 0.15, 0.3, 1};
    for (size_t n = 0; n < 4 * G_N_ELEMENTS(at_z); n++) {
        bool cmw = n & 1;
        ShsCoupling coupling = shs_coupling_of_vincia(at_z[n / 4], n & 2 ? 2 : 1, cmw);
        double before = 2;
        for (int step = 0; step < 2000; step++) {
            double alphas = shs_coupling_at(&coupling, 0.01 * pow(1.01, step));
            g_assert_true(alphas > 0 && alphas <= before);
            before = alphas;
        }
        if (!cmw)
            assert_relative(shs_coupling_at(&coupling, pow(SHS_Z_MASS, 2)), at_z[n / 4], 1e-12);
    }
}

typedef struct {
    double lightest[SHS_FLAVOURS + 1]; /* pair of each flavour, in GeV */
    int count;
} Splittings;

static void see_splitting(void *data, const ShsShower *shower, const ShsTrial *trial)
{
    Splittings *seen = data;
    if (trial->verdict != SHS_ACCEPTED || !trial->flavour)
        return;
    double mass = shs_shower_settings(shower)->energy * sqrt(trial->invariants.ij);
    seen->lightest[trial->flavour] = fmin(seen->lightest[trial->flavour], mass);
    seen->count++;
}

static Splittings splittings_of(ShsSettings settings, int events)
{
    Splittings seen = {{0, INFINITY, INFINITY, INFINITY, INFINITY, INFINITY}};
    g_autoptr(ShsShower) shower = shs_shower_new(&settings);
    for (int event = 0; event < events; event++)
        g_assert_true(shs_shower_run(shower, event, &(ShsObserver){see_splitting, &seen}, NULL));
    return seen;
}

static void each_flavour_opens_at_twice_its_mass(void)
{
    static const double masses[] = {0, 0.33, 0.33, 0.5, 1.5, 4.8};
    Splittings seen = splittings_of(settings_from(TUNE " process=hgg cutoff=0.3"), 4000);
    for (int flavour = 1; flavour <= SHS_FLAVOURS; flavour++)
        assert_near(seen.lightest[flavour] / (2 * masses[flavour]), 1.02, 0.02);
}

/* An independent implementation of the same kernels gave these, without sectors and with them. */
static void gluons_split_as_often_as_in_another_implementation(void)
{
    static const double expected[] = {0.59, 0.155};
    int events = sample_size(20000);
    for (int sectors = 0; sectors < 2; sectors++) {
        Splittings seen =
            splittings_of(settings_from(TUNE " mec=0 quark=light sectors=%d", sectors), events);
        assert_near((double)seen.count / events, expected[sectors],
                    4 * sqrt(expected[sectors] / events));
    }
}

static void its_antennae_keep_below_their_bounds_with_masses_too(void)
{
    static const char *const cases[] = {
        "process=hgg mec=0",     "mec=2",
        "colour=full spin=on",   "masses=on quark=b",
        "masses=on process=hgg", "masses=on quark=b bottom-mass=30 mec=0"};
    for (size_t n = 0; n < 2 * G_N_ELEMENTS(cases); n++) {
        ShsSettings settings = settings_from(TUNE " %s sectors=%zu", cases[n / 2], n % 2);
        Soak result = soak(&settings, sample_size(3000));
        g_assert_true(soak_is_clean(&result));
    }
}

/* Apollo takes the coupling alone, and keeps its own kernels and thresholds. */
static void apollo_keeps_its_kernels(void)
{
    ShsSettings tuned = settings_from("preset=vincia-tune"), plain = shs_settings_default();
    ShsModel model = shs_model(&tuned), usual = shs_model(&plain);
    g_assert_cmpmem(&model.kernels, sizeof model.kernels, &usual.kernels, sizeof usual.kernels);
    g_assert_cmpfloat(shs_model_coupling(&model, SHS_EMISSION, 1), >,
                      1.3 * shs_model_coupling(&usual, SHS_EMISSION, 1));
    Splittings seen = splittings_of(settings_from("preset=vincia-tune process=hgg"), 4000);
    g_assert_cmpfloat(seen.lightest[SHS_BOTTOM], <, 1.5 * SHS_BOTTOM_THRESHOLD);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(the_coupling_is_pythias);
    TEST(the_coupling_never_rises_and_stops_at_two);
    TEST(each_flavour_opens_at_twice_its_mass);
    TEST(gluons_split_as_often_as_in_another_implementation);
    TEST(its_antennae_keep_below_their_bounds_with_masses_too);
    TEST(apollo_keeps_its_kernels);
    return g_test_run();
}
