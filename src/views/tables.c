#include "views/tables.h"

#include "hadrons/species.h"
#include "views/common/lund_plane.h"
#include "views/common/words.h"
#include "views/compare/sides.h"
#include "views/hadrons/moment.h"

static void add_momentum(ShsSpreadsheet *spreadsheet, ShsMomentum p, double mass)
{
    SHS_ADD_CELLS(spreadsheet, {"E_GeV", p.e}, {"px_GeV", p.p.x}, {"py_GeV", p.p.y},
                  {"pz_GeV", p.p.z}, {"mass_GeV", mass});
}

/* `series` tells the events of one picture apart, and is NULL if there is only one. */
static void add_partons(ShsSpreadsheet *spreadsheet, const char *series, const ShsStep *step)
{
    for (int id = 0; id < step->count; id++) {
        const ShsParticle *parton = &step->partons[id];
        SHS_ADD_ROW(spreadsheet, {"series", NAN, .markup = series},
                    {"particle", .markup = shs_words_name(step, id).text}, {"id", id},
                    {"pdg", parton->pdg});
        add_momentum(spreadsheet, parton->p, parton->mass);
    }
}

/* Those that exist at this step of the story. */
static void add_hadrons(ShsSpreadsheet *spreadsheet, const ShsHadrons *hadrons,
                        const ShsStory *story, int step)
{
    for (int id = 0; id < (int)hadrons->particles->len; id++) {
        const ShsHadron *hadron = shs_hadron_at(hadrons, id);
        if (!shs_story_has(story, step, id))
            continue;
        SHS_ADD_ROW(spreadsheet, {"particle", .markup = shs_species_name(hadron->pdg)}, {"id", id},
                    {"pdg", hadron->pdg});
        add_momentum(spreadsheet, hadron->p, hadron->mass);
        SHS_ADD_CELLS(spreadsheet, {"is_charged", shs_pdg_is_charged(hadron->pdg)});
    }
}

/* The step of the shower, also while the options are at a later one, of the hadrons. */
static int shower_step(const ShsHistory *history, const ShsViewOptions *options)
{
    return (int)MIN(options->step, shs_history_branchings(history));
}

/* The partons, until the strings have given their first hadron. */
static void tabulate_event(ShsScene *scene, const ShsHistory *history,
                           const ShsViewOptions *options)
{
    if (options->step > shs_history_branchings(history)) {
        g_auto(ShsHadronMoment) moment = shs_hadron_moment(history, options);
        add_hadrons(scene->spreadsheet, moment.hadrons, &moment.story, moment.number);
    }
    if (shs_spreadsheet_is_empty(scene->spreadsheet))
        add_partons(scene->spreadsheet, NULL,
                    shs_history_step(history, shower_step(history, options)));
}

static void tabulate_detector(ShsScene *scene, const ShsHistory *history,
                              const ShsViewOptions *options)
{
    ShsViewOptions last = *options;
    last.step = shs_view_last_step(history);
    if (history->hadrons)
        tabulate_event(scene, history, &last);
}

static void tabulate_breaks(ShsScene *scene, const ShsHistory *history,
                            const ShsViewOptions *options)
{
    const ShsHadrons *hadrons = history->hadrons;
    if (!hadrons)
        return;
    g_auto(ShsHadronMoment) moment = shs_hadron_moment(history, options);
    ShsVector axis = shs_moment_axis(&moment);
    for (int index = 0; index < (int)hadrons->strings->len; index++) {
        const ShsString *string = shs_string_at(hadrons, index);
        /* The first and the last of an open string are its ends. */
        for (int n = !string->is_loop; n < string->hadrons; n++) {
            const ShsBreak *cut = &shs_string_breaks(hadrons, string)[n];
            SHS_ADD_ROW(scene->spreadsheet, {"string", index + 1},
                        {"pair", .markup = shs_words_pair(cut->flavour).text},
                        {"ct_fm", cut->place.e},
                        {"along_axis_fm", shs_vector_dot(cut->place.p, axis)},
                        {"x_fm", cut->place.p.x}, {"y_fm", cut->place.p.y},
                        {"z_fm", cut->place.p.z}, {"ctau_fm", shs_break_proper_time(cut)});
        }
    }
}

static void tabulate_branchings(ShsScene *scene, const ShsHistory *history,
                                const ShsViewOptions *options G_GNUC_UNUSED)
{
    for (int number = 1; number <= shs_history_branchings(history); number++) {
        const ShsBranching *b = &shs_history_step(history, number)->branching;
        g_autofree char *reaction = shs_words_reaction(history, number);
        SHS_ADD_ROW(scene->spreadsheet, {"step", number}, {"branching", .markup = reaction},
                    {"emitter", b->emitter}, {"emitted", b->emitted}, {"spectator", b->spectator},
                    {"sqrt_t_GeV", sqrt(b->t)}, {"z", b->z}, {"phi_rad", b->phi},
                    {"alphas", b->alphas});
    }
}

