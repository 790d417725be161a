/* An event as a page, for notebooks. */
#include "api/private.h"
#include "server/routes/saved_page.h"
#include "server/routes/site.h"

bool shs_has_site(void)
{
    return shs_site_is_built();
}

char *shs_event_html(const ShsEvent *event, const char *view, char **error)
{
    g_autoptr(GError) cause = NULL;
    g_autofree char *settings = shs_settings_to_query(&event->history->settings);
    g_autofree char *query = g_strdup_printf("%s&event=%" G_GINT64_FORMAT "&%s", settings,
                                             event->history->settings.event, view ? view : "");
    ShsPlace place;
    g_autoptr(ShsHistory) history = shs_place_open(query, &place, &cause);
    if (!history)
        return shs_api_fail(cause, error);
    g_autofree char *start = shs_place_query(&place, history);
    g_autoptr(GBytes) page =
        shs_site_is_built()
            ? shs_site_page((ShsSiteOptions){start})
            : shs_saved_page_of_steps_that_fit(place.screen, history, &place.options, &cause);
    return page ? g_strndup(g_bytes_get_data(page, NULL), g_bytes_get_size(page))
                : shs_api_fail(cause, error);
}
