#include "server/routes/site.h"
#include "cli/cli.h"
#include "io/output.h"
#include "server/routes/exchange.h"

#include <errno.h>

/* Takes the bytes. */
static bool save(const char *folder, const char *name, GBytes *bytes, GError **error)
{
    g_autoptr(GBytes) owned = bytes;
    g_autofree char *path = folder ? g_build_filename(folder, name, NULL) : g_strdup(name);
    return shs_output_save(path, g_bytes_get_data(owned, NULL), g_bytes_get_size(owned), error);
}

/* Packed harder than io/output.h would, as every visitor waits for it. */
static bool save_engine(const char *folder, GError **error)
{
    g_autoptr(GBytes) engine = shs_site_file("engine.wasm");
    g_autoptr(GBytes) packed = shs_gzip(engine, true);
    g_autofree char *path = g_build_filename(folder, "engine.wasm.gz", NULL);
    return g_file_set_contents(path, g_bytes_get_data(packed, NULL),
                               (gssize)g_bytes_get_size(packed), error);
}

static bool run(CliCall *call, GError **error)
{
    const char *path = cli_text(call, "output");
    if (!shs_site_is_built())
        return shs_fail(error, SHS_ERROR_IO, NULL,
                        "this copy was built without the site; in a checkout on Debian, "
                        "'./run site' builds it");
    if (!path || !*path || g_str_equal(path, "-"))
        return shs_fail(error, SHS_ERROR_USAGE, "output",
                        "give -o with a folder, or a file that ends in .html");
    if (g_str_has_suffix(path, ".html"))
        return save(NULL, path, shs_site_page((ShsSiteOptions){0}), error);
    if (g_mkdir_with_parents(path, 0777) != 0)
        return shs_fail(error, SHS_ERROR_IO, NULL, "cannot make the folder %s: %s", path,
                        g_strerror(errno));
    return save_engine(path, error) &&
           save(path, "licences.txt", shs_site_file("licences.txt"), error) &&
           save(path, "offline.js", shs_site_file("offline.js"), error) &&
           save(path, "index.html", shs_site_page((ShsSiteOptions){.is_hosted = true}), error);
}

const CliCommand cli_site = {
    .name = "site",
    .summary = "Write the whole explorer as static files, which need no server",
    .options = {{"output", 'o', "PATH", "A folder to publish, or one .html file"}},
    .examples = "  showerscope site -o public/showerscope\n"
                "  showerscope site -o showerscope.html\n",
    .run = run,
};
