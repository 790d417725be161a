/* What it does to set a setting, an option or the screen by hand. */
#include "control/private.h"

/* Whether a set in the event's edits can lead from one shower's settings to another's. */
static bool can_switch(const ShsSettings *from, const ShsSettings *to)
{
    for (const ShsParameter *row = shs_settings_table.rows;
         row < shs_settings_table.rows + shs_settings_table.count; row++)
        if (!shs_edits_can_set(row) && !shs_parameter_equal(row, from, to))
            return false;
    return true;
}

/* Whether the names are all of settings that leave the partons as they are, such as the hadrons';
 * or whether the edits themselves are among them. */
static bool keeps_edits(const char *const *pairs, int count)
{
    bool keeps = true;
    for (const char *const *name = pairs; name < pairs + 2 * count; name += 2) {
        const ShsParameter *row = shs_parameters_find(&shs_settings_table, *name);
        if (g_str_equal(*name, "edit"))
            return true;
        keeps &= !row->resets || !g_strv_contains(row->resets, "edit");
    }
    return keeps;
}

static bool set_settings(ShsController *controller, const char *const *pairs, int count,
                         GError **error)
{
    bool keeps = keeps_edits(pairs, count);
    ShsSettings before =
                    keeps ? controller->state.place.settings : shs_controller_settings(controller),
                wanted = before;
    if (!shs_settings_change_all(&wanted, pairs, count, error)) {
        controller->remedy = shs_remedy_find(&before, pairs, count);
        return false;
    }
    if (shs_settings_equal(&wanted, &before))
        return true;
    if (!keeps && shs_control_has_hands(controller) && can_switch(&before, &wanted))
        return shs_control_switch(controller, &wanted, error);
    if (!keeps || !g_str_equal(wanted.edit, before.edit))
        controller->state.redo[0] = '\0';
    return shs_control_load(controller, &wanted, error);
}

static bool set_option(ShsController *controller, const ShsParameter *row, const char *text,
                       GError **error)
{
    ShsControlState *state = &controller->state;
    ShsViewOptions *options = &state->place.options, before = *options,
                   defaults = shs_view_options_default();
    if (!shs_parameter_parse(row, options, text, error))
        return false;
    bool is_step = g_str_equal(row->name, "step");
    state->plays &= !is_step;
    if (is_step && options->step == before.step)
        return true;
    for (const char *const *name = row->resets; name && *name; name++)
        shs_parameter_copy(shs_parameters_find(&shs_view_table, *name), options, &defaults);
    if (options->futures != before.futures)
        state->pile = 0;
    return shs_control_settle(controller, error);
}

/* A screen that generates its own events sets an open file aside, until a screen of one event
 * returns. */
static bool set_screen(ShsController *controller, const char *name, GError **error)
{
    ShsControlState *state = &controller->state;
    ShsPlace *place = &state->place;
    if (!shs_place_set(place, "screen", name, error))
        return false;
    state->plays = false;
    state->pile = 0;
    place->options.hand.place = SHS_HAND_EMPTY;
    /* Accuracy opens on a result. A lesson may first ask for a prediction, and then for Start. */
    place->starts |= place->screen->subject == SHS_SUBJECT_ACCURACY && !state->rules.is_in_lesson;
    if (shs_subjects[place->screen->subject].generates && state->file == SHS_FILE_SHOWN) {
        state->file = SHS_FILE_ASIDE;
        state->aside = place->settings;
        state->aside_singlet = place->options.singlet;
        place->options.singlet = 1;
    } else if (place->screen->subject == SHS_SUBJECT_EVENT && state->file == SHS_FILE_ASIDE) {
        state->file = SHS_FILE_SHOWN;
        place->settings = state->aside;
        place->options.singlet = state->aside_singlet;
    }
    return shs_control_settle(controller, error);
}

static int count_settings(const GPtrArray *pairs, guint first)
{
    guint end = first;
    while (end < pairs->len && shs_parameters_find(&shs_settings_table, pairs->pdata[end]))
        end += 2;
    return (int)(end - first) / 2;
}

bool shs_control_change(ShsController *controller, const char *query, GError **error)
{
    g_autoptr(GPtrArray) pairs = shs_query_split(query, error);
    for (guint n = 0; pairs && n < pairs->len;) {
        const char *const *pair = (const char *const *)pairs->pdata + n;
        const ShsParameter *option = shs_parameters_find(&shs_view_table, pair[0]);
        int settings = count_settings(pairs, n);
        bool is_set = settings > 0 ? set_settings(controller, pair, settings, error)
                      : option     ? set_option(controller, option, pair[1], error)
                      : g_str_equal(pair[0], "screen")
                          ? set_screen(controller, pair[1], error)
                          : shs_fail(error, SHS_ERROR_USAGE, pair[0],
                                     "no setting or picture option has this name");
        if (!is_set) {
            shs_remedy_explain(&controller->remedy, pair[0], error ? *error : NULL);
            return false;
        }
        n += 2 * (guint)MAX(settings, 1);
    }
    return pairs != NULL;
}
