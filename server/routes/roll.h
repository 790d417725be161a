/* Counts the followers of a class: the pages that have been heard from lately. A page is known only
 * by a random number of its own choosing, so many phones behind one address count as many.
 * The caller locks. Times are those of the monotonic clock. */
#pragma once

#include <glib.h>
#include <stdint.h>

/* A follower asks again within 20 s, so a page that is silent for this long has left. */
#define SHS_ROLL_MEMORY (30 * G_TIME_SPAN_SECOND)

/* The count stops here, which bounds the memory. */
enum { SHS_LONGEST_ROLL = 3000 };

typedef struct ShsRoll ShsRoll;

ShsRoll *shs_roll_new(void);
void shs_roll_free(ShsRoll *roll);

/* Notes that this follower is present. */
void shs_roll_note(ShsRoll *roll, int64_t voter, int64_t now);

int shs_roll_count(ShsRoll *roll, int64_t now);
