/* Styles go inline, and modules into an import map of data: addresses. The cargo is in
 * base 64, so nothing in a lesson can end its element. */
#include "base/embedded.h"
#include "server/routes/page.h"

#define POLICY                                                                                     \
    "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; script-src "       \
    "'unsafe-inline' 'wasm-unsafe-eval' data:; worker-src 'self' blob:; style-src "                \
    "'unsafe-inline'; "                                                                            \
    "connect-src 'self'; img-src data: blob:\">"

enum { SMALLEST_TO_COMPRESS = 1 << 17 }; /* bytes; a smaller file is not worth the browser's time */

static GString *text_of(const char *name)
{
    g_autoptr(GBytes) bytes = shs_embedded_find(shs_web_files, name);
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

void shs_page_pack(GString *cargo, const char *name, const void *data, size_t size)
{
    g_autoptr(GBytes) plain = g_bytes_new_static(data, size);
    g_autoptr(GBytes) packed =
        size < SMALLEST_TO_COMPRESS ? g_bytes_ref(plain) : shs_gzip(plain, true);
    g_autofree char *encoded =
        g_base64_encode(g_bytes_get_data(packed, NULL), g_bytes_get_size(packed));
    g_string_append_printf(
        cargo, "<script id=\"%s\" type=\"application/octet-stream\">%s</script>\n", name, encoded);
}

/* The script names every module, so that the browser loads them side by side. */
static void append_scripts(GString *out)
{
    g_autoptr(GString) script = g_string_new(NULL);
    g_autoptr(json_object) map = json_object_new_object();
    json_object *imports = shs_json_add_object(map, "imports");
    for (const ShsEmbedded *file = shs_web_files; file->name; file++) {
        if (!g_str_has_suffix(file->name, ".js"))
            continue;
        g_autofree char *address = data_address(file->name, "text/javascript");
        shs_json_add_string(imports, file->name, address);
        g_string_append_printf(script, "import \"%s\";", file->name);
    }
    g_string_append_printf(
        out, "<script type=\"importmap\">%s</script>\n<script type=\"module\">%s</script>",
        shs_json_text(map), script->str);
}

GBytes *shs_page_standalone(const GString *cargo)
{
    GString *page = text_of("index.html");
    g_string_replace(page, "<title>", POLICY "\n    <title>", 1);
    g_autofree char *icon = data_address("icon.svg", "image/svg+xml");
    g_string_replace(page, "icon.svg", icon, 0);
    for (const ShsEmbedded *file = shs_web_files; file->name; file++) {
        if (!g_str_has_suffix(file->name, ".css"))
            continue;
        g_autofree char *link =
            g_strdup_printf("<link rel=\"stylesheet\" href=\"%s\" />", file->name);
        g_autoptr(GString) style =
            g_string_append(g_string_prepend(text_of(file->name), "<style>\n"), "</style>");
        g_string_replace(page, link, style->str, 1);
    }
    g_autoptr(GString) scripts = g_string_new(cargo->str);
    append_scripts(scripts);
    g_string_replace(page, "<script type=\"module\" src=\"main.js\"></script>", scripts->str, 1);
    return g_string_free_to_bytes(page);
}
