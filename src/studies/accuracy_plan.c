/* What an accuracy study is asked to do. */
#include "studies/accuracy.h"

#include <stdlib.h>

/* The usual events in a cell. A shape is broad if b = 0, and else narrow. */
enum { DPSI_EVENTS = 700000, BROAD_EVENTS = 300000, NARROW_EVENTS = 100000 };
enum { MULTIPLICITY_EVENTS = 400000, SPIN_EVENTS = 400000 };
enum { POPULATION = 250, FEWEST_POPULATIONS = 20 };
#define STRONGEST 0.3 /* running coupling, at the bottom of a strip */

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

static const ShsParameter physics_rows[] = {
    {"process", .offset = offsetof(ShsPlan, process), .type = SHS_TYPE_CHOICE,
     .choices = SHS_CHOICES(shs_processes)},
    {"colour", .offset = offsetof(ShsPlan, colour), .type = SHS_TYPE_CHOICE,
     .choices = SHS_CHOICES(shs_colours)},
    {"running", .offset = offsetof(ShsPlan, runs), .type = SHS_TYPE_BOOLEAN},
    {"spin", .offset = offsetof(ShsPlan, spin), .type = SHS_TYPE_BOOLEAN},
    {"population", .offset = offsetof(ShsPlan, population), .type = SHS_TYPE_WHOLE,
     .maximum = 100000},
};

const ShsParameters shs_physics_table = {"The shower", physics_rows, G_N_ELEMENTS(physics_rows)};

const char *const shs_plan_setting_names[] = {"shower", "recoil", "sectors", "seed", NULL};

ShsPlan shs_plan(const ShsSettings *settings, unsigned tests)
{
    ShsPlan plan = {
        .tests = tests,
        .recoil = settings->recoil,
        .sectors = settings->sectors,
        .seed = settings->seed,
        .above = 1.5,
        .below = tests == 1U << SHS_NLL_MULTIPLICITY ? 2 : 6,
        .colour = SHS_COLOUR_LEADING,
        .population = POPULATION,
    };
    shs_plan_set_process(&plan, SHS_PROCESS_Z);
    return plan;
}

void shs_plan_set_process(ShsPlan *plan, ShsProcess process)
{
    static const double for_nll[] = {0.02, 0.01, 0.005, 0.0025},
                        for_ndl[] = {0.0064, 0.0016, 0.0004, 0.0001};
    const double *usual = shs_plan_has(plan, SHS_NLL_MULTIPLICITY) ? for_ndl : for_nll;
    plan->process = process;
    plan->coupling_count = G_N_ELEMENTS(for_nll);
    for (int n = 0; n < plan->coupling_count; n++)
        plan->couplings[n] = usual[n] * shs_plan_coupling_scale(plan);
}

static int by_falling(const void *a, const void *b)
{
    return (*(const double *)a < *(const double *)b) - (*(const double *)a > *(const double *)b);
}

