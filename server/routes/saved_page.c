/* What a saved page holds: {"tables": …, "lesson": …, "screens": [[query, content], …], "start":
 * query}. The content of a lesson's screen also lists the goals that the screen meets. */
#include "server/routes/saved_page.h"

#include "control/goal.h"
#include "control/order.h"
#include "server/routes/documents.h"
#include "server/routes/page.h"
#include "server/routes/site.h"

#define PATIENCE (30 * G_TIME_SPAN_SECOND)
enum {
    LARGEST = 48 << 20,
    BRANCHINGS_LEAD = 4, /* how many times more densely than other steps a full page holds them */
    ENSEMBLE_BATCHES = 20,
    SHORT_RUN = 5 /* of a test of accuracy's usual events */
};

typedef struct {
    GString *text;
    GHashTable *done; /* the screens that it has, by their address */
    int64_t deadline;
    const ShsLesson *lesson; /* or NULL */
} SavedPage;

static SavedPage saved_page_begin(json_object *lesson)
{
    SavedPage page = {g_string_new(NULL),
                      g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                      g_get_monotonic_time() + PATIENCE};
    g_autoptr(json_object) tables = shs_document_tables();
    g_string_printf(page.text, "{\"tables\":%s,\"lesson\":%s,\"screens\":[", shs_json_text(tables),
                    lesson ? shs_json_text(lesson) : "null");
    return page;
}

static void saved_page_clear(SavedPage *page)
{
    g_string_free(page->text, TRUE);
    g_hash_table_unref(page->done);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SavedPage, saved_page_clear)

/* A query has no sign that JSON would mind. */
static GBytes *saved_page_end(SavedPage *page, const char *start)
{
    g_string_append_printf(page->text, "],\"start\":\"%s\"}", start);
    g_autoptr(GString) cargo = g_string_new(NULL);
    shs_page_pack(cargo, "saved.json", page->text->str, page->text->len);
    return shs_page_standalone(cargo);
}

static void add_goals_met(json_object *content, const ShsLesson *lesson, const ShsPlace *place,
                          const ShsHistory *history)
{
    json_object *met = shs_json_add_array(content, "goals_met");
    for (int n = 0; lesson && n < (int)lesson->cards->len; n++) {
        const char *goal = shs_lesson_card(lesson, n)->goal;
        g_auto(ShsProgress) progress = shs_goal_progress(goal ? goal : "", place, history);
        if (progress.is_met)
            shs_json_add_string(met, NULL, goal);
    }
}

static void add_screen(SavedPage *page, const ShsPlace *place, const ShsHistory *history)
{
    char *address = shs_place_query(place, history);
    bool is_first = g_hash_table_size(page->done) == 0;
    if (!g_hash_table_add(page->done, address))
        return;
    g_autoptr(json_object) content = shs_document_screen(place->screen, history, &place->options,
                                                         &history->settings, "generated");
    add_goals_met(content, page->lesson, place, history);
    json_object *actions = json_object_object_get(content, "actions");
    if (json_object_object_get(actions, "hadronise")) /* the page holds no hadrons */
        json_object_object_del(actions, "next-step");
    g_string_append_printf(page->text, "%s[\"%s\",%s]", is_first ? "" : ",", address,
                           shs_json_text(content));
}

static bool has_room(const SavedPage *page, GError **error)
{
    return (page->text->len < LARGEST && g_get_monotonic_time() < page->deadline) ||
           shs_fail(
               error, SHS_ERROR_LIMIT, NULL,
               "this is too much for one page: over %d MiB of pictures, or 30 seconds of work; "
               "raise the cutoff, or lower the energy",
               LARGEST >> 20);
}

static void add_step(SavedPage *page, ShsPlace place, const ShsHistory *history, int step)
{
    place.options.select = SHS_NOTHING;
    if (step != place.options.step) {
        place.options.news = SHS_NEWS_NONE;
        place.options.hand = shs_view_options_default().hand;
        place.options.rolls = 0;
    }
    place.options.also[0] = '\0';
    place.options.step = step;
    add_screen(page, &place, history);
}

/* The steps go in from coarse to fine, so a page that runs out of room still spans the event.
 * The branchings lead, since they matter more than the many breaks and decays that may follow. */
static bool add_steps(SavedPage *page, ShsPlace place, const ShsHistory *history, GError **error)
{
    int last = shs_screen_last_step(place.screen, history);
    for (int stride = 1 << g_bit_storage((gulong)last); stride > 0; stride /= 2)
        for (int step = 0; step <= last; step++) {
            bool is_branching = step <= shs_history_branchings(history);
            if ((is_branching ? BRANCHINGS_LEAD * step : step) % stride != 0)
                continue;
            add_step(page, place, history, step);
            if (!has_room(page, error))
                return false;
        }
    return true;
}

