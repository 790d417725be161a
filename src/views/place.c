#include "views/place.h"

#include "analysis/fork.h"

#define NEAR 0.5 /* for a slider or a handle; for a logarithmic one, times the value */

static const ShsParameter own_rows[] = {
    {"start", .type = SHS_TYPE_BOOLEAN, .offset = offsetof(ShsPlace, starts)},
};

/* The row of a name other than "screen", and the struct that it is in; or NULL. */
static const ShsParameter *find(const ShsPlace *place, const char *name, const void **owner)
{
    const ShsParameters own = {NULL, own_rows, G_N_ELEMENTS(own_rows)};
    const ShsParameters *tables[] = {&shs_settings_table, &shs_view_table, &own};
    const void *owners[] = {&place->settings, &place->options, place};
    for (size_t n = 0; n < G_N_ELEMENTS(tables); n++) {
        *owner = owners[n];
        if (shs_parameters_find(tables[n], name))
            return shs_parameters_find(tables[n], name);
    }
    return NULL;
}

static ShsSettings as_pin(ShsSettings settings)
{
    settings.event = 0;
    shs_settings_drop_edits(&settings);
    shs_settings_simplify(&settings);
    return settings;
}

void shs_place_pin(ShsPlace *place, const ShsSettings *settings)
{
    ShsSettings pin = as_pin(*settings);
    for (int n = 0; n < place->pin_count; n++)
        if (shs_settings_equal(&pin, &place->pins[n]))
            return;
    if (place->pin_count == SHS_MAX_CONFIGURATIONS)
        memmove(place->pins, place->pins + 1, (size_t)--place->pin_count * sizeof pin);
    place->pins[place->pin_count++] = pin;
}

static bool read_pin(const char *text, ShsPlace *place, GError **error)
{
    if (place->pin_count == SHS_MAX_CONFIGURATIONS)
        return shs_fail(error, SHS_ERROR_USAGE, "pin", "give at most %d", SHS_MAX_CONFIGURATIONS);
    ShsSettings pin = shs_settings_default();
    if (!shs_settings_read_query(&pin, text, error) || !shs_settings_resolve(&pin, error))
        return false;
    place->pins[place->pin_count++] = as_pin(pin);
    return true;
}

ShsPlace shs_place_default(void)
{
    return (ShsPlace){&shs_screens[0], shs_settings_default(), shs_view_options_default()};
}

bool shs_place_set(ShsPlace *place, const char *name, const char *text, GError **error)
{
    if (g_str_equal(name, "screen")) {
        const ShsScreen *screen = shs_screen_find(text, error);
        place->screen = screen ? screen : place->screen;
        return screen != NULL;
    }
    if (g_str_equal(name, "pin"))
        return read_pin(text, place, error);
    const void *owner;
    const ShsParameter *row = find(place, name, &owner);
    if (!row)
        return shs_fail(error, SHS_ERROR_USAGE, name, "no setting or picture option has this name");
    return owner == &place->settings ? shs_settings_set(&place->settings, name, text, error)
                                     : shs_parameter_parse(row, (void *)owner, text, error);
}

/* Browsers write a space as +, but people write 1e+5. */
static char *restore_spaces(char *text)
{
    for (char *at = strchr(text, '+'); at; at = strchr(at + 1, '+'))
        if (at > text && !(g_ascii_tolower(at[-1]) == 'e' && g_ascii_isdigit(at[1])))
            *at = ' ';
    return text;
}

GPtrArray *shs_query_split(const char *query, GError **error)
{
    g_autoptr(GPtrArray) pairs = g_ptr_array_new_with_free_func(g_free);
    g_auto(GStrv) parts = g_strsplit(query, "&", -1);
    for (char **part = parts; *part; part++) {
        if (!**part)
            continue;
        char *equals = strchr(*part, '=');
        char *text = equals ? g_uri_unescape_string(restore_spaces(equals + 1), NULL) : NULL;
        if (!text) {
            shs_fail(error, SHS_ERROR_USAGE, NULL, "'%.40s' is not of the form name=value", *part);
            return NULL;
        }
        g_ptr_array_add(pairs, g_strndup(*part, (gsize)(equals - *part)));
        g_ptr_array_add(pairs, text);
    }
    return g_steal_pointer(&pairs);
}

static bool read_query(const char *query, ShsPlace *place, GError **error)
{
    g_autoptr(GPtrArray) pairs = shs_query_split(query, error);
    for (guint n = 0; pairs && n < pairs->len; n += 2)
        if (!shs_place_set(place, pairs->pdata[n], pairs->pdata[n + 1], error))
            return false;
    return pairs != NULL;
}

