/* The controller's state as a query: a place, and after it the names of the tables below. */
#include "control/private.h"

#include "hand/futures.h"

#define FIELD(key, field, kind) (key), .offset = offsetof(ShsControlState, field), .type = (kind)

static const ShsChoice file_uses[] = {{"none"}, {"shown"}, {"aside"}};

static const ShsParameter rows[] = {
    {FIELD("file", file, SHS_TYPE_CHOICE), .choices = SHS_CHOICES(file_uses)},
    {FIELD("aside-singlet", aside_singlet, SHS_TYPE_WHOLE), .minimum = 1,
     .maximum = SHS_MAX_PARTONS},
    {FIELD("redo", redo, SHS_TYPE_WORDS)},
    {FIELD("plays", plays, SHS_TYPE_BOOLEAN)},
    {FIELD("begun", has_begun, SHS_TYPE_BOOLEAN)},
    {FIELD("unfolded", is_unfolded, SHS_TYPE_BOOLEAN)},
    {FIELD("pile", pile, SHS_TYPE_WHOLE), .maximum = SHS_MOST_FUTURES},
    {FIELD("hands", rules.has_hands, SHS_TYPE_BOOLEAN)},
    {FIELD("in-lesson", rules.is_in_lesson, SHS_TYPE_BOOLEAN)},
    {FIELD("stays", rules.stays, SHS_TYPE_BOOLEAN)},
    {FIELD("only", rules.only, SHS_TYPE_WORDS)},
};

static const ShsParameters table = {NULL, rows, G_N_ELEMENTS(rows)};

ShsControlState shs_control_state_default(void)
{
    ShsControlState state = {shs_place_default(), .aside = shs_settings_default(),
                             .aside_singlet = 1, .rules.has_hands = true};
    state.place.options.step = SHS_OPENING_STEP;
    return state;
}

bool shs_control_state_set(ShsControlState *state, const char *name, const char *text,
                           GError **error)
{
    if (g_str_equal(name, "aside"))
        return shs_settings_read_query(&state->aside, text, error) &&
               shs_settings_resolve(&state->aside, error);
    if (g_str_equal(name, "goal"))
        return g_strlcpy(state->rules.goal, text, sizeof state->rules.goal) <
                   sizeof state->rules.goal ||
               shs_fail(error, SHS_ERROR_USAGE, name, "it is too long");
    const ShsParameter *row = shs_parameters_find(&table, name);
    return row ? shs_parameter_parse(row, state, text, error)
               : shs_place_set(&state->place, name, text, error);
}

static GString *address_of(const ShsController *controller, const ShsViewOptions *options)
{
    const ShsPlace *place = &controller->state.place;
    g_autofree char *settings = shs_settings_to_query(&place->settings),
                    *shown = shs_view_options_to_query(options, controller->loaded->history);
    GString *query = g_string_new(settings);
    g_string_append_printf(query, "%s%s", *settings ? "&" : "", shown);
    if (place->screen != &shs_screens[0])
        g_string_append_printf(query, "&screen=%s", place->screen->choice.name);
    shs_pins_add_to_query(place->pins, place->pin_count, query);
    return query;
}

char *shs_controller_address(const ShsController *controller)
{
    ShsViewOptions options = controller->state.place.options;
    options.singlet = 1; /* a link does not carry a file */
    GString *query = address_of(controller, &options);
    if (controller->state.is_unfolded && options.details == SHS_DETAILS_SUMMARY)
        g_string_append(query, "&unfolded=on");
    return g_string_free(query, FALSE);
}

static void add_escaped(GString *query, const char *name, const char *text)
{
    g_string_append_printf(query, "&%s=", name);
    g_string_append_uri_escaped(query, text, NULL, FALSE);
}

char *shs_controller_state(const ShsController *controller)
{
    const ShsControlState *state = &controller->state;
    GString *query = address_of(controller, &state->place.options);
    ShsControlState usual = shs_control_state_default();
    if (state->place.starts)
        g_string_append(query, "&start=on");
    for (const ShsParameter *row = rows; row < rows + G_N_ELEMENTS(rows); row++)
        if (!shs_parameter_equal(row, state, &usual))
            shs_parameter_add_to_query(row, state, query);
    if (state->file == SHS_FILE_ASIDE) {
        g_autofree char *aside = shs_settings_to_query(&state->aside);
        add_escaped(query, "aside", aside);
    }
    if (state->rules.goal[0])
        add_escaped(query, "goal", state->rules.goal);
    return g_string_free(query, FALSE);
}