/* The corners of each region's outline. */
static void tabulate_sectors(ShsScene *scene, const ShsHistory *history G_GNUC_UNUSED,
                             const ShsViewOptions *options G_GNUC_UNUSED)
{
    for (guint index = 0, region = 0; index < scene->marks->len; index++) {
        const ShsMark *area = shs_scene_mark(scene, index);
        if (!g_str_has_prefix(area->id, "region-") || area->shape != SHS_SHAPE_AREA)
            continue;
        region++;
        for (guint n = 0; n < area->points->len; n++)
            SHS_ADD_ROW(scene->spreadsheet, {"region", region},
                        {"verdict", NAN, .markup = area->tooltip},
                        {"rapidity", shs_mark_point(area, n).x},
                        {"sqrt_t_GeV", exp(shs_mark_point(area, n).y)});
    }
}

/* Compare. */

static bool shows_side(const ShsScene *scene, int side)
{
    return !g_str_has_prefix(scene->view, side == SHS_LEADER ? "follower" : "leader");
}

static void tabulate_both_events(ShsScene *scene, const ShsHistory *history,
                                 const ShsViewOptions *options)
{
    g_autoptr(ShsPair) pair = shs_options_pair(options, history);
    int number = shower_step(history, options);
    if (options->pairing == SHS_PAIRING_FORK)
        add_partons(scene->spreadsheet, "before", shs_history_step(history, MAX(number - 1, 0)));
    if (options->pairing == SHS_PAIRING_FORK && number == 0)
        return;
    const ShsStep *steps[SHS_SIDES] = {
        shs_history_step(history, number),
        shs_history_step(pair->follower, shs_pair_follower_step(pair, number))};
    for (int side = 0; side < SHS_SIDES; side++)
        if (shows_side(scene, side))
            add_partons(scene->spreadsheet, shs_side_style(history, options, side).name.text,
                        steps[side]);
}

static void add_fork_place(ShsSpreadsheet *spreadsheet, const char *series, const ShsFork *fork,
                           int side, int id)
{
    ShsLundPoint place = shs_fork_place(fork, side, id);
    SHS_ADD_ROW(spreadsheet, {"series", .markup = series}, {"id", id}, {"eta", place.eta},
                {"kt_GeV", place.kt});
}

static void tabulate_fork_plane(ShsScene *scene, const ShsHistory *history,
                                const ShsViewOptions *options)
{
    g_auto(ShsFork) fork = shs_fork(history, shower_step(history, options), options->with);
    g_autoptr(GArray) kicks = shs_fork_kicks(&fork);
    if (fork.step > 0)
        add_fork_place(scene->spreadsheet, "new parton", &fork, SHS_LEADER,
                       shs_history_step(history, fork.step)->count - 1);
    for (int side = SHS_BEFORE; side < SHS_SIDES; side++) {
        if (side != SHS_BEFORE && !(shows_side(scene, side) && shs_fork_is_made(&fork, side)))
            continue;
        ShsText name =
            side == SHS_BEFORE ? (ShsText){"before"} : shs_side_style(history, options, side).name;
        for (guint n = 0; n < kicks->len; n++)
            add_fork_place(scene->spreadsheet, name.text, &fork, side, shs_kick_at(kicks, n)->id);
    }
}

static void tabulate_both_planes(ShsScene *scene, const ShsHistory *history,
                                 const ShsViewOptions *options)
{
    if (options->pairing == SHS_PAIRING_FORK) {
        tabulate_fork_plane(scene, history, options);
        return;
    }
    g_autoptr(ShsPair) pair = shs_options_pair(options, history);
    int number = shower_step(history, options);
    for (int side = 0; side < SHS_SIDES; side++) {
        g_autoptr(GArray) points =
            side == SHS_LEADER
                ? shs_lund_of_step(history, number, SHS_LUND_DECLUSTERED)
                : shs_lund_of_step(pair->follower, shs_pair_follower_step(pair, number),
                                   SHS_LUND_DECLUSTERED);
        for (int n = 0; shows_side(scene, side) && n < (int)points->len; n++)
            shs_spreadsheet_add_emission(scene->spreadsheet,
                                         shs_side_style(history, options, side).name.text,
                                         shs_lund_at(points, n));
    }
}

ShsViewBuilder *shs_view_tabulator(ShsViewName view)
{
    static ShsViewBuilder *const tabulators[SHS_VIEW_COUNT] = {
        [SHS_VIEW_EVENT] = tabulate_event,
        [SHS_VIEW_TREE] = tabulate_branchings,
        [SHS_VIEW_SECTORS] = tabulate_sectors,
        [SHS_VIEW_COMPARE_EVENT] = tabulate_both_events,
        [SHS_VIEW_LEADER_EVENT] = tabulate_both_events,
        [SHS_VIEW_FOLLOWER_EVENT] = tabulate_both_events,
        [SHS_VIEW_COMPARE_LUND] = tabulate_both_planes,
        [SHS_VIEW_LEADER_LUND] = tabulate_both_planes,
        [SHS_VIEW_FOLLOWER_LUND] = tabulate_both_planes,
        [SHS_VIEW_SPACETIME] = tabulate_breaks,
        [SHS_VIEW_DETECTOR] = tabulate_detector,
    };
    return tabulators[view];
}
