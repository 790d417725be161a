#include "views/screen.h"

#include "studies/lep.h"
#include "views/builders.h"
#include "views/common/shower_style.h"
#include "views/hand/attempt.h"
#include "views/hand/hand.h"

static void add_views(ShsScreenContent *content, const ShsViewName *views,
                      const ShsHistory *history, const ShsViewOptions *options)
{
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++)
        content->scenes[slot] = shs_view_build(&shs_views[views[slot]], history, options);
}

static void add_controls(ShsScreenContent *content, const char *const *names)
{
    for (guint n = g_strv_length((char **)content->controls); *names; names++)
        content->controls[n++] = *names;
}

#define ADD_CONTROLS(content, ...) add_controls(content, (const char *const[]){__VA_ARGS__, NULL})

/* Jets and Soft Drop colour the partons in every picture. */
static void add_jet_controls(ShsScreenContent *content, const ShsViewOptions *options)
{
    ADD_CONTROLS(content, "jets", options->jets != SHS_JETS_NONE ? "ycut" : NULL);
    ADD_CONTROLS(content, "soft-drop", options->has_soft_drop ? "zcut" : NULL, "beta");
}

static void fill_shower(ShsScreenContent *content, const ShsHistory *history,
                        const ShsViewOptions *options)
{
    static const struct {
        ShsViewName view;
        ShsCaptionWriter *write_summary;
        const char *control;
    } panels[] = {
        [SHS_PANEL_LUND] = {SHS_VIEW_LUND, shs_caption_step},
        [SHS_PANEL_LEAVES] = {SHS_VIEW_LEAVES, shs_caption_step, "coordinates"},
        [SHS_PANEL_SUDAKOV] = {SHS_VIEW_SUDAKOV, shs_caption_sudakov},
        [SHS_PANEL_COHERENCE] = {SHS_VIEW_COHERENCE, shs_caption_coherence},
        [SHS_PANEL_HISTORIES] = {SHS_VIEW_HISTORIES, shs_caption_sectors},
        [SHS_PANEL_SECTORS] = {SHS_VIEW_SECTORS, shs_caption_sectors, "azimuth"},
    };
    bool has_dice = shs_options_roll_dice(options);
    add_views(content,
              (ShsViewName[]){has_dice ? SHS_VIEW_LUND : SHS_VIEW_EVENT,
                              panels[options->panel].view, SHS_VIEW_TREE},
              history, options);
    bool is_summary = options->details == SHS_DETAILS_SUMMARY && options->news == SHS_NEWS_NONE &&
                      !options->also[0];
    ShsCaptionWriter *write = options->attempt         ? shs_caption_attempt
                              : is_summary || has_dice ? panels[options->panel].write_summary
                                                       : shs_caption_step;
    content->caption = write(history, options);
    shs_offers_fill(content->offers, history, options);
    bool can_go_on =
        !history->hadrons && !options->attempt && options->step == shs_history_branchings(history);
    ADD_CONTROLS(content, "panel", "details", can_go_on ? "hadronise" : NULL);
    if (!has_dice) {
        ADD_CONTROLS(content, "lengths");
        add_jet_controls(content, options);
    }
    ADD_CONTROLS(content, panels[options->panel].control);
    /* Soft Drop has coordinates of its own, and neither it nor jets leave room for the trials. */
    if (options->panel == SHS_PANEL_LUND && !options->has_soft_drop)
        ADD_CONTROLS(content, "coordinates", options->jets == SHS_JETS_NONE ? "trials" : NULL);
}

static void fill_hadrons(ShsScreenContent *content, const ShsHistory *history,
                         const ShsViewOptions *options)
{
    bool has_plane = options->hadron_panel == SHS_BESIDE_LUND,
         has_jets = options->step == shs_view_last_step(history);
    add_views(content,
              (ShsViewName[]){SHS_VIEW_EVENT, has_plane ? SHS_VIEW_LUND : SHS_VIEW_SPACETIME,
                              SHS_VIEW_TREE},
              history, options);
    content->caption = shs_caption_hadrons(history, options);
    ADD_CONTROLS(content, "hadron-panel", has_jets ? "ycut" : "lengths",
                 has_plane || has_jets ? "level" : NULL);
}

static void fill_explore(ShsScreenContent *content, const ShsHistory *history,
                         const ShsViewOptions *options)
{
    ShsViewOptions of_partons = shs_view_options_of_partons(*options, history);
    if (options->step > of_partons.step)
        fill_hadrons(content, history, options);
    else
        fill_shower(content, history, &of_partons);
}

