/* The latest replies to requests whose answer never changes. A class asks for one picture a hundred
 * times at once, and it is made only once. Any thread may use it. */
#pragma once

#include "server/routes/exchange.h"

typedef struct ShsCache ShsCache;

ShsCache *shs_cache_new(void);
void shs_cache_free(ShsCache *cache);

/* The reply that is kept under the key, or else what `make` gives. Only a 200 is kept. */
ShsReply shs_cache_get(ShsCache *cache, const char *key, ShsReply (*make)(void *data), void *data);
