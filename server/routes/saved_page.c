/* What a saved page holds: {"tables": …, "lesson": …, "boards": [[query, board], …], "start":
 * query}. */
#include "server/routes/saved_page.h"

#include "server/routes/documents.h"
#include "server/routes/page.h"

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

static bool add_board(Bundle *bundle, const ShsPlace *place, const ShsHistory *history,
                      GError **error)
{
    char *address = shs_place_query(place, history);
    bool is_first = g_hash_table_size(bundle->done) == 0;
    if (!g_hash_table_add(bundle->done, address))
        return true;
    g_autoptr(json_object) board = shs_document_board(place->screen, history, &place->options,
                                                      &history->settings, "generated");
    g_string_append_printf(bundle->text, "%s[\"%s\",%s]", is_first ? "" : ",", address,
                           shs_json_text(board));
    return (bundle->text->len < LARGEST && g_get_monotonic_time() < bundle->deadline) ||
           shs_fail(
               error, SHS_ERROR_LIMIT, NULL,
               "this is too much for one page: over %d MiB of pictures, or 30 seconds of work; "
               "raise the cutoff, or lower the energy",
               LARGEST >> 20);
}

static bool add_steps(Bundle *bundle, ShsPlace place, const ShsHistory *history, GError **error)
{
    place.options.select = SHS_NOTHING;
    for (int step = 0; step <= shs_history_branchings(history); step++) {
        place.options.step = step;
        if (!add_board(bundle, &place, history, error))
            return false;
    }
    return true;
}

GBytes *shs_bundle_event(const ShsScreen *screen, const ShsHistory *history,
                         const ShsViewOptions *options, GError **error)
{
    if (screen->subject != SHS_SUBJECT_EVENT) {
        shs_fail(error, SHS_ERROR_USAGE, "screen", "only explore and compare have steps to export");
        return NULL;
    }
    ShsPlace place = {screen, history->settings, *options};
    shs_settings_simplify(&place.settings);
    g_auto(Bundle) bundle = bundle_begin(NULL);
    g_autofree char *start = shs_place_query(&place, history);
    return add_steps(&bundle, place, history, error) ? bundle_end(&bundle, start) : NULL;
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
    g_autofree char *address = shs_place_query(&place, history);
    if (g_hash_table_contains(bundle->done, address))
        return true;
    if (subject == SHS_SUBJECT_EVENT)
        return add_steps(bundle, place, history, error);
    g_autoptr(ShsEnsemble) ensemble = NULL;
    g_autoptr(ShsContest) contest = NULL;
    if (subject == SHS_SUBJECT_ENSEMBLE) {
        ensemble =
            shs_ensemble_new(MIN(place.options.events,
                                 ENSEMBLE_BATCHES * shs_run_batch_size(&place.settings, false)),
                             NULL);
        for (int n = 0; n < MIN(place.pin_count, SHS_MAX_CONFIGURATIONS - 1); n++)
            shs_ensemble_add(ensemble, &place.pins[n]);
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
    return add_board(bundle, &place, history, error);
}

GBytes *shs_bundle_lesson(const ShsLesson *lesson, GError **error)
{
    g_autoptr(json_object) cards = shs_lesson_to_json(lesson);
    g_auto(Bundle) bundle = bundle_begin(cards);
    for (int n = 0; n < (int)lesson->cards->len; n++) {
        const ShsCard *card = shs_lesson_card(lesson, n);
        if (!add_place(&bundle, card->place, error) ||
            (card->reached && !add_place(&bundle, card->reached, error)))
            return NULL;
    }
    g_autofree char *start = g_strconcat("lesson=", lesson->name, NULL);
    return bundle_end(&bundle, start);
}
