/* What a saved page holds: {"tables": …, "lesson": …, "boards": [[query, board], …], "start":
 * query}. */
#include "server/bundle.h"

#include "server/documents.h"
#include "server/page.h"

#define PATIENCE (30 * G_TIME_SPAN_SECOND)
enum { LARGEST = 48 << 20, ENSEMBLE_BATCHES = 20, SHORT_RUN = 5 /* of a contest's usual events */ };

typedef struct {
    GString *text;
    GHashTable *done; /* the boards that it has, by their address */
    int64_t deadline;
} Bundle;

static Bundle bundle_begin(json_object *lesson)
{
    Bundle bundle = {g_string_new(NULL),
                     g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                     g_get_monotonic_time() + PATIENCE};
    g_autoptr(json_object) tables = shs_document_tables();
    g_string_printf(bundle.text, "{\"tables\":%s,\"lesson\":%s,\"boards\":[", shs_json_text(tables),
                    lesson ? shs_json_text(lesson) : "null");
    return bundle;
}

static void bundle_clear(Bundle *bundle)
{
    g_string_free(bundle->text, TRUE);
    g_hash_table_unref(bundle->done);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Bundle, bundle_clear)

/* A query has no sign that JSON would mind. */
static GBytes *bundle_end(Bundle *bundle, const char *start)
{
    g_string_append_printf(bundle->text, "],\"start\":\"%s\"}", start);
    return shs_page_standalone(bundle->text);
}

/* The caller frees it. */
static char *address_of(const ShsScreen *screen, const ShsHistory *history,
                        const ShsViewOptions *options)
{
    ShsSettings settings = history->settings;
    shs_settings_simplify(&settings);
    g_autofree char *event = shs_settings_to_query(&settings),
                    *rest = shs_view_options_to_query(options, history);
    return g_strconcat("screen=", screen->choice.name, "&", event, "&", rest,
                       options->contest ? "&start=on" : "", NULL);
}

static bool add_board(Bundle *bundle, const ShsScreen *screen, const ShsHistory *history,
                      const ShsViewOptions *options, GError **error)
{
    char *address = address_of(screen, history, options);
    bool is_first = g_hash_table_size(bundle->done) == 0;
    if (!g_hash_table_add(bundle->done, address))
        return true;
    g_autoptr(json_object) board =
        shs_document_board(screen, history, options, &history->settings, "generated");
    g_string_append_printf(bundle->text, "%s[\"%s\",%s]", is_first ? "" : ",", address,
                           shs_json_text(board));
    return (bundle->text->len < LARGEST && g_get_monotonic_time() < bundle->deadline) ||
           shs_fail(
               error, SHS_ERROR_LIMIT, NULL,
               "this is too much for one page: over %d MiB of pictures, or 30 seconds of work; "
               "raise the cutoff, or lower the energy",
               LARGEST >> 20);
}

static bool add_steps(Bundle *bundle, const ShsScreen *screen, const ShsHistory *history,
                      ShsViewOptions options, GError **error)
{
    options.select = SHS_NOTHING;
    for (options.step = 0; options.step <= shs_history_branchings(history); options.step++)
        if (!add_board(bundle, screen, history, &options, error))
            return false;
    return true;
}

GBytes *shs_bundle_event(const ShsScreen *screen, const ShsHistory *history,
                         const ShsViewOptions *options, GError **error)
{
    if (screen->subject != SHS_SUBJECT_EVENT) {
        shs_fail(error, SHS_ERROR_USAGE, "screen", "only explore and compare have steps to export");
        return NULL;
    }
    ShsViewOptions own = *options;
    own.ensemble = NULL;
    own.contest = NULL;
    g_auto(Bundle) bundle = bundle_begin(NULL);
    g_autofree char *start = address_of(screen, history, &own);
    return add_steps(&bundle, screen, history, own, error) ? bundle_end(&bundle, start) : NULL;
}

/* Runs the work, but for no more than a third of the time that is left. */
static void *finished(const Bundle *bundle, const ShsTask *task, void *work)
{
    int64_t start = g_get_monotonic_time();
    ShsJob *job = shs_job_new(task, work, (int)g_get_num_processors());
    while (shs_job_is_running(job)) {
        if (g_get_monotonic_time() - start > (bundle->deadline - start) / 3)
            shs_job_stop(job);
        g_usleep(G_USEC_PER_SEC / 100);
    }
    void *result = shs_job_copy_work(job, task);
    shs_job_free(job);
    return result;
}

static bool add_place(Bundle *bundle, const char *query, GError **error)
{
    ShsPlace place;
    g_autoptr(ShsHistory) history = shs_place_open(query, &place, error);
    if (!history)
        return false;
    ShsSubject subject = place.screen->subject;
    if (subject == SHS_SUBJECT_EVENT)
        return add_steps(bundle, place.screen, history, place.options, error);
    g_autoptr(ShsEnsemble) ensemble = NULL;
    g_autoptr(ShsContest) contest = NULL;
    if (subject == SHS_SUBJECT_ENSEMBLE) {
        ensemble =
            shs_ensemble_new(MIN(place.options.events,
                                 ENSEMBLE_BATCHES * shs_run_batch_size(&place.settings, false)),
                             NULL);
        shs_ensemble_add(ensemble, &place.settings);
        shs_ensemble_add_rival(ensemble);
        ensemble = finished(bundle, &shs_ensemble_task, ensemble);
    } else if (subject == SHS_SUBJECT_ACCURACY && place.starts) {
        contest = shs_contest_new(&place.settings, place.options.check);
        contest->events /= SHORT_RUN;
        contest = finished(bundle, &shs_contest_task, contest);
    }
    place.options.ensemble = ensemble;
    place.options.contest = contest;
    return add_board(bundle, place.screen, history, &place.options, error);
}

GBytes *shs_bundle_lesson(const ShsLesson *lesson, GError **error)
{
    g_autoptr(json_object) cards = shs_lesson_to_json(lesson);
    g_auto(Bundle) bundle = bundle_begin(cards);
    for (int n = 0; n < (int)lesson->cards->len; n++) {
        const char *place = shs_lesson_card(lesson, n)->place;
        bool is_new = n == 0 || !g_str_equal(place, shs_lesson_card(lesson, n - 1)->place);
        if (is_new && !add_place(&bundle, place, error))
            return NULL;
    }
    g_autofree char *start = g_strconcat("lesson=", lesson->name, NULL);
    return bundle_end(&bundle, start);
}