static void fill_compare(ShsScreenContent *content, const ShsHistory *history,
                         const ShsViewOptions *options)
{
    bool is_fork = options->pairing == SHS_PAIRING_FORK;
    const ShsViewName layouts[][SHS_SLOT_COUNT] = {
        [SHS_LAYOUT_OVERLAID] = {SHS_VIEW_COMPARE_EVENT,
                                 is_fork ? SHS_VIEW_KICKS : SHS_VIEW_COMPARE_LUND, SHS_VIEW_TREE},
        [SHS_LAYOUT_EVENTS] = {SHS_VIEW_LEADER_EVENT, SHS_VIEW_FOLLOWER_EVENT, SHS_VIEW_TREE},
        [SHS_LAYOUT_PLANES] = {SHS_VIEW_LEADER_LUND, SHS_VIEW_FOLLOWER_LUND, SHS_VIEW_TREE},
    };
    ShsViewOptions plain = *options;
    plain.jets = SHS_JETS_NONE;
    plain.has_soft_drop = false;
    add_views(content, layouts[options->layout], history, &plain);
    ShsCaptionWriter *write = options->attempt && options->attempt->obstacle ? shs_caption_attempt
                              : is_fork                                      ? shs_caption_fork
                                                                             : shs_caption_twins;
    content->caption = write(history, options);
    ADD_CONTROLS(content, "with", "layout", "pairing", history->source ? NULL : "striking");
}

static void fill_lab(ShsScreenContent *content, const ShsHistory *history,
                     const ShsViewOptions *options)
{
    add_views(content, (ShsViewName[]){SHS_VIEW_LAB_PLANE, SHS_VIEW_LAB_CURVES, SHS_VIEW_LAB_KICKS},
              history, options);
    content->caption = shs_caption_lab(history, options);
    ADD_CONTROLS(content, "kt1", "eta1", "eta2", "ratio", "dphi");
}

static void fill_ensemble(ShsScreenContent *content, const ShsHistory *history,
                          const ShsViewOptions *options)
{
    add_views(content, (ShsViewName[]){SHS_VIEW_HISTOGRAM, SHS_VIEW_DENSITY, SHS_VIEW_OVERVIEW},
              history, options);
    content->caption = shs_caption_ensemble(history, options);
    bool is_running = options->ensemble && options->ensemble->state == SHS_ENSEMBLE_RUNNING;
    ADD_CONTROLS(content, is_running ? "stop" : "start", "events", "pin", "unpin", "observable",
                 "data", SHS_TABLE_CONTROL, "map");
    const ShsSettings *settings = &history->settings;
    if (settings->hadrons || options->taking.band || options->taking.is_charged)
        ADD_CONTROLS(content, "band", "charged");
    if (shs_lep_suits(settings) && !(options->ensemble && options->ensemble->tables->len > 0))
        ADD_CONTROLS(content, "lep");
}

static void fill_accuracy(ShsScreenContent *content, const ShsHistory *history,
                          const ShsViewOptions *options)
{
    add_views(content, (ShsViewName[]){SHS_VIEW_NLL_FIRST, SHS_VIEW_NLL_SECOND, SHS_VIEW_NLL_FITS},
              history, options);
    content->caption = shs_caption_accuracy(history, options);
    const ShsAccuracyJob *accuracy_job = options->accuracy_job;
    int test = shs_question_test(&options->question);
    ADD_CONTROLS(content, "ingredient", test != SHS_NLL_SPIN ? "check" : NULL,
                 !shs_nll_is_azimuth(test) ? "let-run" : NULL);
    ADD_CONTROLS(content,
                 !accuracy_job                            ? "start"
                 : accuracy_job->state == SHS_JOB_RUNNING ? "stop"
                                                          : "continue",
                 accuracy_job ? "numbers" : NULL);
    ADD_CONTROLS(content, test == SHS_NLL_DPSI && options->question.ingredient == SHS_MENDS_RECOIL
                              ? "typical"
                              : NULL);
}

