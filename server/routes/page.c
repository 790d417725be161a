#include "server/routes/page.h"

#include "base/embedded.h"
#include "server/routes/routes.h"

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
    const char *name = g_str_equal(path, "/") ? "index.html" : path + (path[0] == '/');
    const char *type = media_type(name);
    GBytes *body = type ? shs_embedded_find(shs_web_files, name) : NULL;
    if (!body)
        return shs_reply_refusal(SHS_HTTP_NOT_FOUND,
                                 "no such route; " SHS_API "openapi.json lists them");
    return (ShsReply){SHS_HTTP_OK, type, body};
}
