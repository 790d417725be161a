#include "cli/feed.h"
#include "cli/study.h"
#include "io/output.h"
#include "io/results/study_write.h"
#include "paint/image.h"
#include "views/accuracy/spin_figure.h"

enum { WIDTH = 860, HEIGHT = 620, MOST_EVENTS = 1000000000 };

static bool goes_on(void *progress, int64_t delivered)
{
    return cli_progress_goes_on(progress, delivered);
}

static bool read_study(CliCall *call, ShsSpinStudy *study, GError **error)
{
    if (!cli_take_settings(call, shs_plan_setting_names, error))
        return false;
    ShsPlan *plan = &study->plan;
    *plan = shs_plan(&call->settings, 1U << SHS_NLL_SPIN);
    plan->colour = SHS_COLOUR_FULL;
    if (!shs_parameter_parse(shs_parameters_find(&shs_physics_table, "spin"), plan,
                             cli_text(call, "spin"), error) ||
        !shs_plan_set_couplings(plan, cli_text(call, "alphas"), error) ||
        !shs_plan_check(plan, error) ||
        !cli_whole(call, "events", MOST_EVENTS, &study->events, error))
        return false;
    if (plan->coupling_count > 1)
        return shs_fail(error, SHS_ERROR_USAGE, "alphas", "give one value");
    return study->events > 0 || shs_fail(error, SHS_ERROR_USAGE, "events", "give 1 or more");
}

static void write_text(const ShsSpinStudy *study, GString *out)
{
    g_string_append_printf(out,
                           "# a in 1 + a cos 2 dpsi: %s recoil%s, spin %s, alphas %g\n#%-7s %-13s "
                           "%10s %10s %10s %10s\n",
                           shs_schemes[study->plan.recoil].choice.name,
                           study->plan.sectors ? ", sectors" : "", study->plan.spin ? "on" : "off",
                           study->plan.couplings[0], "channel", "order", "shower", "error", "QCD",
                           "jets");
    for (int channel = 0; channel < SHS_SPIN_CHANNELS; channel++) {
        for (int order = 0; order < SHS_SPIN_ORDERS; order++) {
            const ShsPlanesTally *tally = &study->tallies[order][channel];
            ShsEstimate a = shs_planes_coefficient(tally);
            g_string_append_printf(out, "%-8s %-13s ", shs_spin_channels[channel].name,
                                   shs_spin_orders[order].name);
            if (tally->count > 1)
                g_string_append_printf(out, "%10.4f %10.4f", a.value, a.error);
            else
                g_string_append_printf(out, "%10s %10s", "-", "-");
            g_string_append_printf(out, " %10.4f %10.0f\n",
                                   shs_spin_prediction(order, (ShsSpinChannel)channel),
                                   tally->count);
        }
    }
}

static void write_json(const CliCall *call, const ShsSpinStudy *study, GString *out)
{
    g_autoptr(ShsStudy) curves = shs_study_new("spin", "dpsi", "rate / mean");
    json_object *options = json_object_new_object(), *terms = json_object_new_object();
    shs_json_add_settings(options, &call->settings, shs_plan_setting_names);
    shs_json_add_boolean(options, "spin", study->plan.spin);
    shs_json_add_number(options, "alphas", study->plan.couplings[0]);
    shs_json_add_whole(options, "events", study->events);
    for (int n = 0; n < SHS_SPIN_CHANNELS * SHS_SPIN_ORDERS; n++) {
        int channel = n / SHS_SPIN_ORDERS, order = n % SHS_SPIN_ORDERS;
        const ShsPlanesTally *tally = &study->tallies[order][channel];
        g_autofree char *name =
            g_strconcat(shs_spin_channels[channel].name, "/", shs_spin_orders[order].name, NULL);
        ShsCurve *curve = shs_study_add_curve(curves, name);
        for (int bin = 0; tally->count > 0 && bin < SHS_SPIN_BINS; bin++) {
            ShsSample at = shs_planes_bin(tally, bin);
            shs_curve_add(curve, at.x, at.y, at.error);
        }
        json_object *term = shs_json_add_object(terms, name);
        shs_json_add_number(term, "value", shs_planes_coefficient(tally).value);
        shs_json_add_number(term, "error", shs_planes_coefficient(tally).error);
        shs_json_add_number(term, "predicted", shs_spin_prediction(order, (ShsSpinChannel)channel));
    }
    g_autoptr(json_object) object = shs_study_to_json(curves, options);
    shs_json_add(object, "terms", terms);
    g_string_printf(out, "%s\n", shs_json_text(object));
}

static bool plot(const CliCall *call, const ShsSpinStudy *study, const char *path, GError **error)
{
    ShsViewOptions options = call->view;
    options.width = options.width ? options.width : WIDTH;
    options.height = options.height ? options.height : HEIGHT;
    g_autoptr(ShsScene) scene = shs_spin_figure(study);
    return shs_image_save_grid(&scene, 1, 1, &options, path, error);
}

static bool run(CliCall *call, GError **error)
{
    ShsSpinStudy study = {0};
    const char *picture = cli_text(call, "plot");
    bool as_json;
    int threads;
    ShsImageFormat format;
    if (!read_study(call, &study, error) || !cli_wants_json(call, &as_json, error) ||
        (picture && !shs_drawn_format_of(picture, &format, error)) ||
        !cli_threads(call, &threads, error))
        return false;
    CliProgress progress = cli_progress_start(2 * SHS_SPIN_ORDERS * study.events);
    bool is_filled = shs_spin_study_fill(&study, &(ShsThreads){threads, goes_on, &progress}, error);
    cli_progress_clear(&progress);
    if (!is_filled || (picture && !plot(call, &study, picture, error)))
        return false;
    g_autoptr(GString) text = g_string_new(NULL);
    if (as_json)
        write_json(call, &study, text);
    else
        write_text(&study, text);
    return shs_output_save(cli_text(call, "output"), text->str, text->len, error);
}

const CliCommand cli_study_spin = {
    .name = "study spin",
    .summary =
        "The cos 2Δψ term between two branchings' planes, by channel, at second order and resummed",
    .options = {CLI_STUDY_SHOWER,
                {"spin", 0, CLI_SWITCH, "Spin correlations", "on"},
                {"alphas", 0, "X", "The fixed coupling, from 0.002 to 0.2", "0.005"},
                {"events", 'n', "N", "Of each Born at each order", "300000"},
                CLI_TEXT_OR_JSON,
                CLI_STUDY_PLOT,
                CLI_OUTPUT,
                CLI_THREADS},
    .tables = {&shs_look_table},
    .examples = "  showerscope study spin --plot spin.pdf\n"
                "  showerscope study spin --shower vincia --sectors\n",
    .run = run,
};
