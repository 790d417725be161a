#include "scene/annotations.h"
#include "views/builders.h"
#include "views/common/selection.h"
#include "views/common/shower_style.h"
#include "views/hand/attempt.h"
#include "views/tables.h"

static void build_hadron_event(ShsScene *scene, const ShsHistory *history,
                               const ShsViewOptions *options)
{
    (options->step == shs_view_last_step(history) ? shs_view_detector
                                                  : shs_view_strings)(scene, history, options);
}

const ShsView shs_views[SHS_VIEW_COUNT] = {
    {{"event", "Event display"}, 720, 600, shs_view_event, .build_hadrons = build_hadron_event},
    {{"lund", "Lund plane"}, 800, 520, shs_view_lund, .build_hadrons = shs_view_hadron_lund},
    {{"tree", "Branching tree"}, 960, 420, shs_view_tree, .build_hadrons = shs_view_tree},
    {{"leaves", "Lund leaves"}, 720, 600, shs_view_leaves},
    {{"sectors", "Sector map"}, 800, 520, shs_view_sectors},
    {{"histories", "Histories"}, 800, 560, shs_view_histories},
    {{"sudakov", "Sudakov factor"}, 800, 520, shs_view_sudakov},
    {{"coherence", "Coherence"}, 800, 520, shs_view_coherence},
    {{"kicks", "Kicks"}, 720, 520, shs_view_kicks},
    {{"compare-event", "Both events"}, 720, 600, shs_view_compare_event},
    {{"leader-event", "Leader"}, 720, 600, shs_view_leader_event},
    {{"follower-event", "Follower"}, 720, 600, shs_view_follower_event},
    {{"compare-lund", "Both Lund planes"}, 800, 520, shs_view_compare_lund},
    {{"leader-lund", "Leader"}, 800, 520, shs_view_leader_lund},
    {{"follower-lund", "Follower"}, 800, 520, shs_view_follower_lund},
    {{"lab-plane", "Lund plane near gluon 1"}, 800, 480, shs_view_lab_plane, SHS_SUBJECT_TEST},
    {{"lab-curves", "Recoil of gluon 1"}, 800, 480, shs_view_lab_curves, SHS_SUBJECT_TEST},
    {{"lab-kicks", "Transverse plane"}, 960, 280, shs_view_lab_kicks, SHS_SUBJECT_TEST},
    {{"histogram", "Distribution"}, 720, 600, shs_view_histogram, SHS_SUBJECT_ENSEMBLE},
    {{"density", "Lund density"}, 680, 600, shs_view_density, SHS_SUBJECT_ENSEMBLE},
    {{"overview", "All observables"}, 960, 360, shs_view_overview, SHS_SUBJECT_ENSEMBLE},
    {{"jet-rates", "Jet rates"}, 720, 600, shs_view_jet_rates, SHS_SUBJECT_ENSEMBLE},
    {{"nll-first", "First shower"}, 680, 520, shs_view_nll_first, SHS_SUBJECT_ACCURACY},
    {{"nll-second", "Second shower"}, 680, 520, shs_view_nll_second, SHS_SUBJECT_ACCURACY},
    {{"nll-fits", "Finding the limit"}, 960, 300, shs_view_nll_fits, SHS_SUBJECT_ACCURACY},
    {{"nll-figure", "Both showers"}, 1000, 580, shs_view_nll_figure, SHS_SUBJECT_ACCURACY},
    {{"mec-before", "Plain shower"}, 720, 520, shs_view_mec_before, SHS_SUBJECT_MATCHING},
    {{"mec-after", "Corrected shower"}, 720, 520, shs_view_mec_after, SHS_SUBJECT_MATCHING},
    {{"weights", "NLO weights"}, 720, 520, shs_view_weights, SHS_SUBJECT_MATCHING},
    {{"digits", "Agreeing digits"}, 960, 300, shs_view_digits, SHS_SUBJECT_MATCHING},
    {{"subtraction", "Convergence"}, 860, 620, shs_view_subtraction, SHS_SUBJECT_MATCHING},
    {{"nlo", "NLO weight"}, 640, 460, shs_view_nlo, SHS_SUBJECT_MATCHING},
    {{"spacetime", "Space and time"},
     720,
     600,
     shs_view_spacetime,
     .build_hadrons = shs_view_spacetime},
    {{"detector", "In a detector"},
     720,
     700,
     shs_view_detector,
     .build_hadrons = shs_view_detector},
    {{"yields", "Yields"}, 720, 600, shs_view_yields, SHS_SUBJECT_ENSEMBLE},
    {{"string-effect", "String effect"}, 720, 600, shs_view_string_effect, SHS_SUBJECT_ENSEMBLE},
};

