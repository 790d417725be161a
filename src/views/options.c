#include "views/options.h"

#include "hadrons/story.h"
#include "history/singlets.h"
#include "history/twin.h"

#include <float.h>

#define SMALLEST_CUTOFF 1e-12 /* of the energy */
#define LOWEST_DRAGGED_RATIO 0.1

ShsViewOptions shs_view_options_default(void)
{
    return (ShsViewOptions){
        .step = SHS_LAST_STEP,
        .select = SHS_NOTHING,
        .hand.emitter = SHS_NOTHING,
        .trials = true,
        .azimuth = SHS_PI / 2,
        .y_cut = 0.01,
        .soft_drop = {.z_cut = 0.1},
        .pairing = SHS_PAIRING_TWINS,
        .events = 200000,
        .question.test = SHS_USUAL_TEST,
        .singlet = 1,
        .map = SHS_MAP_USUAL,
        .with = SHS_USUAL_FOLLOWER,
        .test = SHS_RECOIL_TEST_DEFAULT,
        .first_kt = 0.1,
        .first_eta = 1,
        .approach = SHS_APPROACH_DEFAULT,
        .depth = 2,
        .camera = SHS_CAMERA_HOME,
        .right_camera = SHS_CAMERA_HOME,
    };
}

/* A dragged value has two decimals, which keeps the page's URL short. */
static double rounded(double value)
{
    return round(100 * value) / 100 + 0.0; /* the sum has no negative zero */
}

/* Gives an option two significant digits, within its range. */
static void put_roughly(ShsViewOptions *options, const char *name, double value)
{
    const ShsParameter *row = shs_parameters_find(&shs_view_table, name);
    ShsText digits;
    g_ascii_formatd(digits.text, sizeof digits.text, "%.2g", value);
    value = g_ascii_strtod(digits.text, NULL);
    shs_parameter_put(row, options, CLAMP(value, row->minimum, row->maximum));
}

/* In Explore's planes, y is the logarithm of a momentum in GeV. */
static void apply_grab_in_event(ShsViewOptions *options, double energy)
{
    double scale = exp(options->grab_y), angle = 2 * atan(exp(-fabs(options->grab_x)));
    if (options->grab == SHS_GRAB_Y_CUT)
        put_roughly(options, "ycut", pow(scale / energy, 2));
    if (options->grab == SHS_GRAB_Z_CUT) {
        double unit = shs_soft_drop_threshold((ShsSoftDrop){1, options->soft_drop.beta}, angle);
        put_roughly(options, "zcut", scale / fmax(unit * sin(angle) * energy / 2, DBL_MIN));
    }
    if (options->grab == SHS_GRAB_PROBE) {
        put_roughly(options, "probe-scale", scale);
        options->probe_eta = rounded(CLAMP(options->grab_x, -SHS_WIDEST_PROBE, SHS_WIDEST_PROBE));
    }
}

static void apply_grab(ShsViewOptions *options)
{
    ShsRecoilTest *test = &options->test;
    ShsHandle handle = options->grab;
    if (handle == SHS_GRAB_GLUON_1)
        test->eta1 = rounded(options->grab_x);
    if (handle == SHS_GRAB_GLUON_2 || handle == SHS_GRAB_RAPIDITY)
        test->eta2 = rounded(options->grab_x);
    if (handle == SHS_GRAB_GLUON_2)
        test->ratio = rounded(CLAMP(exp(options->grab_y), LOWEST_DRAGGED_RATIO, 1));
    if (handle == SHS_GRAB_AZIMUTH)
        test->dphi = rounded(atan2(options->grab_y, options->grab_x));
    if (handle == SHS_GRAB_FIRST_GLUON) {
        options->first_kt = round(1000 * CLAMP(exp(options->grab_y), SHS_SOFTEST_FIRST_GLUON,
                                               SHS_HARDEST_FIRST_GLUON)) /
                            1000;
        options->first_eta = rounded(options->grab_x);
    }
    if (handle == SHS_GRAB_DEPTH)
        options->depth = rounded(SHS_APPROACH_DECADES * CLAMP(options->grab_x, 0, 1));
    options->grab = SHS_GRAB_NONE;
}

static void clamp_gluons(ShsViewOptions *options)
{
    double reach = floor(100 * acosh(SHS_HARDEST_FIRST_GLUON / options->first_kt)) / 100;
    options->first_eta = CLAMP(options->first_eta, -reach, reach);
    shs_recoil_clamp(&options->test);
}

