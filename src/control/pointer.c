/* What a click, a drag and its end do. */
#include "control/order.h"
#include "control/private.h"
#include "hand/futures.h"
#include "hand/gestures.h"
#include "views/common/selection.h"
#include "views/explore/sector_probe.h"

#define FUTURE "future="

static bool follow_future(ShsController *controller, const char *number, GError **error)
{
    const ShsHistory *history = controller->loaded->history;
    ShsViewOptions *options = &controller->state.place.options;
    int step = (int)options->step;
    ShsSettings edited;
    if (!shs_control_has_hands(controller) || options->futures == 0)
        return true;
    options->futures = 0;
    return shs_future_settings(history, step, shs_history_settings_for(history, step + 1),
                               (int)MIN(g_ascii_strtoull(number, NULL, 10), SHS_MOST_FUTURES),
                               &edited, error) &&
           shs_control_make_gesture(controller, &edited, step + 1, error);
}

/* Opens an event of an ensemble. All that the ensemble shows is pinned, so that it stays whichever
 * of its settings the toolbar takes. */
static bool follow_event(ShsController *controller, const char *link, GError **error)
{
    ShsPlace *place = &controller->state.place;
    ShsSettings settings = shs_settings_default(), present = shs_controller_settings(controller);
    if (!shs_settings_read_query(&settings, link, error))
        return false;
    if (place->screen->subject == SHS_SUBJECT_ENSEMBLE)
        shs_place_pin_configurations(place, &present);
    place->screen = &shs_screens[0];
    controller->state.file = SHS_FILE_NONE;
    controller->state.redo[0] = '\0';
    return shs_control_load(controller, &settings, error) &&
           shs_control_change(controller, "step=-1", error);
}

/* A link names a future of the dice, an option to set, or an event to explore. */
static bool follow(ShsController *controller, const char *link, GError **error)
{
    g_autofree char *name = g_strndup(link, strcspn(link, "="));
    return g_str_has_prefix(link, FUTURE) ? follow_future(controller, link + strlen(FUTURE), error)
           : shs_parameters_find(&shs_view_table, name)
               ? shs_control_change(controller, link, error)
               : follow_event(controller, link, error);
}

static bool click(ShsController *controller, const ShsInput *input, GError **error)
{
    if (input->text && *input->text)
        return follow(controller, input->text, error);
    if (input->step == SHS_NOTHING && input->parton != SHS_NOTHING) {
        shs_selection_toggle(&controller->state.place.options, input->parton);
        return shs_control_settle(controller, error);
    }
    g_autofree char *change =
        input->step == SHS_NOTHING
            ? g_strdup("select=-1")
            : g_strdup_printf("step=%d&select=%d", input->step, input->parton);
    return shs_control_change(controller, change, error);
}

/* The gluon that is tried on the sector map becomes the next branching. */
static bool make_probe(ShsController *controller, GError **error)
{
    const ShsViewOptions *options = &controller->state.place.options;
    const ShsHistory *history = controller->loaded->history;
    if (options->step > shs_history_branchings(history))
        return true;
    g_autoptr(ShsHistory) probed = shs_options_probe(options, history);
    if (!probed)
        return true;
    ShsPlacement placement = shs_placement_of(shs_history_step(probed, (int)options->step + 1));
    if (placement.scale >= shs_history_future_settings(history)->cutoff)
        return shs_control_place(controller, &placement, error);
    shs_control_notify(controller, "No branching was made: that place is below the cutoff.");
    return true;
}

/* The handles that move options, such as the lab's gluons, take a click as a short drag. */
static bool move_option(ShsController *controller, const ShsInput *input, GError **error)
{
    ShsViewOptions *options = &controller->state.place.options;
    options->grab_x = input->sight.at.x;
    options->grab_y = input->sight.at.y;
    bool makes_probe = options->grab == SHS_GRAB_PROBE && input->kind != SHS_INPUT_DRAG &&
                       shs_control_has_hands(controller);
    controller->is_dragging = !makes_probe;
    return shs_control_settle(controller, error) && (!makes_probe || make_probe(controller, error));
}

bool shs_control_point(ShsController *controller, const ShsInput *input, GError **error)
{
    ShsControlState *state = &controller->state;
    ShsViewOptions *options = &state->place.options;
    const char *handle = input->handle ? input->handle : "";
    if (shs_parameter_parse(shs_parameters_find(&shs_grab_table, "grab"), options, handle, NULL))
        return move_option(controller, input, error);
    if (input->kind == SHS_INPUT_CLICK)
        return click(controller, input, error);
    if (!shs_control_has_hands(controller))
        return true;
    if (!shs_hand_follow(options, controller->loaded->history, handle, input->parton, input->sight))
        return shs_fail(error, SHS_ERROR_USAGE, "handle", "no picture has this handle");
    state->plays = false;
    state->pile = 0;
    controller->is_dragging = input->kind == SHS_INPUT_DRAG;
    return shs_control_settle(controller, error) &&
           (controller->is_dragging || shs_control_drop(controller, error));
}
