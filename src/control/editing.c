/* The gestures that edit the event: switches, dropped and split gluons, undo and redo. */
#include "analysis/sector_review.h"
#include "control/private.h"
#include "hand/gestures.h"
#include "history/twin.h"
#include "scene/markup.h"

#define SPLIT_DESCENT 0.7 /* the factor between the scales at which a split is tried */
enum { LIGHTEST_QUARK = 1, VETO_SEARCH_EVENTS = 200, VETO_SEARCH_STEPS = 12 };

static int partonic_step(const ShsController *controller)
{
    return (int)MIN(controller->state.place.options.step,
                    shs_history_branchings(controller->loaded->history));
}

/* Shows the event with other edits. The selection stays, as far as its partons do. */
static bool show_edited(ShsController *controller, const ShsSettings *edited, int step,
                        GError **error)
{
    ShsViewOptions *options = &controller->state.place.options;
    int64_t selected = options->select;
    if (!shs_control_load(controller, edited, error))
        return false;
    options->step = step;
    options->select = selected < step + 2 ? selected : SHS_NOTHING;
    return shs_control_settle(controller, error);
}

bool shs_control_make_gesture(ShsController *controller, const ShsSettings *edited, int step,
                              GError **error)
{
    controller->state.redo[0] = '\0';
    return show_edited(controller, edited, step, error);
}

/* Puts words before those that can be redone, as far as there is room. */
static void keep_for_redo(ShsController *controller, const char *words)
{
    char *redo = controller->state.redo;
    g_autofree char *all = g_strconcat(words, *redo ? " " : "", redo, NULL);
    g_strlcpy(redo, strlen(all) < sizeof(ShsWords) ? all : words, sizeof(ShsWords));
}

bool shs_control_undo(ShsController *controller, GError **error)
{
    const char *last = shs_gestures_last(controller->state.place.settings.edit);
    ShsSettings undone = shs_gestures_undone(controller->loaded->history);
    keep_for_redo(controller, last);
    return show_edited(controller, &undone, shs_gesture_step_before(last), error);
}

bool shs_control_redo(ShsController *controller, GError **error)
{
    ShsControlState *state = &controller->state;
    const char *rest = shs_gestures_after_first(state->redo);
    g_autofree char *all = g_strdup_printf("%s %.*s", state->place.settings.edit,
                                           (int)(rest - state->redo), state->redo);
    int step = shs_gesture_step_after(state->redo);
    memmove(state->redo, rest, strlen(rest) + 1);
    ShsSettings edited = state->place.settings;
    return shs_settings_set(&edited, "edit", all, error) &&
           show_edited(controller, &edited, step, error);
}

bool shs_control_restore_original(ShsController *controller, GError **error)
{
    ShsSettings original = controller->state.place.settings;
    int step = shs_gesture_step_before(original.edit);
    keep_for_redo(controller, original.edit);
    shs_settings_drop_edits(&original);
    return show_edited(controller, &original, step, error);
}

static bool apply(ShsController *controller, const ShsGesture *gesture, int step, GError **error)
{
    ShsSettings edited;
    return shs_gesture_apply(gesture, controller->loaded->history, &edited, error) &&
           shs_control_make_gesture(controller, &edited, step, error);
}

/* Whether the shower would accept a gesture. */
static bool can_apply(const ShsHistory *history, const ShsGesture *gesture)
{
    ShsSettings edited;
    if (!shs_gesture_apply(gesture, history, &edited, NULL))
        return false;
    edited.hadrons = SHS_HADRONS_OFF;
    g_autoptr(ShsHistory) made = shs_history_record(&edited, NULL);
    return made != NULL;
}

bool shs_control_place(ShsController *controller, const ShsPlacement *placement, GError **error)
{
    int step = partonic_step(controller);
    g_autofree char *words = shs_placement_words(placement);
    ShsSettings settings = shs_controller_settings(controller);
    return apply(controller, &(ShsGesture){step, step, &settings, words}, step + 1, error);
}

bool shs_control_drop(ShsController *controller, GError **error)
{
    ShsViewOptions *options = &controller->state.place.options;
    g_autoptr(ShsAttempt) attempt = shs_attempt_new(controller->loaded->history, options);
    options->hand.place = SHS_HAND_EMPTY;
    if (attempt && !attempt->obstacle)
        return shs_control_make_gesture(controller, &attempt->edited, attempt->kept + 1, error);
    if (attempt) {
        g_autofree char *reason = shs_markup_to_text(attempt->obstacle);
        g_autoptr(GString) plain = g_string_new(reason);
        g_string_replace(plain, "_", "", 0);
        shs_control_notify(controller, "No branching was made. %s", plain->str);
    }
    return shs_control_settle(controller, error);
}

/* The selected gluon splits evenly, at the highest scale that keeps the ordering. If no such scale
 * is left, it splits just above the cutoff. */
