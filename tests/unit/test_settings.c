/* Settings, the coupling and the random numbers. */
#include "tests/support/support.h"

static void coupling_matches_its_table(void)
{
    static const double table[][3] = {
        {0.75, 0.57538, 0.81593}, {1, 0.44111, 0.58248},       {2, 0.29599, 0.35190},
        {10, 0.17787, 0.19527},   {91.1876, 0.11800, 0.12565}, {1000, 0.08684, 0.09099},
    };
    ShsCoupling msbar = shs_coupling(0.118, 2, false), cmw = shs_coupling(0.118, 2, true);
    for (size_t n = 0; n < G_N_ELEMENTS(table); n++) {
        assert_near(shs_coupling_at(&msbar, pow(table[n][0], 2)), table[n][1], 0.5e-5);
        assert_near(shs_coupling_at(&cmw, pow(table[n][0], 2)), table[n][2], 0.5e-5);
    }
}

static void coupling_is_continuous_and_falls_from_its_pole(void)
{
    for (int loops = 1; loops <= 2; loops++) {
        ShsCoupling coupling = shs_coupling(0.118, loops, false);
        assert_relative(shs_coupling_at(&coupling, 16 - 1e-9),
                        shs_coupling_at(&coupling, 16 + 1e-9), 1e-9);
        assert_relative(shs_coupling_at(&coupling, 1.44 - 1e-9),
                        shs_coupling_at(&coupling, 1.44 + 1e-9), 1e-8);
        double pole = shs_coupling_pole(&coupling), before = INFINITY;
        g_assert_true(isinf(shs_coupling_at(&coupling, 0.999 * pole)));
        for (int n = 1; n < 3000; n++) {
            double alphas = shs_coupling_at(&coupling, pole * pow(1.01, n));
            g_assert_cmpfloat(alphas, <, before);
            before = alphas;
        }
    }
    ShsCoupling one_loop = shs_coupling(0.1365, 1, false);
    assert_relative(shs_coupling_at(&one_loop, 100),
                    0.1365 / (1 + 0.1365 * 23 / (12 * SHS_PI) * log(100 / pow(SHS_Z_MASS, 2))),
                    1e-12);
}

/* The known answer that Philox's authors publish for a zero key and counter. */
static void random_numbers_are_philox(void)
{
    ShsRandom random = shs_random(0, 0);
    g_assert_cmphex(random.first, ==, 0xca00a0459843d731);
    g_assert_cmphex(random.second, ==, 0x66c24222c9a845b5);
}

static void elementary_functions_match_the_c_library(void)
{
    ShsRandom random = shs_random(1, 0);
    for (int n = 0; n < 100000; n++) {
        double u = shs_random_uniform(&random), x = (u - 0.5) * (n % 2 ? 1390 : 4),
               phi = 2 * SHS_PI * u;
        assert_relative(shs_exp(x), exp(x), 1e-15);
        assert_near(shs_log_above(exp(x)) - x, 0.03, 0.03);
        assert_near(cabs(shs_turn(phi - n % 3 * 2 * SHS_PI) - cexp(I * phi)), 0, 4e-15);
    }
}

static void defaults_follow_other_settings(void)
{
    g_assert_cmpint(settings_from("shower=vincia").recoil, ==, SHS_RECOIL_ANTENNA);
    g_assert_cmpfloat(settings_from("process=hgg").energy, ==, 125);
    g_assert_false(settings_from("running=0 cmw=on").cmw);
    ShsSettings monash = settings_from("cutoff=1 preset=monash");
    g_assert_true(monash.alphas == 0.1365 && monash.running == 1 && !monash.cmw &&
                  monash.cutoff == 1);
    g_assert_cmpint(settings_from("event=9007199254740991").event, ==, 9007199254740991);
    g_assert_true(settings_from("sectors=TRUE").sectors && !settings_from("sectors=0").sectors);
}

static void wrong_values_name_their_setting(void)
{
    static const char *const wrong[][3] = {
        {"energy", "nan", "5 to 100000"},
        {"energy", "inf", "5 to 100000"},
        {"energy", "1e999", "GeV"},
        {"energy", "91,2", "'91,2'"},
        {"energy", "0x20", "number"},
        {"energy", "", "number"},
        {"event", "-1", "whole"},
        {"event", "1.5", "whole"},
        {"seed", "9007199254740992", "9007199254740991"},
        {"sectors", "maybe", "on or off"},
        {"shower", "herwig", "apollo or vincia"},
        {"mec", "3", "0 to 2"},
        {"colours", "1", "unknown parameter"},
        {"cutoff", "0.2", "Landau pole"},
        {"cutoff", "100", "less than the energy"},
        {"recoil", "dipole", "belongs to Vincia"},
    };
    for (size_t n = 0; n < G_N_ELEMENTS(wrong); n++) {
        ShsSettings settings = shs_settings_default(), before = settings;
        g_autoptr(GError) error = NULL;
        g_assert_false(shs_settings_change(&settings, wrong[n][0], wrong[n][1], &error));
        g_assert_true(shs_error_is(error, SHS_ERROR_USAGE));
        g_autofree char *parameter = shs_error_parameter(error);
        g_assert_cmpstr(parameter, ==, wrong[n][0]);
        assert_contains(error->message, wrong[n][2]);
        g_assert_true(settings.given == before.given && settings.energy == before.energy);
    }
}

static void the_cutoff_that_an_error_suggests_works(void)
{
    static const char *const couplings[] = {"0.15", "0.2", "0.3"};
    for (size_t n = 0; n < G_N_ELEMENTS(couplings); n++) {
        ShsSettings settings = shs_settings_default();
        g_autoptr(GError) error = NULL;
        g_assert_false(shs_settings_change(&settings, "alphas", couplings[n], &error));
        double cutoff =
            g_ascii_strtod(strstr(error->message, "cutoff of ") + strlen("cutoff of "), NULL);
        g_autoptr(ShsHistory) history = history_from("alphas=%s cutoff=%g", couplings[n], cutoff);
        g_assert_nonnull(history);
    }
}

static void a_change_by_hand_resets_what_depends_on_it(void)
{
    ShsSettings settings = settings_from("shower=vincia recoil=dipole energy=200 cutoff=2 event=4");
    g_assert_true(shs_settings_change(&settings, "shower", "apollo", NULL));
    g_assert_true(shs_settings_change(&settings, "process", "hgg", NULL));
    g_assert_true(shs_settings_change(&settings, "preset", "monash", NULL));
    g_autofree char *query = shs_settings_to_query(&settings);
    g_assert_cmpstr(query, ==, "process=hgg&preset=monash&event=4");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(coupling_matches_its_table);
    TEST(coupling_is_continuous_and_falls_from_its_pole);
    TEST(random_numbers_are_philox);
    TEST(elementary_functions_match_the_c_library);
    TEST(defaults_follow_other_settings);
    TEST(wrong_values_name_their_setting);
    TEST(the_cutoff_that_an_error_suggests_works);
    TEST(a_change_by_hand_resets_what_depends_on_it);
    return g_test_run();
}
