/* The actions that need more than a change of settings and options: see views/actions.c for those.
 */
#include "control/private.h"
#include "views/common/selection.h"
#include "views/hand/offers.h"
#include "views/hand/rolls.h"

#define PLANE_STRIDE 0.2    /* of a key, in η or ln √t */
#define DISPLAY_STRIDE 0.05 /* in radii */

typedef struct Command Command;
struct Command {
    const char *name;
    bool (*applies)(const ShsController *controller);
    bool (*run)(ShsController *controller, GError **error);
    ShsVector stride; /* in place of `run`, for the keys that move the hand */
};

static const ShsViewOptions *options_of(const ShsController *controller)
{
    return &controller->state.place.options;
}

static bool always(const ShsController *controller G_GNUC_UNUSED)
{
    return true;
}

/* Playing, and the pile of futures. */

static int last_step(const ShsController *controller)
{
    return shs_screen_last_step(controller->state.place.screen, controller->loaded->history);
}

static bool can_play(const ShsController *controller)
{
    return controller->state.place.screen->subject == SHS_SUBJECT_EVENT &&
           last_step(controller) > 0;
}

static bool play_step(ShsController *controller, GError **error)
{
    int last = last_step(controller),
        next = (int)MIN(options_of(controller)->step + 1, last + 1) % (last + 1);
    g_autofree char *change = g_strdup_printf("step=%d", next);
    bool is_shown = shs_control_change(controller, change, error);
    controller->state.plays = next < last;
    return is_shown;
}

static bool toggle_play(ShsController *controller, GError **error)
{
    controller->state.plays = !controller->state.plays;
    return !controller->state.plays || play_step(controller, error);
}

static bool awaits_tick(const ShsController *controller)
{
    return controller->state.plays || controller->state.pile > 0;
}

/* The first ten futures come one by one, and then the pile grows by half at each tick. */
static bool grow_pile(ShsController *controller, GError **error)
{
    ShsControlState *state = &controller->state;
    int64_t *futures = &state->place.options.futures;
    *futures = MIN(*futures < SHS_FEW_FUTURES ? *futures + 1 : *futures * 3 / 2, state->pile);
    if (*futures == state->pile)
        state->pile = 0;
    return shs_control_settle(controller, error);
}

static bool tick(ShsController *controller, GError **error)
{
    return (controller->state.plays ? play_step : grow_pile)(controller, error);
}

/* The hand. */

static bool shows_partons(const ShsController *controller)
{
    return shs_control_has_hands(controller) &&
           options_of(controller)->step <= shs_history_branchings(controller->loaded->history);
}

static bool explores_partons(const ShsController *controller)
{
    return shows_partons(controller) && controller->state.place.screen == &shs_screens[0];
}

static bool holds(const ShsController *controller)
{
    return options_of(controller)->hand.place != SHS_HAND_EMPTY;
}

static bool pick_up(ShsController *controller, GError **error)
{
    ShsViewOptions *options = &controller->state.place.options;
    const ShsHistory *history = controller->loaded->history;
    controller->state.plays = false;
    if (controller->state.place.screen == &shs_screens[0] &&
        !shs_control_change(controller, "panel=lund", error))
        return false;
    shs_hand_follow(options, history, SHS_HANDLE_EMIT, SHS_NOTHING,
                    (ShsSight){shs_hand_starting_point(history, (int)options->step)});
    return shs_control_settle(controller, error);
}

static bool move_hand(ShsController *controller, ShsVector stride, GError **error)
{
    ShsHand *hand = &controller->state.place.options.hand;
    ShsVector at = shs_vector_add(
        hand->at,
        shs_vector_scale(stride, hand->place == SHS_HAND_IN_PLANE ? PLANE_STRIDE : DISPLAY_STRIDE));
    shs_hand_put(hand, at);
    controller->is_dragging = true;
    return shs_control_settle(controller, error);
}

static bool dismiss(ShsController *controller, GError **error)
{
    return shs_control_change(controller, holds(controller) ? "hand=empty" : "select=-1", error);
}

static bool can_split(const ShsController *controller)
{
    return shows_partons(controller) && !holds(controller) &&
           shs_options_can_split(options_of(controller), controller->loaded->history);
}

static bool can_undo(const ShsController *controller)
{
    return shs_control_has_hands(controller) && controller->loaded->history->edits;
}

static bool can_redo(const ShsController *controller)
{
    return shs_control_has_hands(controller) && controller->state.redo[0];
}

static bool has_turned_sectors_on(const ShsController *controller)
{
    return shows_partons(controller) && options_of(controller)->news == SHS_NEWS_SECTORS;
}

/* The dice, and the other pictures that a button offers. */

static bool roll(ShsController *controller, GError **error)
{
    const ShsViewOptions *options = options_of(controller);
    bool is_rolling = options->panel == SHS_PANEL_SUDAKOV;
    g_auto(ShsRolls) rolls = shs_options_rolls(options, controller->loaded->history);
    g_autofree char *change =
        !is_rolling ? g_strdup("panel=sudakov&news=none&rolls=1")
        : !rolls.is_over
            ? g_strdup_printf("news=none&rolls=%d", (int)options->rolls + 1)
            : g_strdup_printf("rolls=0&step=%d", (int)options->step + !rolls.latest->ends_shower);
    controller->state.plays = false;
    return shs_control_change(controller, change, error);
}

static bool start_pile(ShsController *controller, int from, int to, GError **error)
{
    g_autofree char *change = g_strdup_printf("panel=sudakov&news=none&futures=%d", from);
    bool is_shown = shs_control_change(controller, change, error);
    controller->state.plays = false;
    controller->state.pile = to;
    return is_shown;
}

static bool ten_futures(ShsController *controller, GError **error)
{
    return start_pile(controller, 1, SHS_FEW_FUTURES, error);
}