bool shs_control_split(ShsController *controller, GError **error)
{
    const ShsHistory *history = controller->loaded->history;
    int step = partonic_step(controller), gluon = (int)controller->state.place.options.select;
    ShsSettings settings = shs_controller_settings(controller);
    g_autoptr(ShsOutset) outset = shs_outset_new(history, step, &settings);
    int at = shs_state_find(outset->state, gluon);
    double scale = fmin(shs_history_scale(history, step),
                        shs_history_step(history, step)->partons[gluon].p.e / 2);
    do {
        scale = fmax(SPLIT_DESCENT * scale, 1.01 * settings.cutoff);
        for (int side = 1; side >= -1; side -= 2) {
            ShsPlacement pair = {gluon,  shs_outset_partner(outset, (ShsEnd){at, side}),
                                 scale,  0.5,
                                 SHS_PI, side * LIGHTEST_QUARK};
            g_autofree char *words = shs_placement_words(&pair);
            if (can_apply(history, &(ShsGesture){step, step, &settings, words}))
                return shs_control_place(controller, &pair, error);
        }
    } while (scale > 1.01 * settings.cutoff);
    return shs_fail(error, SHS_ERROR_USAGE, NULL, "%s",
                    settings.flavours == 0
                        ? "No gluon can split while the setting Flavours is 0."
                        : "This gluon is too soft to split into quarks above the cutoff.");
}

/* Whether the last gesture was a switch at this step, away from the settings that are now wanted.
 */
static bool switches_back(const ShsController *controller, const ShsSettings *wanted, int step)
{
    const ShsHistory *history = controller->loaded->history;
    const char *last = shs_gestures_last(controller->state.place.settings.edit);
    if (!history->edits || shs_gesture_step_before(last) != step ||
        shs_gesture_step_after(last) != step)
        return false;
    ShsSettings former = shs_gestures_former_future(history);
    return shs_settings_equal(&former, wanted);
}

/* Makes the step's branching again with another recoil; or, if that recoil has no such branching,
 * lets it take over from the next. */
static bool switch_recoil(ShsController *controller, const ShsSettings *wanted, int step,
                          GError **error)
{
    const ShsHistory *history = controller->loaded->history;
    ShsPlacement placement;
    g_autofree char *words = shs_aim_with_other_recoil(history, step, wanted, &placement)
                                 ? shs_placement_words(&placement)
                                 : NULL;
    ShsGesture again = {step, step - 1, wanted, words};
    if (words && can_apply(history, &again)) {
        bool is_made = apply(controller, &again, step, error);
        controller->state.place.options.news = SHS_NEWS_RECOIL;
        return is_made;
    }
    shs_control_notify(controller,
                       "%s takes over from the next branching. It cannot make this one again: %s.",
                       shs_settings_label(wanted, "shower"),
                       words ? "by its own measure of scale, the branching lies outside its range"
                             : shs_twin_obstacle(wanted->recoil));
    return apply(controller, &(ShsGesture){step, step, wanted}, step, error);
}

static bool switch_at(ShsController *controller, const ShsSettings *wanted, int step,
                      GError **error)
{
    const ShsHistory *history = controller->loaded->history;
    ShsSettings present = shs_controller_settings(controller);
    bool changes_recoil = wanted->recoil != present.recoil,
         changes_sectors = wanted->sectors != present.sectors;
    if (switches_back(controller, wanted, step))
        return shs_control_undo(controller, error);
    /* The Born has no past to keep, so its link can name the plain settings. */
    if (step == 0 && !history->edits && (changes_recoil || changes_sectors))
        return shs_control_make_gesture(controller, wanted, 0, error);
    if (changes_recoil && step > 0 &&
        shs_history_settings_for(history, step)->recoil != wanted->recoil)
        return switch_recoil(controller, wanted, step, error);
    if (!apply(controller, &(ShsGesture){step, step, wanted}, step, error))
        return false;
    controller->state.place.options.news = changes_recoil     ? SHS_NEWS_NONE
                                           : !changes_sectors ? SHS_NEWS_FUTURE
                                           : !wanted->sectors ? SHS_NEWS_FUTURE
                                           : step > 0         ? SHS_NEWS_SECTORS
                                                              : SHS_NEWS_NONE;
    return true;
}

bool shs_control_switch(ShsController *controller, const ShsSettings *wanted, GError **error)
{
    ShsViewOptions *options = &controller->state.place.options;
    int step = partonic_step(controller);
    bool shows_hadrons = options->step > step;
    if (!switch_at(controller, wanted, step, error))
        return false;
    if (shows_hadrons)
        options->step = SHS_LAST_STEP;
    return shs_control_settle(controller, error);
}

static int first_veto_in(const ShsHistory *history, int most)
{
    g_auto(ShsSectorReview) review =
        shs_sector_review(history, MIN(shs_history_branchings(history), most));
    return review.first_vetoed;
}

/* Goes to the first branching that sectors would veto: later in this event as it was before they
 * were turned on, or else in one of the next events. */
bool shs_control_find_veto(ShsController *controller, GError **error)
{
    ShsSettings wanted = shs_controller_settings(controller), plain = wanted,
                searched = shs_gestures_undone(controller->loaded->history);
    plain.sectors = false;
    int most = partonic_step(controller) + VETO_SEARCH_STEPS;
    for (int n = 0; n < VETO_SEARCH_EVENTS && plain.event < SHS_MAX_WHOLE; n++) {
        g_autoptr(ShsHistory) history = shs_history_record(&searched, error);
        if (!history)
            return false;
        int step = first_veto_in(history, most);
        if (step > 0)
            return shs_control_make_gesture(controller, &searched, step, error) &&
                   shs_control_switch(controller, &wanted, error);
        plain.event++;
        shs_settings_simplify(&plain);
        searched = plain;
        most = VETO_SEARCH_STEPS;
    }
    return shs_fail(
        error, SHS_ERROR_LIMIT, NULL,
        "Sectors veto nothing in the next %d events. Lower the cutoff for more branchings.",
        VETO_SEARCH_EVENTS);
}
