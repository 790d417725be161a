#include "server/routes/page.h"

#include "server/routes/routes.h"
#include "web_resources.h"

static const char *media_type(const char *path)
{
    static const char *const types[][2] = {
        {".html", "text/html; charset=utf-8"},
        {".css", "text/css; charset=utf-8"},
        {".js", "text/javascript; charset=utf-8"},
        {".svg", "image/svg+xml"},
    };
    for (size_t n = 0; n < G_N_ELEMENTS(types); n++)
        if (g_str_has_suffix(path, types[n][0]))
            return types[n][1];
    return NULL;
}

ShsReply shs_page_file(const char *path)
{
    g_autofree char *name =
        g_strconcat("/web", g_str_equal(path, "/") ? "/index.html" : path, NULL);
    const char *type = media_type(name);
    GBytes *body = type ? g_resource_lookup_data(shs_web_get_resource(), name, 0, NULL) : NULL;
    if (!body)
        return shs_reply_refusal(SHS_HTTP_NOT_FOUND,
                                 "no such route; " SHS_API "openapi.json lists them");
    return (ShsReply){SHS_HTTP_OK, type, body};
}

GStrv shs_page_names(void)
{
    return g_resource_enumerate_children(shs_web_get_resource(), "/web", 0, NULL);
}