int shs_view_last_step(const ShsHistory *history)
{
    return shs_history_branchings(history) + shs_story_length(history->hadrons);
}

static int partons_of(const ShsHistory *history)
{
    return shs_history_step(history, shs_history_branchings(history))->count;
}

static bool can_select(const ShsHistory *history, int64_t id)
{
    return id < partons_of(history) ||
           (history->hadrons && id >= SHS_FIRST_HADRON_ID &&
            id - SHS_FIRST_HADRON_ID < history->hadrons->particles->len);
}

ShsViewOptions shs_view_options_of_partons(ShsViewOptions options, const ShsHistory *history)
{
    options.step = MIN(options.step, shs_history_branchings(history));
    options.select = options.select < SHS_FIRST_HADRON_ID ? options.select : SHS_NOTHING;
    return options;
}

static bool can_select_all(const ShsHistory *history, const char *ids)
{
    g_auto(GStrv) words = g_strsplit(ids, " ", -1);
    gint64 id;
    for (char **word = words; *word; word++)
        if (!g_ascii_string_to_signed(*word, 10, 0, G_MAXINT, &id, NULL) ||
            !can_select(history, id))
            return false;
    return true;
}

/* Whether the event has the partons and the branching that the hand names. */
static bool can_hold(const ShsHand *hand, const ShsHistory *history, int64_t step)
{
    if (history->source || step > shs_history_branchings(history) || hand->replaces > step)
        return false;
    if (hand->emitter == SHS_NOTHING)
        return hand->place == SHS_HAND_IN_PLANE || hand->replaces > 0;
    return hand->emitter < shs_history_step(history, shs_hand_kept(hand, step))->count;
}

static int64_t step_of(const ShsViewOptions *options, const ShsHistory *history)
{
    return options->step == SHS_LAST_STEP ? shs_view_last_step(history) : options->step;
}

/* The hand, the news and the dice are for the partons of a generated event. */
static void clamp_hand(ShsViewOptions *options, const ShsHistory *history)
{
    int64_t step = step_of(options, history);
    if (options->hand.place == SHS_HAND_EMPTY || !can_hold(&options->hand, history, step))
        options->hand = shs_view_options_default().hand;
    if (!history->edits || history->source)
        options->news = SHS_NEWS_NONE;
    if (history->source || step > shs_history_branchings(history))
        options->rolls = options->futures = 0;
}

void shs_view_options_clamp(ShsViewOptions *options, const ShsHistory *history)
{
    if (options->step == SHS_OPENING_STEP)
        options->step = shs_view_opening_step(history);
    options->step = MIN(options->step, shs_view_last_step(history));
    if (!can_select(history, options->select))
        options->select = SHS_NOTHING;
    if (options->select == SHS_NOTHING || !can_select_all(history, options->also))
        options->also[0] = '\0';
    clamp_hand(options, history);
    if (history->source && options->pairing == SHS_PAIRING_INDEPENDENT)
        options->pairing = SHS_PAIRING_TWINS;
    if (!shs_settings_check_massive_recoil(&history->settings,
                                           shs_options_follower(options, history), NULL, NULL))
        options->with = SHS_USUAL_FOLLOWER;
    apply_grab_in_event(options, history->settings.energy);
    apply_grab(options);
    clamp_gluons(options);
}

