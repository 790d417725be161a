#include "control/goal.h"
#include "control/private.h"
#include "io/events/event_open.h"

enum { PILE_BEAT = 160 }; /* milliseconds */

static ShsController *controller_of(const ShsControlState *state, const ShsFile *file,
                                    ShsMemo *memo, GError **error)
{
    g_autoptr(ShsController) controller = g_new0(ShsController, 1);
    controller->state = *state;
    controller->memo = memo;
    controller->file = file;
    return shs_control_settle(controller, error) ? g_steal_pointer(&controller) : NULL;
}

ShsController *shs_controller_new(const ShsSettings *settings, const ShsFile *file, ShsMemo *memo,
                                  GError **error)
{
    ShsControlState state = shs_control_state_default();
    state.place.settings = *settings;
    state.file = file ? SHS_FILE_SHOWN : SHS_FILE_NONE;
    ShsSettings defaults = shs_settings_default();
    if (!file && shs_settings_equal(settings, &defaults))
        state.place.options.step = 0;
    g_autoptr(ShsController) controller = controller_of(&state, file, memo, error);
    return controller &&
                   (!file || shs_event_check_given(settings, controller->loaded->is_saved, error))
               ? g_steal_pointer(&controller)
               : NULL;
}

ShsController *shs_controller_resume(const GPtrArray *pairs, const ShsFile *file, ShsMemo *memo,
                                     GError **error)
{
    ShsControlState state = shs_control_state_default();
    for (guint n = 0; n < pairs->len; n += 2)
        if (!shs_control_state_set(&state, pairs->pdata[n], pairs->pdata[n + 1], error))
            return NULL;
    return controller_of(&state, file, memo, error);
}

static void forget_last_input(ShsController *controller)
{
    g_clear_pointer(&controller->notice, g_free);
    g_clear_pointer(&controller->remedy.label, g_free);
    g_clear_pointer(&controller->remedy.change, g_free);
    g_clear_pointer(&controller->remedy.words, g_free);
    controller->remedy.field = NULL;
    controller->is_dragging = controller->has_new_file = false;
}

void shs_controller_free(ShsController *controller)
{
    if (!controller)
        return;
    forget_last_input(controller);
    shs_loaded_unref(controller->loaded);
    g_free(controller);
}

/* Takes the rules of a lesson's next card. The card's place replaces the reader's own event, unless
 * the card stays with that and the reader has met the goal before it. */
static bool turn_card(ShsController *controller, const char *address, GError **error)
{
    g_autoptr(GPtrArray) pairs = shs_query_split(address, error);
    ShsControlState card = shs_control_state_default();
    for (guint n = 0; pairs && n < pairs->len; n += 2)
        shs_control_state_set(&card, pairs->pdata[n], pairs->pdata[n + 1], NULL);
    ShsShown shown = shs_controller_shown(controller);
    g_auto(ShsProgress) progress =
        shs_goal_progress(controller->state.rules.goal, &controller->state.place, shown.history);
    if (!card.rules.stays || !progress.is_met)
        return pairs && shs_control_open(controller, address, error);
    controller->state.rules = card.rules;
    return true;
}

static bool dispatch(ShsController *controller, const ShsInput *input, GError **error)
{
    const char *text = input->text ? input->text : "";
    switch (input->kind) {
    case SHS_INPUT_LOOK:
        return true;
    case SHS_INPUT_OPEN:
        return shs_control_open(controller, text, error);
    case SHS_INPUT_TURN:
        return turn_card(controller, text, error);
    case SHS_INPUT_FILE:
        return shs_control_open_file(controller, error);
    case SHS_INPUT_CHANGE:
        return shs_control_change(controller, text, error);
    case SHS_INPUT_ACTION:
        return shs_control_act(controller, text, error);
    default:
        return shs_control_point(controller, input, error);
    }
}

