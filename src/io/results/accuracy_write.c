#include "io/results/accuracy_json.h"
#include "io/results/sharding_json.h"
#include "io/results/study_write.h"
#include "studies/accuracy_verdict.h"

static json_object *options_of(const ShsPlan *plan)
{
    json_object *options = shs_json_values(&shs_strip_table, plan);
    ShsSettings settings = shs_plan_settings(plan, 0);
    shs_json_add_settings(options, &settings, shs_plan_setting_names);
    shs_json_add_numbers(options, "alphas", plan->couplings, plan->coupling_count);
    ShsPlan own = *plan, paper = {.colour = SHS_COLOUR_LEADING};
    own.population = shs_plan_needed_population(plan);
    for (const ShsParameter *row = shs_physics_table.rows;
         row < shs_physics_table.rows + shs_physics_table.count; row++)
        if (!shs_parameter_equal(row, &own, &paper))
            shs_json_add(options, row->name, shs_json_parameter(row, &own));
    if (!shs_nll_is_azimuth(shs_plan_first_test(plan)))
        shs_json_add_string(options, "observable",
                            shs_plan_is_single(plan)
                                ? shs_nll_tests[shs_plan_first_test(plan)].choice.name
                                : "all");
    return options;
}

/* With several shapes, each curve's name starts with its own. */
static ShsStudy *whole_study(const ShsAccuracy *accuracy)
{
    ShsStudy *whole = NULL;
    for (int test = 0; test < SHS_NLL_TESTS; test++) {
        if (!shs_plan_has(&accuracy->plan, test))
            continue;
        g_autoptr(ShsStudy) study = shs_accuracy_study(accuracy, test);
        for (guint n = 0; !shs_plan_is_single(&accuracy->plan) && n < study->curves->len; n++) {
            ShsCurve *curve = study->curves->pdata[n];
            g_autofree char *name = curve->name;
            curve->name = g_strconcat(shs_nll_tests[test].choice.name, "/", name, NULL);
        }
        while (whole && study->curves->len > 0)
            g_ptr_array_add(whole->curves, g_ptr_array_steal_index(study->curves, 0));
        whole = whole ? whole : g_steal_pointer(&study);
    }
    return whole;
}

static void add_verdicts(json_object *object, const ShsAccuracy *accuracy)
{
    json_object *verdicts = shs_json_add_object(object, "verdicts");
    for (int test = 0; accuracy->plan.coupling_count > 1 && test < SHS_NLL_TESTS; test++) {
        if (!shs_plan_has(&accuracy->plan, test))
            continue;
        ShsLimit limit = shs_accuracy_limit(accuracy, test);
        ShsNllVerdict verdict = shs_limit_verdict(&limit);
        g_autofree char *words = shs_verdict_words(&verdict, &accuracy->plan, test);
        json_object *entry = shs_json_add_object(verdicts, shs_nll_tests[test].choice.name);
        shs_json_add_string(entry, "outcome", shs_verdict_name(&verdict));
        shs_json_add_string(entry, "reason", words);
        shs_json_add_number(entry, "excluded", verdict.excluded);
        shs_json_add_boolean(entry, "linear", !verdict.is_bent);
    }
}

static void add_rates(json_object *object, const ShsAccuracy *accuracy)
{
    json_object *rates = shs_json_add_array(object, "rates");
    for (int n = 0; n < accuracy->plan.coupling_count; n++) {
        ShsSample rate = shs_accuracy_pair_rate(accuracy, n);
        json_object *entry = shs_json_add_object(rates, NULL);
        shs_json_add_number(entry, "alphas", rate.x);
        shs_json_add_number(entry, "ratio", rate.y);
        shs_json_add_number(entry, "error", rate.error);
    }
}