/* The steps that a page holds however large its event is. Playing stops as it leaves the last step
 * but one, so that step is among them. */
static void add_landmarks(SavedPage *page, ShsPlace place, const ShsHistory *history)
{
    int last = shs_screen_last_step(place.screen, history);
    int steps[] = {0, place.options.step, shs_history_branchings(history), last - 1, last};
    for (size_t n = 0; n < G_N_ELEMENTS(steps); n++)
        add_step(page, place, history, CLAMP(steps[n], 0, last));
}

static GBytes *page_of_event(const ShsScreen *screen, const ShsHistory *history,
                             const ShsViewOptions *options, bool needs_every_step, GError **error)
{
    if (screen->subject != SHS_SUBJECT_EVENT) {
        shs_fail(error, SHS_ERROR_USAGE, "screen", "only explore and compare have steps to export");
        return NULL;
    }
    ShsPlace place = {screen, history->settings, *options};
    shs_settings_simplify(&place.settings);
    g_auto(SavedPage) page = saved_page_begin(NULL);
    g_autofree char *start = shs_place_query(&place, history);
    add_landmarks(&page, place, history);
    bool is_whole = add_steps(&page, place, history, needs_every_step ? error : NULL);
    return is_whole || !needs_every_step ? saved_page_end(&page, start) : NULL;
}

GBytes *shs_saved_page_of_event(const ShsScreen *screen, const ShsHistory *history,
                                const ShsViewOptions *options, GError **error)
{
    return page_of_event(screen, history, options, true, error);
}

GBytes *shs_saved_page_of_steps_that_fit(const ShsScreen *screen, const ShsHistory *history,
                                         const ShsViewOptions *options, GError **error)
{
    return page_of_event(screen, history, options, false, error);
}

/* Runs the work, but for no more than a third of the time that is left. */
static void *finished(const SavedPage *page, const ShsTask *task, void *work)
{
    int64_t start = g_get_monotonic_time();
    ShsJob *job = shs_job_new(task, work, (int)g_get_num_processors());
    while (shs_job_is_running(job)) {
        if (g_get_monotonic_time() - start > (page->deadline - start) / 3)
            shs_job_stop(job);
        g_usleep(G_USEC_PER_SEC / 100);
    }
    void *result = shs_job_copy_work(job, task);
    shs_job_free(job);
    return result;
}

static bool add_place(SavedPage *page, const char *query, GError **error)
{
    ShsPlace place;
    g_autoptr(ShsHistory) history = shs_place_open(query, &place, error);
    if (!history)
        return false;
    ShsSubject subject = place.screen->subject;
    g_autofree char *address = shs_place_query(&place, history);
    if (g_hash_table_contains(page->done, address))
        return true;
    if (subject == SHS_SUBJECT_EVENT)
        return add_steps(page, place, history, error);
    g_autoptr(ShsEnsemble) ensemble = NULL;
    g_autoptr(ShsAccuracyJob) accuracy_job = NULL;
    ShsSettings settings = shs_history_ordinary(history).settings;
    g_autofree char *text = shs_place_order(&place, &settings);
    g_autoptr(json_object) order = text ? json_tokener_parse(text) : NULL;
    const ShsTask *task = NULL;
    void *work = order ? shs_order_read(order, NULL, &task, NULL) : NULL;
    if (task == &shs_ensemble_task) {
        ensemble = work;
        ensemble->events =
            MIN(ensemble->events, ENSEMBLE_BATCHES * shs_run_batch_size(&settings, false));
        ensemble = finished(page, task, ensemble);
    } else if (work) {
        accuracy_job = work;
        accuracy_job->events /= SHORT_RUN;
        accuracy_job = finished(page, task, accuracy_job);
    }
    place.options.ensemble = ensemble;
    place.options.accuracy_job = accuracy_job;
    add_screen(page, &place, history);
    return has_room(page, error);
}

GBytes *shs_saved_page_of_lesson(const ShsLesson *lesson, GError **error)
{
    g_autoptr(json_object) cards = shs_lesson_to_json(lesson);
    g_autofree char *start = g_strconcat("lesson=", lesson->name, NULL);
    if (shs_site_is_built())
        return shs_site_page((ShsSiteOptions){start, cards});
    g_auto(SavedPage) page = saved_page_begin(cards);
    page.lesson = lesson;
    for (int n = 0; n < (int)lesson->cards->len; n++) {
        const ShsCard *card = shs_lesson_card(lesson, n);
        if (!add_place(&page, card->place, error) ||
            (card->reached && !add_place(&page, card->reached, error)))
            return NULL;
    }
    return saved_page_end(&page, start);
}
