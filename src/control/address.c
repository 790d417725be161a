/* Opens an address or a file, in place of what is shown. */
#include "control/private.h"
#include "io/events/event_open.h"

/* Fills the state from the pairs. A pair that is wrong in itself is reported and taken out. An
 * empty address opens the first screen, at the Born. */
static void read_pairs(ShsController *controller, GPtrArray *pairs)
{
    controller->state = shs_control_state_default();
    for (guint n = 0; n < pairs->len;) {
        g_autoptr(GError) error = NULL;
        if (shs_control_state_set(&controller->state, pairs->pdata[n], pairs->pdata[n + 1],
                                  &error)) {
            n += 2;
            continue;
        }
        shs_control_notify(controller, "%s", error->message);
        g_ptr_array_remove_range(pairs, n, 2);
    }
    controller->state.file = SHS_FILE_NONE;
    if (pairs->len == 0)
        controller->state.place.options.step = 0;
}

/* Takes out the pair that an error blames, or else all of them. */
static void remove_blamed(GPtrArray *pairs, const GError *error)
{
    g_autofree char *name = shs_error_parameter(error);
    for (guint n = 0; n < pairs->len; n += 2)
        if (g_strcmp0(pairs->pdata[n], name) == 0) {
            g_ptr_array_remove_range(pairs, n, 2);
            return;
        }
    g_ptr_array_set_size(pairs, 0);
}

bool shs_control_open(ShsController *controller, const char *address, GError **error)
{
    g_autoptr(GPtrArray) pairs = shs_query_split(address, error);
    while (pairs) {
        g_autoptr(GError) fault = NULL;
        read_pairs(controller, pairs);
        if (shs_control_settle(controller, pairs->len ? &fault : error))
            return true;
        if (!fault)
            break;
        shs_control_notify(controller, "%s", fault->message);
        remove_blamed(pairs, fault);
    }
    return false;
}

bool shs_control_open_file(ShsController *controller, GError **error)
{
    ShsControlState *state = &controller->state;
    ShsPlace *place = &state->place;
    ShsSettings present = shs_controller_settings(controller);
    place->settings = shs_event_settings_for_file(&present);
    place->options = shs_view_options_carried(place->options, controller->loaded->history);
    place->options.step = SHS_OPENING_STEP;
    if (place->screen->subject != SHS_SUBJECT_EVENT)
        place->screen = &shs_screens[0];
    state->file = SHS_FILE_SHOWN;
    state->plays = false;
    state->redo[0] = '\0';
    controller->has_new_file = true;
    return shs_control_settle(controller, error);
}
