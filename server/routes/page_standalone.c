/* Styles go inline, and modules into an import map of data: addresses. The JSON is gzipped and in
 * base 64, so nothing in a lesson can end its element. */
#include "server/routes/page.h"

#define POLICY                                                                                     \
    "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; script-src "       \
    "'unsafe-inline' data:; style-src 'unsafe-inline'; img-src data:\">"

static GString *text_of(const char *name)
{
    g_autofree char *path = g_strconcat("/", name, NULL);
    g_autoptr(GBytes) bytes = shs_page_file(path).body;
    return g_string_new_len(g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes));
}

/* A module at a data: address has no neighbours, so it names the others bare. The caller frees it.
 */
static char *data_address(const char *name, const char *type)
{
    g_autoptr(GString) text = text_of(name);
    g_string_replace(text, "from \"./", "from \"", 0);
    g_autofree char *encoded = g_base64_encode((const guchar *)text->str, text->len);
    return g_strconcat("data:", type, ";base64,", encoded, NULL);
}

static void append_scripts(GString *out, const GString *json)
{
    g_autoptr(GBytes) plain = g_bytes_new_static(json->str, json->len);
    g_autoptr(GBytes) packed = shs_gzip(plain, true);
    g_autofree char *encoded =
        g_base64_encode(g_bytes_get_data(packed, NULL), g_bytes_get_size(packed));
    g_string_append_printf(out, "<script id=\"saved\" type=\"application/gzip\">%s</script>\n",
                           encoded);

    g_auto(GStrv) names = shs_page_names();
    g_autoptr(json_object) map = json_object_new_object();
    json_object *imports = shs_json_add_object(map, "imports");
    for (char **name = names; *name; name++) {
        g_autofree char *address =
            g_str_has_suffix(*name, ".js") ? data_address(*name, "text/javascript") : NULL;
        shs_json_add_string(imports, *name, address);
    }
    g_string_append_printf(out,
                           "<script type=\"importmap\">%s</script>\n<script type=\"module\">import "
                           "\"main.js\";</script>",
                           shs_json_text(map));
}

GBytes *shs_page_standalone(const GString *json)
{
    GString *page = text_of("index.html");
    g_string_replace(page, "<title>", POLICY "\n    <title>", 1);
    g_autofree char *icon = data_address("icon.svg", "image/svg+xml");
    g_string_replace(page, "icon.svg", icon, 0);
    g_auto(GStrv) names = shs_page_names();
    for (char **name = names; *name; name++) {
        if (!g_str_has_suffix(*name, ".css"))
            continue;
        g_autofree char *link = g_strdup_printf("<link rel=\"stylesheet\" href=\"%s\">", *name);
        g_autoptr(GString) style =
            g_string_append(g_string_prepend(text_of(*name), "<style>\n"), "</style>");
        g_string_replace(page, link, style->str, 1);
    }
    g_autoptr(GString) scripts = g_string_new(NULL);
    append_scripts(scripts, json);
    g_string_replace(page, "<script type=\"module\" src=\"main.js\"></script>", scripts->str, 1);
    return g_string_free_to_bytes(page);
}