bool shs_controller_take(ShsController *controller, const ShsInput *input, const ShsFile *file,
                         GError **error)
{
    forget_last_input(controller);
    g_autofree ShsControlState *before = g_memdup2(&controller->state, sizeof *before);
    ShsLoaded *held = g_rc_box_acquire(controller->loaded);
    controller->file = file;
    bool is_taken = dispatch(controller, input, error);
    if (is_taken) {
        shs_loaded_unref(held);
        return true;
    }
    controller->state = *before;
    controller->has_new_file = false;
    shs_loaded_unref(controller->loaded);
    controller->loaded = held;
    return false;
}

const ShsRemedy *shs_controller_remedy(const ShsController *controller)
{
    return &controller->remedy;
}

const char *shs_controller_notice(const ShsController *controller)
{
    return controller->notice;
}

const ShsPlace *shs_controller_place(const ShsController *controller)
{
    return &controller->state.place;
}

const ShsHistory *shs_controller_whole_event(const ShsController *controller)
{
    return controller->loaded->whole;
}

ShsFileUse shs_controller_file_use(const ShsController *controller)
{
    return controller->state.file;
}

const char *shs_controller_origin(const ShsController *controller)
{
    const ShsLoaded *loaded = controller->loaded;
    return loaded->is_saved ? "saved" : loaded->is_from_file ? "lhe" : "generated";
}

const char *shs_controller_goal(const ShsController *controller)
{
    return controller->state.rules.goal;
}

bool shs_controller_is_playing(const ShsController *controller)
{
    return controller->state.plays;
}

bool shs_controller_has_begun(const ShsController *controller)
{
    return controller->state.has_begun || controller->state.is_unfolded;
}

bool shs_controller_is_unfolded(const ShsController *controller)
{
    return controller->state.is_unfolded;
}

int shs_controller_wait(const ShsController *controller)
{
    ShsShown shown = shs_controller_shown(controller);
    return controller->state.plays  ? shs_shown_beat(&shown)
           : controller->state.pile ? PILE_BEAT
                                    : 0;
}

int shs_controller_tween(const ShsController *controller)
{
    ShsShown shown = shs_controller_shown(controller);
    int wait = shs_controller_wait(controller);
    if (controller->is_dragging || shown.options->futures > 0)
        return 0;
    return MIN(shs_shown_tween(&shown), wait ? wait : G_MAXINT);
}

/* In a lesson, an event or an ensemble keeps only the controls that the lesson's goals name. */
static void pare_controls(ShsScreenContent *content, const ShsRules *rules)
{
    g_auto(GStrv) wanted = g_strsplit(rules->only, " ", -1);
    const char **kept = content->controls;
    for (const char **name = content->controls; *name; name++)
        if (g_strv_contains((const char *const *)wanted, *name))
            *kept++ = *name;
    *kept = NULL;
}

/* The first screen has one thing to do, and its caption says what. */
static void welcome(ShsScreenContent *content, const ShsHistory *history,
                    const ShsViewOptions *options)
{
    content->offers[0] = (ShsChoice){0};
    if (!options->has_hands || options->hand.place != SHS_HAND_EMPTY ||
        options->select != SHS_NOTHING || options->news != SHS_NEWS_NONE)
        return;
    if (history->settings.process == SHS_PROCESS_Z)
        shs_caption_reword(content->caption, SHS_WELCOME);
    g_free(content->caption->note);
    content->caption->note = g_strdup("Drag the ring to radiate a gluon yourself, or press Play.");
}

ShsScreenContent *shs_controller_content(const ShsController *controller,
                                         const ShsEnsemble *ensemble,
                                         const ShsAccuracyJob *accuracy_job)
{
    const ShsControlState *state = &controller->state;
    ShsViewOptions options = state->place.options;
    options.has_hands = shs_control_has_hands(controller);
    options.is_in_lesson = state->rules.is_in_lesson;
    options.ensemble = ensemble;
    options.accuracy_job = accuracy_job;
    ShsScreenContent *content =
        shs_screen_content_new(state->place.screen, controller->loaded->history, &options);
    if (state->rules.is_in_lesson && shs_subjects[state->place.screen->subject].is_pared_in_lessons)
        pare_controls(content, &state->rules);
    if (!shs_controller_has_begun(controller) && !state->rules.is_in_lesson)
        welcome(content, controller->loaded->history, &options);
    return content;
}