static bool thousand_futures(ShsController *controller, GError **error)
{
    return start_pile(controller, SHS_FEW_FUTURES, SHS_MOST_FUTURES, error);
}

static bool show_plane(ShsController *controller, GError **error)
{
    return shs_control_change(controller, "panel=lund", error);
}

static bool show_sectors(ShsController *controller, GError **error)
{
    return shs_control_change(controller, "panel=sectors&news=none", error);
}

/* The caption, jobs, files, examples and lessons. */

static bool toggle_numbers(ShsController *controller, GError **error G_GNUC_UNUSED)
{
    ShsControlState *state = &controller->state;
    state->is_unfolded = !state->is_unfolded;
    state->has_begun = true;
    state->place.options.details = SHS_DETAILS_SUMMARY;
    return true;
}

static bool pin(ShsController *controller, GError **error G_GNUC_UNUSED)
{
    ShsSettings settings = shs_controller_settings(controller);
    shs_place_pin(&controller->state.place, &settings);
    return true;
}

static bool has_pins(const ShsController *controller)
{
    return controller->state.place.pin_count > 0;
}

static bool unpin(ShsController *controller, GError **error G_GNUC_UNUSED)
{
    controller->state.place.pin_count = 0;
    return true;
}

static bool start(ShsController *controller, GError **error G_GNUC_UNUSED)
{
    controller->state.place.starts |=
        controller->state.place.screen->subject == SHS_SUBJECT_ACCURACY;
    return true;
}

static bool shows_file(const ShsController *controller)
{
    return controller->state.file == SHS_FILE_SHOWN;
}

static bool close_file(ShsController *controller, GError **error)
{
    controller->state.file = SHS_FILE_NONE;
    return shs_control_load(controller, &controller->state.place.settings, error);
}

static bool find_striking(ShsController *controller, GError **error)
{
    ShsStriking found;
    return shs_place_striking(controller->loaded->history, options_of(controller), &found, error) &&
           shs_control_change(controller, found.change, error);
}

/* It leaves the pins and the test of accuracy as they are, to come back to. */
static bool find_typical(ShsController *controller, GError **error)
{
    ShsControlState *state = &controller->state, before = *state;
    ShsSettings settings = shs_controller_settings(controller);
    g_autofree char *address = shs_place_typical(&settings, error);
    if (!address || !shs_control_open(controller, address, error))
        return false;
    state->rules = before.rules;
    state->place.starts = before.place.starts;
    for (int n = 0; n < before.place.pin_count; n++)
        shs_place_pin(&state->place, &before.place.pins[n]);
    return true;
}

static bool leave_lesson(ShsController *controller, GError **error G_GNUC_UNUSED)
{
    controller->state.rules = shs_control_state_default().rules;
    return true;
}

static const Command commands[] = {
    {"play", can_play, toggle_play},
    {"tick", awaits_tick, tick},
    {"pick-up", shows_partons, pick_up},
    {"hand-left", holds, .stride = {.x = -1}},
    {"hand-right", holds, .stride = {.x = 1}},
    {"hand-up", holds, .stride = {.y = 1}},
    {"hand-down", holds, .stride = {.y = -1}},
    {"drop", holds, shs_control_drop},
    {"dismiss", always, dismiss},
    {"split", can_split, shs_control_split},
    {"undo", can_undo, shs_control_undo},
    {"redo", can_redo, shs_control_redo},
    {"original", can_undo, shs_control_restore_original},
    {"find-veto", has_turned_sectors_on, shs_control_find_veto},
    {"roll", explores_partons, roll},
    {"ten-futures", explores_partons, ten_futures},
    {"thousand-futures", explores_partons, thousand_futures},
    {"show-plane", explores_partons, show_plane},
    {"show-sectors", explores_partons, show_sectors},
    {"unfold", always, toggle_numbers},
    {"pin", always, pin},
    {"unpin", has_pins, unpin},
    {"start", always, start},
    {"close-file", shows_file, close_file},
    {"striking", always, find_striking},
    {"typical", always, find_typical},
    {"leave-lesson", always, leave_lesson},
};

static const Command *find_command(const char *name)
{
    for (const Command *command = commands; command < commands + G_N_ELEMENTS(commands); command++)
        if (g_str_equal(command->name, name))
            return command;
    return NULL;
}

const char **shs_controller_actions(void)
{
    GPtrArray *names = g_ptr_array_new();
    for (const ShsAction *action = shs_actions; action->name; action++)
        if (!find_command(action->name))
            g_ptr_array_add(names, (void *)action->name);
    for (size_t n = 0; n < G_N_ELEMENTS(commands); n++)
        g_ptr_array_add(names, (void *)commands[n].name);
    g_ptr_array_add(names, NULL);
    return (const char **)g_ptr_array_free(names, FALSE);
}

bool shs_controller_offers(const ShsController *controller, const char *action)
{
    const Command *command = find_command(action);
    ShsShown shown = shs_controller_shown(controller);
    g_autofree char *change = command ? NULL : shs_action_change(action, &shown);
    return command ? command->applies(controller) : change != NULL;
}

bool shs_control_act(ShsController *controller, const char *action, GError **error)
{
    g_autofree const char **names = shs_controller_actions();
    if (!g_strv_contains(names, action))
        return shs_fail(error, SHS_ERROR_USAGE, "action", "no key or button has this name");
    if (!shs_controller_offers(controller, action))
        return true;
    const Command *command = find_command(action);
    if (command)
        return command->run ? command->run(controller, error)
                            : move_hand(controller, command->stride, error);
    ShsShown shown = shs_controller_shown(controller);
    g_autofree char *change = shs_action_change(action, &shown);
    return shs_control_change(controller, change, error);
}
