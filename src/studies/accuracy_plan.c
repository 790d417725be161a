/* What an accuracy study is asked to do. */
#include "studies/accuracy.h"

#include <stdlib.h>

enum { DPSI_EVENTS = 700000, BROAD_EVENTS = 100000, NARROW_EVENTS = 40000 };

static const ShsParameter strip_rows[] = {
    {
        .name = "above",
        .offset = offsetof(ShsPlan, above),
        .type = SHS_TYPE_REAL,
        .minimum = 1,
        .maximum = 300,
    },
    {
        .name = "below",
        .offset = offsetof(ShsPlan, below),
        .type = SHS_TYPE_REAL,
        .minimum = 2,
        .maximum = 20,
    },
};

const ShsParameters shs_strip_table = {"The strip", strip_rows, G_N_ELEMENTS(strip_rows)};

const char *const shs_plan_setting_names[] = {"shower", "recoil", "sectors", "seed", NULL};

ShsPlan shs_plan(const ShsSettings *settings, unsigned tests)
{
    return (ShsPlan){
        .tests = tests,
        .recoil = settings->recoil,
        .sectors = settings->sectors,
        .seed = settings->seed,
        .couplings = {0.02, 0.01, 0.005, 0.0025},
        .coupling_count = 4,
        .above = 1.5,
        .below = 6,
    };
}

static int by_falling(const void *a, const void *b)
{
    return (*(const double *)a < *(const double *)b) - (*(const double *)a > *(const double *)b);
}

bool shs_plan_set_couplings(ShsPlan *plan, const char *text, GError **error)
{
    static const ShsParameter coupling = {"alphas", .type = SHS_TYPE_REAL,
                                          .minimum = SHS_NLL_LEAST_COUPLING,
                                          .maximum = SHS_NLL_LARGEST_COUPLING};
    g_auto(GStrv) words = g_strsplit(text, ",", -1);
    plan->coupling_count = (int)g_strv_length(words);
    if (plan->coupling_count < 1 || plan->coupling_count > SHS_MOST_COUPLINGS)
        return shs_fail(error, SHS_ERROR_USAGE, "alphas", "give 1 to %d values, as in 0.02,0.01",
                        SHS_MOST_COUPLINGS);
    for (int n = 0; n < plan->coupling_count; n++)
        if (!shs_parameter_parse(&coupling, &plan->couplings[n], words[n], error))
            return false;
    qsort(plan->couplings, (size_t)plan->coupling_count, sizeof *plan->couplings, by_falling);
    return true;
}

bool shs_plan_set_shapes(ShsPlan *plan, const char *name, GError **error)
{
    ShsChoice names[SHS_NLL_TESTS] = {[SHS_NLL_TESTS - 1] = {"all"}};
    for (int test = SHS_NLL_FIRST_SHAPE; test < SHS_NLL_TESTS; test++)
        names[test - SHS_NLL_FIRST_SHAPE] = shs_nll_tests[test].choice;
    int test = SHS_NLL_FIRST_SHAPE +
               shs_choices_parse(&(ShsChoices)SHS_CHOICES(names), "observable", name, error);
    plan->tests = (1U << test) - (test == SHS_NLL_TESTS ? 1U << SHS_NLL_FIRST_SHAPE : 0);
    return test >= SHS_NLL_FIRST_SHAPE;
}

bool shs_plan_check(const ShsPlan *plan, GError **error)
{
    for (int n = 1; n < plan->coupling_count; n++)
        if (plan->couplings[n] == plan->couplings[n - 1])
            return shs_fail(error, SHS_ERROR_USAGE, "alphas", "%g is there twice; give it once",
                            plan->couplings[n]);
    if (shs_plan_has(plan, SHS_NLL_DPSI) &&
        plan->couplings[plan->coupling_count - 1] < SHS_DPSI_LEAST_COUPLING)
        return shs_fail(error, SHS_ERROR_USAGE, "alphas",
                        "below %g the window of dpsi lies at scales that a double cannot hold",
                        SHS_DPSI_LEAST_COUPLING);
    ShsSettings settings = shs_plan_settings(plan, plan->couplings[0]);
    return shs_settings_resolve(&settings, error);
}

bool shs_plan_equal(const ShsPlan *a, const ShsPlan *b)
{
    bool is_equal = a->tests == b->tests && a->recoil == b->recoil && a->sectors == b->sectors &&
                    a->seed == b->seed && a->above == b->above && a->below == b->below &&
                    a->coupling_count == b->coupling_count;
    for (int n = 0; is_equal && n < a->coupling_count; n++)
        is_equal = a->couplings[n] == b->couplings[n];
    return is_equal;
}

ShsSettings shs_plan_settings(const ShsPlan *plan, double alphas)
{
    ShsSettings settings = shs_settings_default();
    settings.shower = shs_schemes[plan->recoil].family;
    settings.recoil = plan->recoil;
    settings.sectors = plan->sectors;
    settings.seed = plan->seed;
    settings.alphas = alphas;
    settings.running = 0;
    settings.cmw = false;
    settings.colour = SHS_COLOUR_LEADING;
    settings.flavours = 0;
    shs_settings_simplify(&settings);
    return settings;
}

int64_t shs_plan_usual_events(const ShsPlan *plan)
{
    if (shs_plan_has(plan, SHS_NLL_DPSI))
        return DPSI_EVENTS;
    /* With b = 0 fewer events pass, and each is quicker. */
    return shs_plan_is_single(plan) && shs_nll_tests[shs_plan_first_test(plan)].b == 0
               ? BROAD_EVENTS
               : NARROW_EVENTS;
}
