/* The settings that are not at their defaults, and that no switch in the toolbar shows. */
#pragma once

#include "views/screen.h"

typedef struct {
    char *label;  /* "Cutoff 5 GeV", or "Reset all" */
    char *change; /* the query that resets it */
} ShsReset;

/* An array of ShsReset. If there are several, one more resets them all. */
GArray *shs_resets_list(const ShsScreen *screen, const ShsHistory *history);
