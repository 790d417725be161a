#include "server/routes/site.h"

#include "server/routes/documents.h"
#include "server/routes/page.h"

#define LINKS                                                                                      \
    "<link id=\"engine.wasm\" rel=\"preload\" as=\"fetch\" href=\"engine.wasm.gz?%s\" "            \
    "crossorigin>\n"                                                                               \
    "<link id=\"licences.txt\" rel=\"license\" href=\"licences.txt?%s\">\n"
enum { VERSION_DIGITS = 12 };

bool shs_site_is_built(void)
{
    g_autoptr(GBytes) worker = shs_site_file("worker.js");
    return worker != NULL;
}

/* It changes with the files, so that no cache gives a page another's engine. */
static char *new_version(void)
{
    g_autoptr(GBytes) engine = shs_site_file("engine.wasm");
    char *digest = g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, engine);
    digest[VERSION_DIGITS] = '\0';
    return digest;
}

/* With this and the tables, the front page can be drawn while the engine loads. */
static json_object *opening_screen(void)
{
    ShsSettings settings = shs_settings_default();
    ShsViewOptions no_job = shs_view_options_default();
    g_autoptr(ShsController) controller = shs_controller_new(&settings, NULL, NULL, NULL);
    return shs_document_control(controller, &no_job);
}

static void pack_file(GString *cargo, const char *name)
{
    g_autoptr(GBytes) bytes = shs_site_file(name);
    shs_page_pack(cargo, name, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

GBytes *shs_site_page(ShsSiteOptions options)
{
    g_autofree char *version = options.is_hosted ? new_version() : NULL;
    g_autoptr(json_object) about = json_object_new_object();
    shs_json_add_string(about, "start", options.start ? options.start : "");
    shs_json_add(about, "lesson", json_object_get(options.lesson));
    shs_json_add_string(about, "version", version);
    shs_json_add(about, "tables", shs_document_tables());
    shs_json_add(about, "opening", options.start ? NULL : opening_screen());
    const char *text = shs_json_text(about);

    g_autoptr(GString) cargo = g_string_new(NULL);
    if (options.is_hosted) {
        g_string_append_printf(cargo, LINKS, version, version);
    } else {
        pack_file(cargo, "engine.wasm");
        pack_file(cargo, "licences.txt");
    }
    pack_file(cargo, "worker.js");
    shs_page_pack(cargo, "site.json", text, strlen(text));
    return shs_page_standalone(cargo);
}
