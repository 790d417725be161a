#include "cli/study_accuracy.h"

#include "cli/feed.h"
#include "cli/study.h"
#include "history/twin.h"
#include "io/json_cursor.h"
#include "io/output.h"
#include "io/results/accuracy_json.h"
#include "paint/image.h"

#include <stdio.h>

typedef struct {
    CliProgress progress;
    GMutex lock;
} Watch;

static bool goes_on(void *data, int64_t delivered)
{
    Watch *watch = data;
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&watch->lock);
    return cli_progress_goes_on(&watch->progress, delivered);
}

bool cli_fill_accuracy(ShsAccuracy *accuracy, ShsRange range, int threads, GError **error)
{
    Watch watch = {cli_progress_start(range.count)};
    g_mutex_init(&watch.lock);
    bool is_filled =
        shs_accuracy_fill(accuracy, range, &(ShsThreads){threads, goes_on, &watch}, error);
    g_mutex_clear(&watch.lock);
    cli_progress_clear(&watch.progress);
    if (accuracy->exceeded > 0)
        fprintf(stderr,
                "showerscope: warning: %" G_GUINT64_FORMAT " trials were above their bound\n",
                accuracy->exceeded);
    return is_filled;
}

bool cli_draw_accuracy(CliCall *call, const ShsAccuracyJob *accuracy_job, const char *path,
                       GError **error)
{
    bool is_single =
        accuracy_job->count == 1 && shs_plan_is_single(&accuracy_job->entries[0]->plan);
    call->view.accuracy_job = accuracy_job;
    g_autoptr(ShsHistory) no_event = shs_history_new(&call->settings);
    return shs_image_save(
        (ShsPicture){&shs_views[is_single ? SHS_VIEW_NLL_FIRST : SHS_VIEW_NLL_FIGURE]}, no_event,
        &call->view, path, error);
}

bool cli_write_accuracy(const CliCall *call, const ShsAccuracy *accuracy, GError **error)
{
    bool as_json;
    if (!cli_wants_json(call, &as_json, error))
        return false;
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(json_object) object = as_json ? shs_accuracy_to_json(accuracy) : NULL;
    if (as_json)
        g_string_printf(text, "%s\n", shs_json_text(object));
    else
        shs_accuracy_write_text(accuracy, text);
    return shs_output_save(cli_text(call, "output"), text->str, text->len, error);
}

static bool read_rows(const CliCall *call, const ShsParameters *table, ShsPlan *plan,
                      GError **error)
{
    for (const ShsParameter *row = table->rows; row < table->rows + table->count; row++)
        if (cli_text(call, row->name) &&
            !shs_parameter_parse(row, plan, cli_text(call, row->name), error))
            return false;
    return true;
}

static bool read_plan(CliCall *call, ShsPlan *plan, GError **error)
{
    if (!cli_take_settings(call, shs_plan_setting_names, error))
        return false;
    const char *observable = cli_text(call, "observable"), *couplings = cli_text(call, "alphas");
    unsigned tests = observable ? shs_plan_tests_named(observable, error) : 1U << SHS_NLL_DPSI;
    if (!tests)
        return false;
    *plan = shs_plan(&call->settings, tests);
    int64_t events = SHS_MAX_WHOLE;
    if (!cli_whole(call, "events", SHS_MAX_WHOLE, &events, error))
        return false;
    shs_plan_suit_events(plan, events);
    if (!read_rows(call, &shs_strip_table, plan, error) ||
        !read_rows(call, &shs_physics_table, plan, error))
        return false;
    shs_plan_set_process(plan, plan->process);
    return (!couplings || shs_plan_set_couplings(plan, couplings, error)) &&
           shs_plan_check(plan, error);
}

