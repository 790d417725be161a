/* The site: the page with the engine inside, as WebAssembly, so that it needs no server. */
#pragma once

#include "io/json.h"

/* "engine.wasm", "worker.js", "offline.js" or "licences.txt"; NULL in a build without the site. In
 * a browser, wasm/engine.c gets them from its own page. */
GBytes *shs_site_file(const char *name);

bool shs_site_is_built(void);

typedef struct {
    const char *start;   /* the query that it opens on, or NULL */
    json_object *lesson; /* one that it is to know beside those built in, or NULL */
    bool is_hosted;      /* it has engine.wasm.gz, licences.txt and offline.js beside it */
} ShsSiteOptions;

/* The whole explorer as an HTML file. The site must be built. */
GBytes *shs_site_page(ShsSiteOptions options);
