/* The partons or hadrons that are selected, and what can be measured of several together. The
 * option `select` is the latest of them, and `also` lists the others. */
#pragma once

#include "scene/caption.h"
#include "views/common/event_display.h"

/* An array of int, in the order in which they were selected. */
GArray *shs_selection_ids(const ShsViewOptions *options);

/* Adds a parton or hadron to the selection, or takes it out again. A parton replaces a selection of
 * hadrons, and a hadron one of partons. */
void shs_selection_toggle(ShsViewOptions *options, int id);

/* The selected parton, if it is alone and is there at the step; or else SHS_NOTHING. */
int shs_selection_only_parton(const ShsViewOptions *options, const ShsHistory *history);

/* Highlights the marks of all that is selected. */
void shs_scene_mark_selection(ShsScene *scene, const ShsViewOptions *options);

typedef struct {
    int count; /* of those that exist at the step, less any that another of them decayed to */
    ShsMomentum sum;
    double mass;
    double angle; /* the widest between any two */
    int ends[2];  /* the ids of those two */
} ShsMeasurement;

ShsMeasurement shs_selection_measure(const ShsViewOptions *options, const ShsHistory *history);

/* These add nothing unless several are selected. The first says whether it has added a section. */
bool shs_caption_add_measurement(ShsCaption *caption, const ShsHistory *history,
                                 const ShsViewOptions *options);
void shs_display_add_measurement(const ShsDisplay *display, const ShsViewOptions *options);