ShsHistory *shs_place_open(const char *query, ShsPlace *place, GError **error)
{
    *place = shs_place_default();
    place->options.step = SHS_OPENING_STEP;
    if (!read_query(query, place, error) || !shs_settings_resolve(&place->settings, error))
        return NULL;
    if (place->screen->subject == SHS_SUBJECT_MATCHING)
        shs_view_options_heed_spin(&place->options, &place->settings);
    shs_settings_simplify(&place->settings);
    g_autoptr(ShsHistory) history = shs_history_record(&place->settings, error);
    if (!history)
        return NULL;
    place->options.singlet = 1;
    shs_view_options_clamp(&place->options, history);
    return shs_view_options_resolve(&place->options, history, error) ? g_steal_pointer(&history)
                                                                     : NULL;
}

char *shs_place_query(const ShsPlace *place, const ShsHistory *history)
{
    g_autofree char *settings = shs_settings_to_query(&place->settings),
                    *options = shs_view_options_to_query(&place->options, history);
    GString *out = g_string_new(NULL);
    g_string_printf(out, "screen=%s%s%s&%s%s", place->screen->choice.name, *settings ? "&" : "",
                    settings, options, place->starts ? "&start=on" : "");
    shs_pins_add_to_query(place->pins, place->pin_count, out);
    return g_string_free(out, FALSE);
}

char *shs_place_resolved(const char *query, GError **error)
{
    ShsPlace place;
    g_autoptr(ShsHistory) history = shs_place_open(query, &place, error);
    return history ? shs_place_query(&place, history) : NULL;
}

void shs_pins_add_to_query(const ShsSettings *pins, int count, GString *query)
{
    for (int n = 0; n < count; n++) {
        g_autofree char *pin = shs_settings_to_query(&pins[n]);
        g_string_append_uri_escaped(g_string_append(query, "&pin="), pin, NULL, FALSE);
    }
}

char *shs_place_part(const ShsPlace *place, const char *names)
{
    GString *part = g_string_new(NULL);
    g_auto(GStrv) pairs = g_strsplit(names, "&", -1);
    for (char **name = pairs; *name; name++) {
        (*name)[strcspn(*name, "=")] = '\0';
        const void *owner;
        const ShsParameter *row = find(place, *name, &owner);
        if (row)
            shs_parameter_add_to_query(row, owner, part);
        else if (g_str_equal(*name, "screen"))
            g_string_append_printf(part, "%sscreen=%s", part->len ? "&" : "",
                                   place->screen->choice.name);
    }
    return g_string_free(part, FALSE);
}

double shs_place_tolerance(const char *name, double goal)
{
    const ShsParameter *option = shs_parameters_find(&shs_view_table, name);
    if (!option || option->type != SHS_TYPE_REAL)
        return 0;
    return option->widget == SHS_WIDGET_LOG_SLIDER ? NEAR * goal : NEAR;
}

static bool differs(const ShsParameters *table, const void *a, const void *b)
{
    for (const ShsParameter *row = table->rows; row < table->rows + table->count; row++)
        if (!shs_parameter_equal(row, a, b) &&
            !(fabs(shs_parameter_get(row, a) - shs_parameter_get(row, b)) <=
              shs_place_tolerance(row->name, shs_parameter_get(row, a))))
            return true;
    return false;
}

bool shs_place_has(const ShsPlace *place, const char *part)
{
    ShsPlace wanted = *place;
    return read_query(part, &wanted, NULL) && wanted.screen == place->screen &&
           wanted.starts == place->starts &&
           !differs(&shs_settings_table, &wanted.settings, &place->settings) &&
           !differs(&shs_view_table, &wanted.options, &place->options);
}

char *shs_place_typical(const ShsSettings *settings, GError **error)
{
    ShsSettings found = *settings;
    int follower;
    if (!shs_accuracy_find_typical_event(&found, &follower, error))
        return NULL;
    g_autofree char *query = shs_settings_to_query(&found);
    return g_strdup_printf("screen=compare&%s&with=%s&pairing=fork&step=2&select=2", query,
                           shs_schemes[follower].choice.name);
}

bool shs_place_striking(const ShsHistory *history, const ShsViewOptions *options,
                        ShsStriking *found, GError **error)
{
    if (history->source)
        return shs_fail(error, SHS_ERROR_USAGE, NULL,
                        "this searches generated events, not those of a file");
    ShsHistory ordinary = shs_history_ordinary(history);
    if (!shs_forks_find_striking(&ordinary.settings, shs_options_follower(options, history),
                                 &found->event, &found->step, error))
        return false;
    g_snprintf(found->change, sizeof found->change,
               "event=%" G_GINT64_FORMAT "&pairing=fork&step=%d", found->event, found->step);
    return true;
}