bool shs_plan_set_couplings(ShsPlan *plan, const char *text, GError **error)
{
    const ShsParameter coupling = {"alphas", .type = SHS_TYPE_REAL,
                                   .minimum = shs_plan_has(plan, SHS_NLL_MULTIPLICITY)
                                                  ? SHS_NDL_LEAST_COUPLING
                                                  : SHS_NLL_LEAST_COUPLING,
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

unsigned shs_plan_tests_named(const char *observable, GError **error)
{
    enum { ALL = SHS_NLL_SHAPES + 1 }; /* after the shapes and the multiplicity */
    ShsChoice names[ALL + 1] = {[ALL] = {"all"}};
    for (int n = 0; n < ALL; n++)
        names[n] = shs_nll_tests[SHS_NLL_FIRST_SHAPE + n].choice;
    int chosen =
        shs_choices_parse(&(ShsChoices)SHS_CHOICES(names), "observable", observable, error);
    if (chosen < 0)
        return 0;
    return (chosen == ALL ? (1U << SHS_NLL_SHAPES) - 1 : 1U << chosen) << SHS_NLL_FIRST_SHAPE;
}

double shs_plan_deepest_lambda(const ShsPlan *plan, double alphas)
{
    if (shs_plan_has(plan, SHS_NLL_MULTIPLICITY))
        return -sqrt(alphas * shs_plan_xi(SHS_NLL_POINTS - 1));
    return shs_plan_has_shapes(plan) ? shs_plan_lambda(plan, 0) : SHS_DPSI_LAMBDA_HIGH;
}

void shs_plan_suit_events(ShsPlan *plan, int64_t events)
{
    plan->population = CLAMP(events / FEWEST_POPULATIONS, 1, POPULATION);
}

static bool check_running(const ShsPlan *plan, GError **error)
{
    if (shs_nll_is_azimuth(shs_plan_first_test(plan)))
        return shs_fail(error, SHS_ERROR_USAGE, "running",
                        "the azimuths are tested at fixed coupling");
    ShsModel model = shs_plan_model(plan, plan->couplings[0]);
    double bottom =
        exp(shs_plan_deepest_lambda(plan, plan->couplings[0]) / plan->couplings[0] - plan->below);
    return shs_model_coupling(&model, SHS_EMISSION, shs_model_in_gev2(&model, bottom * bottom)) <
               STRONGEST ||
           shs_fail(error, SHS_ERROR_USAGE, "alphas",
                    "from %g the coupling runs too near its Landau pole; give a smaller one, or a "
                    "smaller --below",
                    plan->couplings[0]);
}

bool shs_plan_check(const ShsPlan *plan, GError **error)
{
    for (int n = 1; n < plan->coupling_count; n++)
        if (plan->couplings[n] == plan->couplings[n - 1])
            return shs_fail(error, SHS_ERROR_USAGE, "alphas", "%g is there twice; give it once",
                            plan->couplings[n]);
    if (shs_plan_has(plan, SHS_NLL_SPIN) && plan->process != SHS_PROCESS_Z)
        return shs_fail(error, SHS_ERROR_USAGE, "process", "spin is tested on Z decays alone");
    if (shs_nll_is_azimuth(shs_plan_first_test(plan)) &&
        plan->couplings[plan->coupling_count - 1] < SHS_DPSI_LEAST_COUPLING)
        return shs_fail(error, SHS_ERROR_USAGE, "alphas",
                        "below %g the azimuth lies at scales that a double cannot hold",
                        SHS_DPSI_LEAST_COUPLING);
    if (plan->runs && !check_running(plan, error))
        return false;
    ShsSettings settings = shs_plan_settings(plan, plan->couplings[0]);
    return shs_settings_resolve(&settings, error);
}

int64_t shs_plan_needed_population(const ShsPlan *plan)
{
    for (int test = SHS_NLL_FIRST_SHAPE; shs_nll_is_shape(test); test++)
        if (shs_plan_has(plan, test) && shs_nll_tests[test].b > 0)
            return plan->population;
    return 0;
}

bool shs_plan_equal(const ShsPlan *a, const ShsPlan *b)
{
    bool is_equal = a->tests == b->tests && a->recoil == b->recoil && a->sectors == b->sectors &&
                    a->seed == b->seed && a->above == b->above && a->below == b->below &&
                    a->coupling_count == b->coupling_count && a->colour == b->colour &&
                    a->process == b->process && a->runs == b->runs && a->spin == b->spin &&
                    shs_plan_needed_population(a) == shs_plan_needed_population(b);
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
    settings.process = plan->process; /* at the Z mass, where the coupling is `alphas` */
    settings.alphas = alphas;
    settings.running = plan->runs ? 2 : 0;
    settings.cmw = plan->runs;
    settings.colour = plan->colour;
    settings.spin = plan->spin;
    /* At fixed coupling, g → qq̄ in a quark jet changes Δψ₁₂ and the shapes only beyond NLL. */
    bool needs_quarks = plan->runs || plan->process == SHS_PROCESS_HGG ||
                        shs_plan_has(plan, SHS_NLL_MULTIPLICITY) ||
                        shs_plan_has(plan, SHS_NLL_SPIN);
    settings.flavours = needs_quarks ? SHS_FLAVOURS : 0;
    shs_settings_simplify(&settings);
    return settings;
}

ShsModel shs_plan_model(const ShsPlan *plan, double alphas)
{
    ShsSettings settings = shs_plan_settings(plan, alphas);
    ShsModel model = shs_model(&settings);
    model.coupling = shs_coupling_without_thresholds(alphas, (int)settings.running, settings.cmw);
    return model;
}

ShsTheory shs_plan_theory(const ShsPlan *plan, double alphas)
{
    return (ShsTheory){alphas, plan->colour == SHS_COLOUR_LEADING ? SHS_CA / 2 : SHS_CF, plan->runs,
                       plan->process == SHS_PROCESS_HGG};
}

int64_t shs_plan_usual_events(const ShsPlan *plan)
{
    switch (shs_plan_first_test(plan)) {
    case SHS_NLL_DPSI: /* gluon jets have a quarter as many events in its window */
        return plan->process == SHS_PROCESS_HGG ? 4 * DPSI_EVENTS : DPSI_EVENTS;
    case SHS_NLL_MULTIPLICITY:
        return MULTIPLICITY_EVENTS;
    case SHS_NLL_SPIN:
        return SPIN_EVENTS;
    default: /* of several shapes, the first is broad */
        return shs_nll_tests[shs_plan_first_test(plan)].b == 0 ? BROAD_EVENTS : NARROW_EVENTS;
    }
}