static void fill_matching(ShsScreenContent *content, const ShsHistory *history,
                          const ShsViewOptions *options)
{
    ShsViewName right = options->side == SHS_SIDE_AFTER ? SHS_VIEW_MEC_AFTER : SHS_VIEW_WEIGHTS;
    add_views(content, (ShsViewName[]){SHS_VIEW_MEC_BEFORE, right, SHS_VIEW_DIGITS}, history,
              options);
    content->caption = shs_caption_matching(history, options);
    ADD_CONTROLS(content, "right-map", "azimuth", "scheme", "limit", "partner", "depth",
                 options->approach.partner == SHS_PARTNER_GLUON ? "spin-terms" : NULL);
}

const ShsScreen shs_screens[SHS_SCREEN_COUNT] = {
    {{"explore", "Explore"}, SHS_SUBJECT_EVENT, fill_explore, true},
    {{"compare", "Compare"}, SHS_SUBJECT_EVENT, fill_compare},
    {{"lab", "Recoil lab"},
     SHS_SUBJECT_TEST,
     fill_lab,
     .question = "Does a second gluon disturb the first?"},
    {{"ensemble", "Ensemble"}, SHS_SUBJECT_ENSEMBLE, fill_ensemble},
    {{"accuracy", "Accuracy"},
     SHS_SUBJECT_ACCURACY,
     fill_accuracy,
     .question = "Does the shower agree with analytic QCD?"},
    {{"matching", "Matching"},
     SHS_SUBJECT_MATCHING,
     fill_matching,
     .question = "How near is the shower to the exact result for two gluons?"},
};

const char *const shs_toolbar_settings[] = {"shower", "recoil", "sectors", "process",
                                            "energy", "event",  NULL};

const ShsSubjectInfo shs_subjects[] = {
    [SHS_SUBJECT_EVENT] = {"event", shs_toolbar_settings, true, .is_pared_in_lessons = true},
    [SHS_SUBJECT_TEST] = {"test", (const char *const[]){NULL}},
    [SHS_SUBJECT_ENSEMBLE] = {"ensemble",
                              (const char *const[]){"shower", "recoil", "sectors", "process",
                                                    "energy", NULL},
                              true, true, true},
    [SHS_SUBJECT_ACCURACY] = {"accuracy",
                              (const char *const[]){"shower", "recoil", "sectors", "process", NULL},
                              .generates = true},
    [SHS_SUBJECT_MATCHING] = {"matching",
                              (const char *const[]){"shower", "recoil", "sectors", NULL}},
};

const ShsScreen *shs_screen_find(const char *name, GError **error)
{
    int index = shs_choices_parse(&(ShsChoices)SHS_CHOICES(shs_screens), "screen", name, error);
    return index < 0 ? NULL : &shs_screens[index];
}

int shs_screen_last_step(const ShsScreen *screen, const ShsHistory *history)
{
    return screen->has_hadrons ? shs_view_last_step(history) : shs_history_branchings(history);
}

static ShsScreenContent *content_of(const ShsScreen *screen, const ShsHistory *history,
                                    const ShsViewOptions *options)
{
    ShsScreenContent *content = g_new0(ShsScreenContent, 1);
    ShsHistory shown = screen->subject == SHS_SUBJECT_EVENT
                           ? shs_history_as_of(history, (int)options->step)
                           : shs_history_ordinary(history);
    shown.hadrons = screen->has_hadrons ? history->hadrons : NULL;
    ShsViewOptions own =
        screen->has_hadrons ? *options : shs_view_options_of_partons(*options, history);
    screen->fill(content, &shown, &own);
    if (screen->subject == SHS_SUBJECT_EVENT && history->source &&
        history->source->singlets->len > 1)
        ADD_CONTROLS(content, "singlet");
    content->outlook =
        screen->subject == SHS_SUBJECT_EVENT ? shs_words_outlook(history, options) : NULL;
    return content;
}

ShsScreenContent *shs_screen_content_new(const ShsScreen *screen, const ShsHistory *history,
                                         const ShsViewOptions *options)
{
    g_autoptr(ShsAttempt) attempt =
        screen->subject == SHS_SUBJECT_EVENT ? shs_attempt_new(history, options) : NULL;
    if (!attempt)
        return content_of(screen, history, options);
    ShsViewOptions shown = shs_attempt_options(attempt, options);
    return content_of(screen, attempt->history, &shown);
}

void shs_screen_content_free(ShsScreenContent *content)
{
    if (!content)
        return;
    for (int slot = 0; slot < SHS_SLOT_COUNT; slot++)
        g_clear_pointer(&content->scenes[slot], shs_scene_unref);
    shs_caption_free(content->caption);
    g_free(content->outlook);
    g_free(content);
}