bool shs_view_options_resolve(ShsViewOptions *options, const ShsHistory *history, GError **error)
{
    int last = shs_view_last_step(history);
    if (shs_history_as_of(history, 0).settings.cutoff < SMALLEST_CUTOFF * history->settings.energy)
        return shs_fail(error, SHS_ERROR_USAGE, "cutoff",
                        "pictures cannot resolve such small angles; give %.2g GeV or more",
                        1.1 * SMALLEST_CUTOFF * history->settings.energy);
    if (options->step > last)
        return shs_fail(error, SHS_ERROR_USAGE, "step", "this event has steps 0 to %d", last);
    if (!can_select(history, options->select))
        return shs_fail(error, SHS_ERROR_USAGE, "select", "this event has partons 0 to %d%s",
                        partons_of(history) - 1,
                        history->hadrons ? "; for a hadron add 1000 to its index" : "");
    if (!can_select_all(history, options->also))
        return shs_fail(error, SHS_ERROR_USAGE, "also",
                        "give ids as for select, with spaces between them");
    if (options->hand.place != SHS_HAND_EMPTY &&
        !can_hold(&options->hand, history, step_of(options, history)))
        return shs_fail(error, SHS_ERROR_USAGE, "hand",
                        "it needs a step of a generated event's shower, a branching that has "
                        "happened to replace, and in the display an emitter that is there");
    clamp_hand(options, history);
    if (!shs_recoil_check(&options->test, error))
        return false;
    clamp_gluons(options);
    if (options->step == SHS_LAST_STEP)
        options->step = last;
    options->with = shs_options_follower(options, history);
    if (!shs_settings_check_massive_recoil(&history->settings, options->with, "with", error))
        return false;
    if (options->question.ingredient != SHS_MENDS_SPIN)
        options->question.test = shs_question_test(&options->question);
    else
        options->question.test = SHS_NLL_DPSI;
    options->map = MAX(options->map, SHS_MAP_DENSITY);
    if (options->pairing != SHS_PAIRING_INDEPENDENT)
        return true;
    g_autoptr(ShsPair) pair = shs_pair_new(history, options->with, options->pairing, error);
    return pair != NULL;
}

void shs_view_options_heed_spin(ShsViewOptions *options, const ShsSettings *settings)
{
    if (!settings->spin &&
        shs_settings_is_given(settings, shs_parameters_find(&shs_settings_table, "spin")))
        options->approach.spin = false;
}

ShsViewOptions shs_view_options_carried(ShsViewOptions options, const ShsHistory *history)
{
    options.select = SHS_NOTHING;
    options.also[0] = '\0';
    options.hand.place = SHS_HAND_EMPTY;
    options.news = SHS_NEWS_NONE;
    options.rolls = 0;
    options.singlet = 1;
    options.probe_eta = options.probe_scale = 0;
    if (options.step > 0 && options.step == shs_view_last_step(history))
        options.step = SHS_LAST_STEP;
    if (options.with == shs_twin_default_recoil(shs_history_last_settings(history)))
        options.with = SHS_USUAL_FOLLOWER;
    return options;
}

char *shs_view_options_to_query(const ShsViewOptions *options, const ShsHistory *history)
{
    GString *query = g_string_new(NULL);
    ShsViewOptions defaults = shs_view_options_default();
    defaults.map = SHS_MAP_DENSITY;
    defaults.question.test =
        options->question.ingredient == SHS_MENDS_COLOUR ? SHS_NLL_THRUST : SHS_NLL_DPSI;
    defaults.with = shs_twin_default_recoil(shs_history_last_settings(history));
    ShsViewOptions own = *options;
    own.with = shs_options_follower(options, history);
    for (const ShsParameter *row = shs_view_table.rows;
         row < shs_view_table.rows + shs_view_table.count; row++)
        if (g_str_equal(row->name, "step") || !shs_parameter_equal(row, &own, &defaults))
            shs_parameter_add_to_query(row, &own, query);
    return g_string_free(query, FALSE);
}

int shs_view_opening_step(const ShsHistory *history)
{
    return (shs_history_branchings(history) + 2) / 3;
}

bool shs_view_options_offer(const ShsHistory *history, const ShsParameter *parameter, int choice)
{
    if (g_str_equal(parameter->name, "map"))
        return choice >= SHS_MAP_DEAD_CONE ? history->settings.masses
                                           : history->hadrons || choice < SHS_MAP_YIELDS;
    if (g_str_equal(parameter->name, "with"))
        return shs_settings_check_massive_recoil(&history->settings, choice, NULL, NULL);
    return !(history->source && parameter->choices.rows == shs_pairings &&
             choice == SHS_PAIRING_INDEPENDENT);
}

int shs_options_follower(const ShsViewOptions *options, const ShsHistory *history)
{
    return options->with == SHS_USUAL_FOLLOWER
               ? shs_twin_default_recoil(shs_history_last_settings(history))
               : options->with;
}

ShsPair *shs_options_pair(const ShsViewOptions *options, const ShsHistory *history)
{
    return shs_pair_new(history, options->with, options->pairing, NULL);
}

ShsHistory *shs_options_singlet(const ShsViewOptions *options, const ShsHistory *whole,
                                GError **error)
{
    return shs_singlets_extract(whole, (int)options->singlet - 1, error);
}
