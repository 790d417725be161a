#include "tests/fuzz/readers.h"

#include "io/events/event_file.h"
#include "io/events/event_open.h"
#include "io/events/hepmc_write.h"
#include "io/events/lhe_write.h"
#include "io/results/accuracy_json.h"
#include "io/results/result_json.h"
#include "io/results/result_write.h"
#include "io/tables/table_read.h"
#include "lessons/feedback.h"
#include "scene/markup.h"
#include "tests/support/support.h"

#include <pango/pango.h>

static void draw(const char *screen, const ShsHistory *history, ShsViewOptions options)
{
    if (!shs_view_options_resolve(&options, history, NULL))
        return;
    g_autoptr(ShsScreenContent) content =
        shs_screen_content_new(shs_screen_find(screen, NULL), history, &options);
    g_assert_nonnull(content->caption);
}

static void draw_result(const ShsResult *result, const GPtrArray *tables)
{
    g_autoptr(ShsEnsemble) ensemble = shs_ensemble_new(1, tables);
    shs_ensemble_add_result(ensemble, result, "name");
    g_autoptr(ShsHistory) history = shs_history_new(&result->settings);
    ShsViewOptions options = shs_view_options_default();
    options.ensemble = ensemble;
    options.map = SHS_MAP_RATIO + 1;
    shs_screen_content_free(
        shs_screen_content_new(shs_screen_find("ensemble", NULL), history, &options));
    json_object_put(shs_result_to_json(result, tables));
    g_autoptr(GString) text = g_string_new(NULL);
    shs_result_write_yoda(result, tables, text);
}

static bool open_event(ShsStream *stream, GError **error)
{
    ShsSettings settings = shs_settings_default();
    settings.event = 1;
    g_autoptr(ShsHistory) whole = shs_event_open(stream, &settings, NULL, error);
    g_autoptr(ShsHistory) history =
        whole ? shs_options_singlet(&(ShsViewOptions){.singlet = 1}, whole, error) : NULL;
    if (history)
        draw("explore", history, shs_view_options_default());
    if (history && history->hadrons) { /* the last step has the detector, and this the strings */
        ShsViewOptions options = shs_view_options_default();
        options.step = shs_history_branchings(history) + 2;
        draw("explore", history, options);
    }
    return history != NULL;
}

static void *new_text(void *file G_GNUC_UNUSED)
{
    return g_string_new(NULL);
}

static void free_text(void *text)
{
    g_string_free(text, TRUE);
}

static bool write_event(void *file, void *text, const ShsOutcome *event,
                        GError **error G_GNUC_UNUSED)
{
    shs_lhe_write_head(&event->history->settings, &((ShsEventFile *)file)->head, NULL, text);
    if (!event->hadrons)
        shs_lhe_write_event(&event->history->settings, event, text);
    shs_hepmc_write_head(file, text);
    shs_hepmc_write_event(&event->history->settings, file, event, text);
    return true;
}

static bool drop_text(void *file G_GNUC_UNUSED, void *text, GError **error G_GNUC_UNUSED)
{
    return g_string_truncate(text, 0) != NULL;
}

static bool rewrite(ShsStream *stream, ShsHadronLevel hadrons, GError **error)
{
    g_autoptr(ShsEventFile) file = shs_event_file_new(stream, error);
    ShsFeed feed = {shs_settings_default(), {0, 8, 1}, shs_event_file_read, file, false, 1};
    feed.settings.hadrons = hadrons;
    feed.settings.masses = hadrons != SHS_HADRONS_OFF;
    if (file && file->kind != SHS_FILE_LHE)
        return shs_fail(error, SHS_ERROR_FORMAT, NULL, "only Les Houches files are showered");
    return file &&
           shs_run(&feed, &(ShsSink){file, true, new_text, free_text, write_event, drop_text},
                   &(ShsRunReport){0}, error);
}

static bool rewrite_file(ShsStream *stream, GError **error)
{
    return rewrite(stream, SHS_HADRONS_OFF, error);
}

static bool hadronise_file(ShsStream *stream, GError **error)
{
    return rewrite(stream, SHS_HADRONS_ON, error);
}

static bool run_file(ShsStream *stream, bool is_unshowered, GError **error)
{
    g_autoptr(ShsEventFile) file = shs_event_file_new(stream, error);
    ShsFeed feed = {shs_settings_default(), {0, 8, 1}, shs_event_file_read, file, is_unshowered, 1};
    feed.is_unshowered |= file && file->kind != SHS_FILE_LHE;
    g_autoptr(ShsResult) result = file ? shs_result_new(NULL, NULL, false) : NULL;
    return file && shs_result_fill(result, &feed, NULL, NULL, &(ShsRunReport){0}, error);
}

static bool shower_file(ShsStream *stream, GError **error)
{
    return run_file(stream, false, error);
}

static bool analyse_file(ShsStream *stream, GError **error)
{
    return run_file(stream, true, error);
}

