/* The page's files, from the resource that is compiled in. No path reaches the file system. */
#pragma once

#include "server/routes/exchange.h"

ShsReply shs_page_file(const char *path);

/* The names of all the page's files. The caller frees them. */
GStrv shs_page_names(void);

/* The whole page in one file, which carries this JSON in place of a server. */
GBytes *shs_page_standalone(const GString *json);
