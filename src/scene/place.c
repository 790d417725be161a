#include "scene/place.h"

static bool read_pair(const char *name, const char *text, ShsPlace *place, GError **error)
{
    const ShsParameter *option = shs_parameters_find(&shs_view_table, name);
    place->has_step |= g_str_equal(name, "step");
    if (g_str_equal(name, "screen"))
        return (place->screen = shs_screen_find(text, error)) != NULL;
    return option ? shs_parameter_parse(option, &place->options, text, error)
                  : shs_settings_set(&place->settings, name, text, error);
}

bool shs_place_read(const char *query, ShsPlace *place, GError **error)
{
    *place = (ShsPlace){&shs_screens[0], shs_settings_default(), shs_view_options_default()};
    g_auto(GStrv) pairs = g_strsplit(query, "&", -1);
    for (char **pair = pairs; *pair; pair++) {
        g_auto(GStrv) parts = g_strsplit(*pair, "=", 2);
        g_autofree char *value =
            parts[0] && parts[1] ? g_uri_unescape_string(parts[1], NULL) : NULL;
        if (parts[0] && !read_pair(parts[0], value ? value : "", place, error))
            return false;
    }
    return shs_settings_resolve(&place->settings, error);
}

bool shs_place_resolve(ShsPlace *place, const ShsHistory *history, GError **error)
{
    if (!place->has_step)
        place->options.step = shs_view_opening_step(history);
    shs_view_options_clamp(&place->options, history);
    return shs_view_options_resolve(&place->options, history, error);
}

char *shs_place_typical(const ShsSettings *settings, GError **error)
{
    ShsSettings found = *settings;
    int follower;
    if (!shs_contest_find_typical(&found, &follower, error))
        return NULL;
    g_autofree char *query = shs_settings_to_query(&found);
    return g_strdup_printf("screen=compare&%s&with=%s&step=2&select=2", query,
                           shs_schemes[follower].choice.name);
}
