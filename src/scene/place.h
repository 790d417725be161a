/* A place in the program: a screen, its event and its options. Links and lessons name one by a
 * query, such as "screen=compare&shower=vincia&step=2". */
#pragma once

#include "scene/screen.h"

typedef struct {
    const ShsScreen *screen;
    ShsSettings settings; /* resolved */
    ShsViewOptions options;
    bool has_step;
} ShsPlace;

/* What the query leaves out has its default. */
bool shs_place_read(const char *query, ShsPlace *place, GError **error);

/* Fits the options to the place's event. Without a step it takes the opening one. */
bool shs_place_resolve(ShsPlace *place, const ShsHistory *history, GError **error);

/* The query of an event in Compare that shows the recoil behind Δψ₁₂. The caller frees it. */
char *shs_place_typical(const ShsSettings *settings, GError **error);