static bool read_data(ShsStream *stream, GError **error)
{
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) given = shs_tables_new();
    if (!shs_tables_read(stream, given, notices, error))
        return false;
    static const int observables[] = {SHS_THRUST, SHS_Y23, SHS_MULTIPLICITY, SHS_MEAN_MULTIPLICITY};
    g_autoptr(GPtrArray) assigned = shs_tables_new();
    for (guint n = 0; n < G_N_ELEMENTS(observables); n++)
        shs_tables_add_copy(assigned, given->pdata[n % given->len])->observable = observables[n];
    ShsFeed feed = {shs_settings_default(), {0, 1, 1}};
    g_auto(ShsTableNotices) told = {0};
    g_autoptr(GPtrArray) tables = shs_tables_fit(assigned, feed.settings.energy, &told);
    g_autoptr(ShsResult) result = shs_result_new(&feed.settings, tables, false);
    g_assert_true(shs_result_fill(result, &feed, NULL, NULL, &(ShsRunReport){0}, NULL));
    draw_result(result, tables);
    return true;
}

static bool read_result(ShsStream *stream, GError **error)
{
    g_autoptr(ShsResult) result = shs_result_read(stream, error);
    g_autoptr(ShsResult) sum = result ? shs_result_new_like(result) : NULL;
    for (int n = 0; result && n < 2; n++)
        shs_result_merge(sum, result, NULL);
    if (result)
        draw_result(result, NULL);
    return result != NULL;
}

static bool read_study(ShsStream *stream, GError **error)
{
    g_autoptr(ShsAccuracy) accuracy = shs_accuracy_read(stream, error);
    if (!accuracy)
        return false;
    g_autoptr(ShsAccuracyJob) accuracy_job = shs_accuracy_job_new_empty();
    shs_accuracy_job_add(accuracy_job, accuracy);
    ShsSettings settings = shs_settings_default();
    g_autoptr(ShsHistory) history = shs_history_new(&settings);
    ShsViewOptions options = shs_view_options_default();
    options.accuracy_job = accuracy_job;
    shs_screen_content_free(
        shs_screen_content_new(shs_screen_find("accuracy", NULL), history, &options));
    json_object_put(shs_accuracy_to_json(accuracy));
    return true;
}

static void assert_markup_parses(const char *markup)
{
    g_autofree char *pango = shs_markup_to_pango(markup);
    g_assert_true(pango_parse_markup(pango, -1, 0, NULL, NULL, NULL, NULL));
    assert_styles_end(markup);
}

static bool read_lesson(ShsStream *stream, GError **error)
{
    g_autoptr(ShsLesson) lesson = shs_lesson_read(stream, error);
    for (int n = 0; lesson && n < (int)lesson->cards->len; n++) {
        const ShsCard *card = shs_lesson_card(lesson, n);
        assert_markup_parses(card->title);
        for (int given = 0; given < (int)card->answers->len; given++) {
            g_auto(ShsFeedback) feedback = shs_prediction_feedback(card, given);
            assert_markup_parses(card->answers->pdata[given]);
            assert_markup_parses(feedback.reason ? feedback.reason : "");
        }
        for (guint m = 0; m < card->paragraphs->len; m++) {
            const GArray *phrases = card->paragraphs->pdata[m];
            for (guint k = 0; k < phrases->len; k++)
                assert_markup_parses(g_array_index(phrases, ShsPhrase, k).markup);
        }
    }
    if (lesson)
        json_object_put(shs_lesson_to_json(lesson));
    return lesson != NULL;
}

/* The text of the setting `edit`. */
static bool read_edits(ShsStream *stream, GError **error)
{
    size_t size;
    const char *text = shs_stream_rest(stream, 1 << 20, &size, error);
    g_autofree char *words = text ? g_strndup(text, size) : NULL;
    ShsSettings settings = shs_settings_default();
    if (!words || !shs_settings_set(&settings, "edit", words, error))
        return false;
    g_autoptr(ShsHistory) history = shs_history_record(&settings, error);
    if (history)
        draw("explore", history, shs_view_options_default());
    return history != NULL;
}

int try_every_reader(const void *bytes, size_t size)
{
    static bool (*const readers[])(ShsStream *, GError **) = {
        open_event, rewrite_file, hadronise_file, shower_file, analyse_file,
        read_data,  read_result,  read_study,     read_lesson, read_edits};
    int accepted = 0;
    for (size_t n = 0; n < G_N_ELEMENTS(readers); n++) {
        g_autoptr(ShsStream) stream = shs_stream_from_memory("f", bytes, size);
        g_autoptr(GError) error = NULL;
        bool is_read = readers[n](stream, &error);
        g_assert_true(is_read ? !error : error && *error->message);
        accepted += is_read;
    }
    return accepted;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes,
                           size_t size) /* NOLINT(readability-identifier-naming) */
{
    g_log_set_always_fatal(G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
    try_every_reader(bytes, size);
    return 0;
}