static bool run(CliCall *call, GError **error)
{
    ShsPlan plan;
    bool as_json;
    ShsImageFormat format;
    int threads;
    const char *picture = cli_text(call, "plot");
    if (!read_plan(call, &plan, error) || !cli_wants_json(call, &as_json, error) ||
        (picture && !shs_image_format_of(picture, &format, error)) ||
        !cli_threads(call, &threads, error))
        return false;
    ShsRange range = {0, shs_plan_usual_events(&plan), 1};
    ShsSharding sharding = {0};
    if (!cli_whole(call, "events", SHS_MAX_WHOLE, &range.count, error) ||
        !cli_shard(call, false, &range, &sharding, error))
        return false;

    g_autoptr(ShsAccuracy) accuracy = shs_accuracy_new(&plan);
    accuracy->sharding = sharding;
    if (!cli_fill_accuracy(accuracy, range, threads, error) ||
        !cli_write_accuracy(call, accuracy, error))
        return false;
    if (accuracy->events < range.count)
        return cli_fail_interrupted(accuracy->events, error);

    g_autoptr(ShsAccuracyJob) accuracy_job = shs_accuracy_job_new_empty();
    shs_accuracy_job_add(accuracy_job, accuracy);
    if (picture && shs_plan_has(&plan, SHS_NLL_DPSI)) { /* the paper's figure has both showers */
        plan.recoil = shs_twin_default_recoil(&call->settings);
        g_autoptr(ShsAccuracy) rival = shs_accuracy_new(&plan);
        if (!cli_fill_accuracy(rival, range, threads, error))
            return false;
        shs_accuracy_job_add(accuracy_job, rival);
    }
    return !picture || cli_draw_accuracy(call, accuracy_job, picture, error);
}

#define SHOWER_OPTIONS                                                                             \
    CLI_STUDY_SHOWER,                                                                              \
        {"process", 0, "NAME", "z or hqq for quark jets, or hgg for gluon jets; z by default"},    \
        {"alphas", 0, "X,…",                                                                       \
         "Up to six couplings, from 0.001 to 0.2. By default 0.02,0.01,0.005,0.0025; half of "     \
         "those for the shapes of hgg, and 0.0064,0.0016,0.0004,0.0001 for lund_multiplicity"},    \
        {"events", 'n', "N", "For each coupling and λ; by default enough for a verdict"},          \
        {"colour", 0, "NAME", "leading, standard or full; leading by default"},                    \
        {"above", 0, "X",                                                                          \
         "Forbid branchings more than this many e-folds above v, and weight for them; 1.5 by "     \
         "default, and 300 forbids none"},                                                         \
        {"below", 0, "X",                                                                          \
         "Drop branchings more than this many e-folds below v; 6 by default, or 2 for "            \
         "lund_multiplicity"},                                                                     \
        CLI_TEXT_OR_JSON, CLI_OUTPUT, CLI_THREADS, CLI_SHARD

const CliCommand cli_study_dpsi = {
    .name = "study dpsi",
    .summary = "The azimuth between the two hardest emissions, over NLL, as αs goes to 0",
    .options = {SHOWER_OPTIONS,
                {"plot", 0, "FILE",
                 "Also run the other shower, and draw both, as .png, .svg or .pdf"}},
    .tables = {&shs_look_table},
    .examples = "  showerscope study dpsi --plot dpsi.pdf\n"
                "  showerscope study dpsi --shower vincia --recoil dipole --alphas 0.005\n",
    .run = run,
};

const CliCommand cli_study_nll = {
    .name = "study nll",
    .summary =
        "Event shapes over NLL resummation, or the subjet multiplicity over NDL, as αs goes to 0",
    .options = {{"observable", 0, "NAME",
                 "cambridge_y23, one_minus_thrust, heavy_jet_mass, total_broadening, "
                 "wide_broadening, fc0, fc05, fc1, or all of these shapes; or lund_multiplicity",
                 "one_minus_thrust"},
                {"running", 0, CLI_SWITCH, "Two-loop running with CMW, and g → qq̄; off by default"},
                {"population", 0, "N",
                 "Showers in a population, where b > 0; 250 by default, or fewer for few events. 0 "
                 "weights events by the Born's integral alone"},
                SHOWER_OPTIONS,
                CLI_STUDY_PLOT},
    .tables = {&shs_look_table},
    .examples = "  showerscope study nll --observable all --plot nll.pdf\n"
                "  showerscope study nll --colour full --running\n"
                "  showerscope study nll --observable lund_multiplicity --process hgg\n"
                "  showerscope study nll --sectors -n 400000 --shard 1/10 -o part-1.json\n",
    .run = run,
};

bool cli_is_study(const char *path)
{
    /* A pipe could be read only once, and is taken for the result of 'analyse'. */
    g_autoptr(ShsStream) stream =
        g_file_test(path, G_FILE_TEST_IS_REGULAR) ? shs_stream_open(path, NULL) : NULL;
    g_autoptr(json_object) object = stream ? shs_json_read(stream, NULL) : NULL;
    return shs_json_is_study(object);
}

ShsAccuracy *cli_read_accuracy(const char *path, GError **error)
{
    g_autoptr(ShsStream) stream = shs_stream_open(path, error);
    return stream ? shs_accuracy_read(stream, error) : NULL;
}
