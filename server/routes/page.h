/* The page's files, which are compiled in. No path reaches the file system. */
#pragma once

#include "server/routes/exchange.h"

ShsReply shs_page_file(const char *path);

/* Appends a file for the page to carry, which assets/web/cargo.js unpacks. */
void shs_page_pack(GString *cargo, const char *name, const void *data, size_t size);

/* The whole page in one file, with what it carries in place of a server.
 */
GBytes *shs_page_standalone(const GString *cargo);
