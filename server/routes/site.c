#include "server/routes/site.h"

#include "server/routes/page.h"

bool shs_site_is_built(void)
{
    g_autoptr(GBytes) worker = shs_site_file("worker.js");
    return worker != NULL;
}

GBytes *shs_site_page(ShsSiteOptions options)
{
    static const char *const carried[] = {"engine.wasm.gz", "worker.js", "licences.txt.gz"};
    g_autoptr(json_object) about = json_object_new_object();
    shs_json_add_string(about, "start", options.start ? options.start : "");
    shs_json_add(about, "lesson", json_object_get(options.lesson));
    shs_json_add_boolean(about, "hosted", options.is_hosted);
    const char *text = shs_json_text(about);

    g_autoptr(GString) cargo = g_string_new(NULL);
    shs_page_pack(cargo, "site.json", g_bytes_new(text, strlen(text)));
    for (size_t n = 0; n < G_N_ELEMENTS(carried); n++)
        shs_page_pack(cargo, carried[n], shs_site_file(carried[n]));
    return shs_page_standalone(cargo);
}