static void add_sums(json_object *object, const ShsAccuracy *accuracy)
{
    shs_json_add_whole(object, "events", accuracy->events);
    shs_json_add_sharding(object, accuracy->sharding);
    json_object *parts = shs_json_add_array(object, "parts");
    for (guint n = 0; n < accuracy->ranges->len; n++) {
        json_object *entry = shs_json_add_object(parts, NULL);
        shs_json_add_whole(entry, "first", g_array_index(accuracy->ranges, ShsRange, n).first);
        shs_json_add_whole(entry, "count", g_array_index(accuracy->ranges, ShsRange, n).count);
    }
    json_object *cells = shs_json_add_array(object, "cells");
    for (guint n = 0; n < accuracy->cells->len; n++) {
        const ShsCell *cell = shs_accuracy_cell(accuracy, n);
        json_object *entry = shs_json_add_object(cells, NULL);
        shs_json_add_number(entry, "alphas", cell->alphas);
        shs_json_add_number(entry, "lambda", cell->lambda);
        shs_json_add_number(entry, "b", cell->b);
        shs_json_add_number(entry, "log_weight", cell->log_weight);
        shs_json_add_numbers(entry, "sums", cell->sums, SHS_CELL_SUMS);
        shs_json_add_numbers(entry, "squares", cell->squares, SHS_CELL_SUMS);
    }
}

json_object *shs_accuracy_to_json(const ShsAccuracy *accuracy)
{
    g_autoptr(ShsStudy) study = whole_study(accuracy);
    json_object *object = shs_study_to_json(study, options_of(&accuracy->plan));
    add_verdicts(object, accuracy);
    if (shs_plan_has(&accuracy->plan, SHS_NLL_DPSI))
        add_rates(object, accuracy);
    add_sums(object, accuracy);
    return object;
}

static void write_test(const ShsAccuracy *accuracy, int test, GString *out)
{
    const ShsPlan *plan = &accuracy->plan;
    g_string_append_printf(
        out, "%s# %s: %s recoil%s%s, %" G_GINT64_FORMAT " events for each point\n",
        out->len ? "\n" : "", shs_nll_tests[test].choice.name,
        shs_schemes[plan->recoil].choice.name, plan->sectors ? ", sectors" : "",
        plan->process == SHS_PROCESS_HGG ? ", gluon jets" : "", accuracy->events);
    g_autoptr(ShsStudy) study = shs_accuracy_study(accuracy, test);
    shs_study_write_text(study, out);
    for (int n = 0; test == SHS_NLL_DPSI && n < plan->coupling_count; n++) {
        ShsSample rate = shs_accuracy_pair_rate(accuracy, n);
        if (isfinite(rate.y))
            g_string_append_printf(out,
                                   "# At %g the rate in the window is %.3f +- %.3f of NLL's.\n",
                                   rate.x, rate.y, rate.error);
    }
    ShsLimit limit = shs_accuracy_limit(accuracy, test);
    ShsNllVerdict verdict = shs_limit_verdict(&limit);
    g_autofree char *words = shs_verdict_words(&verdict, &accuracy->plan, test);
    if (plan->coupling_count > 1)
        g_string_append_printf(out, "# %s. %s\n", shs_verdict_label(&verdict, test), words);
}

void shs_accuracy_write_text(const ShsAccuracy *accuracy, GString *out)
{
    for (int test = 0; test < SHS_NLL_TESTS; test++)
        if (shs_plan_has(&accuracy->plan, test))
            write_test(accuracy, test, out);
}

static void write_rows(const ShsAccuracy *accuracy, int test, GString *out)
{
    g_autoptr(ShsStudy) study = shs_accuracy_study(accuracy, test);
    for (guint n = 0; n < study->curves->len; n++) {
        const ShsCurve *curve = shs_study_curve(study, n);
        for (guint m = 0; m < curve->samples->len; m++) {
            ShsSample at = shs_curve_sample(curve, m);
            g_string_append_printf(
                out, "%s,%s,%s,%s,%s,%s,%s,%s,%s,%s,%s\n",
                shs_schemes[accuracy->plan.recoil].choice.name,
                accuracy->plan.sectors ? "on" : "off", shs_nll_tests[test].choice.name, curve->name,
                shs_text_exact(at.x).text, shs_text_exact(at.y).text, shs_text_exact(at.error).text,
                shs_colours[accuracy->plan.colour].name, accuracy->plan.runs ? "on" : "off",
                accuracy->plan.spin ? "on" : "off", shs_processes[accuracy->plan.process].name);
        }
    }
}

void shs_accuracy_job_write_csv(const ShsAccuracyJob *accuracy_job, GString *out)
{
    g_string_append(out, "recoil,sectors,observable,curve,x,y,error,colour,running,spin,process\n");
    for (int n = 0; n < accuracy_job->count; n++)
        for (int test = 0; test < SHS_NLL_TESTS; test++)
            if (shs_plan_has(&accuracy_job->entries[n]->plan, test))
                write_rows(accuracy_job->entries[n], test, out);
}