const ShsView *shs_view_find(const char *name, GError **error)
{
    int index = shs_choices_parse(&(ShsChoices)SHS_CHOICES(shs_views), "view", name, error);
    return index < 0 ? NULL : &shs_views[index];
}

static void draw(ShsScene *scene, const ShsView *view, const ShsHistory *history,
                 const ShsViewOptions *options)
{
    shs_scene_add_title(scene, view->choice.label);
    if (history->hadrons && options->step > shs_history_branchings(history) &&
        view->build_hadrons) {
        view->build_hadrons(scene, history, options);
    } else {
        ShsViewOptions own =
            history->hadrons ? shs_view_options_of_partons(*options, history) : *options;
        view->build(scene, history, &own);
    }
    shs_scene_mark_selection(scene, options);
}

/* The spreadsheet may be NULL. */
static ShsScene *build(const ShsView *view, const ShsHistory *whole, const ShsViewOptions *options,
                       ShsSpreadsheet *spreadsheet)
{
    const ShsHistory shown = view->subject == SHS_SUBJECT_EVENT
                                 ? shs_history_as_of(whole, (int)options->step)
                                 : shs_history_ordinary(whole),
                     *history = &shown;
    ShsViewBuilder *tabulate =
        spreadsheet ? shs_view_tabulator((ShsViewName)(view - shs_views)) : NULL;
    ShsScene *scene = shs_scene_new(view->choice.name, shs_family_ink(history->settings.shower));
    scene->spreadsheet = tabulate ? NULL : spreadsheet;
    draw(scene, view, history, options);
    scene->spreadsheet = spreadsheet;
    if (tabulate)
        tabulate(scene, history, options);
    return scene;
}

static ShsScene *build_with_hand(const ShsView *view, const ShsHistory *whole,
                                 const ShsViewOptions *options, ShsSpreadsheet *spreadsheet)
{
    if (view->subject != SHS_SUBJECT_EVENT || options->hand.place == SHS_HAND_EMPTY ||
        options->attempt)
        return build(view, whole, options, spreadsheet);
    g_autoptr(ShsAttempt) attempt = shs_attempt_new(whole, options);
    ShsViewOptions shown = shs_attempt_options(attempt, options);
    return build(view, attempt->history, &shown, spreadsheet);
}

ShsScene *shs_view_build(const ShsView *view, const ShsHistory *whole,
                         const ShsViewOptions *options)
{
    return build_with_hand(view, whole, options, NULL);
}

GBytes *shs_view_to_csv(const ShsView *view, const ShsHistory *whole, const ShsViewOptions *options,
                        GError **error)
{
    g_autoptr(ShsSpreadsheet) spreadsheet = shs_spreadsheet_new();
    shs_scene_unref(build_with_hand(view, whole, options, spreadsheet));
    if (!shs_spreadsheet_is_empty(spreadsheet))
        return shs_spreadsheet_to_csv(spreadsheet);
    shs_fail(error, SHS_ERROR_USAGE, NULL,
             "the picture '%s' shows no numbers at this step and with these settings",
             view->choice.name);
    return NULL;
}
