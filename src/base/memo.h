/* Remembers the last few results of slow calculations, such as the shading that every frame of a
 * drag shows. Any thread may use a memo. */
#pragma once

#include <glib.h>

typedef struct ShsMemo ShsMemo;

ShsMemo *shs_memo_new(void);
void shs_memo_free(ShsMemo *memo);

typedef GBytes *ShsCalculation(const void *data);

/* The result that was stored under this key, or else a new result. The key must name all that the
 * result depends on. With a NULL memo it always calculates. The caller releases the bytes. */
GBytes *shs_memo_get(ShsMemo *memo, const char *key, ShsCalculation *calculate, const void *data);
