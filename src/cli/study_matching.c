/* `study subtraction` and `study nlo`. */
#include "cli/study.h"
#include "io/results/study_write.h"
#include "settings/weight.h"

enum { STEPS_TO_A_DECADE = 1, COUPLINGS = 10 };
#define COUPLINGS_TO_ONE 50.0

static bool run_subtraction(CliCall *call, GError **error)
{
    if (!cli_take_settings(call, (const char *const[]){"spin", NULL}, error))
        return false;
    shs_view_options_heed_spin(&call->view, &call->settings);
    json_object *options = shs_json_values(&shs_approach_table, &call->view);
    shs_json_add_boolean(options, "spin", call->view.approach.spin);
    g_autoptr(ShsStudy) study =
        shs_subtraction_study(&call->view.approach, SHS_USUAL_APPROACHES, STEPS_TO_A_DECADE);
    g_autoptr(json_object) object = shs_study_to_json(study, options);
    return cli_write_study(call, study, object, "", SHS_VIEW_SUBTRACTION, error);
}

const CliCommand cli_study_subtraction = {
    .name = "study subtraction",
    .summary = "How a counterterm approaches the matrix element in a soft or collinear limit",
    .options = {{"spin", 0, CLI_SWITCH, "The same as --spin-terms"},
                CLI_TEXT_OR_JSON,
                CLI_OUTPUT,
                {"plot", 0, "FILE",
                 "Also draw the scheme's figure, with both limits for two and three gluons"}},
    .tables = {&shs_approach_table, &shs_look_table},
    .examples =
        "  showerscope study subtraction --scheme sectors --plot sectors.pdf\n"
        "  showerscope study subtraction --gluons 3 --limit collinear --partner gluon --spin off\n",
    .run = run_subtraction,
};

static void add_term(json_object *terms, GString *text, const char *key, const char *label,
                     ShsPoles poles)
{
    json_object *entry = shs_json_add_object(terms, key);
    shs_json_add_number(entry, "double_pole", poles.double_pole);
    shs_json_add_number(entry, "single_pole", poles.single_pole);
    shs_json_add_number(entry, "finite", poles.finite);
    double values[] = {poles.double_pole, poles.single_pole, poles.finite};
    g_string_append_printf(text, "# %-24s", label);
    for (size_t n = 0; n < G_N_ELEMENTS(values); n++)
        g_string_append_printf(text, " %14.9f", round(values[n] * 1e9) / 1e9 + 0.0);
    g_string_append_c(text, '\n');
}

static void add_terms(json_object *object, GString *text, const ShsNlo *nlo)
{
    ShsPoles sum = {nlo->virtual_term.double_pole + nlo->counterterms.double_pole,
                    nlo->virtual_term.single_pole + nlo->counterterms.single_pole,
                    shs_nlo_coefficient(nlo)};
    json_object *terms = shs_json_add_object(object, "terms");
    g_string_append_printf(text, "# %-24s %14s %14s %14s\n", "coefficient of alphas/pi", "1/eps^2",
                           "1/eps", "finite");
    add_term(terms, text, "virtual", "virtual", nlo->virtual_term);
    add_term(terms, text, "counterterms", "integrated counterterms", nlo->counterterms);
    add_term(terms, text, "real", "subtracted real", (ShsPoles){.finite = nlo->real});
    add_term(terms, text, "sum", "sum", sum);
    shs_json_add_number(object, "coefficient", sum.finite);
}

static bool run_nlo(CliCall *call, GError **error)
{
    static const char *const names[] = {"process", "flavours", "colour", NULL};
    if (!cli_take_settings(call, names, error))
        return false;
    ShsNloOrder order = shs_settings_nlo_order(&call->settings, call->view.approach.scheme);
    ShsNlo nlo = shs_nlo(&order);
    g_autoptr(ShsStudy) study = shs_study_new("nlo", "alphas", "NLO weight");
    ShsCurve *curve = shs_study_add_curve(study, "weight");
    for (int n = 0; n <= COUPLINGS; n++) {
        double alphas = n / COUPLINGS_TO_ONE;
        shs_curve_add(curve, alphas, 1 + shs_nlo_coefficient(&nlo) * alphas / SHS_PI,
                      nlo.real_error * alphas / SHS_PI);
    }
    json_object *options = shs_json_values(&shs_subtraction_table, &call->view);
    shs_json_add_settings(options, &call->settings, names);
    g_autoptr(json_object) object = shs_study_to_json(study, options);
    g_autoptr(GString) preface = g_string_new(NULL);
    add_terms(object, preface, &nlo);
    return cli_write_study(call, study, object, preface->str, SHS_VIEW_NLO, error);
}

const CliCommand cli_study_nlo = {
    .name = "study nlo",
    .summary = "The NLO weight of a two-parton Born, term by term",
    .options = {{"process", 0, "NAME", "z, hqq or hgg; z by default"},
                {"flavours", 0, "N", "Light flavours, from 0 to 5; 5 by default"},
                {"colour", 0, "NAME", "standard or leading; standard by default"},
                CLI_TEXT_OR_JSON,
                CLI_OUTPUT,
                CLI_STUDY_PLOT},
    .tables = {&shs_subtraction_table, &shs_look_table},
    .examples = "  showerscope study nlo --process hgg --scheme sectors\n",
    .run = run_nlo,
};
