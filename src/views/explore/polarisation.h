/* Polarised gluons, in the event display and in the inspector. */
#pragma once

#include "scene/caption.h"
#include "views/common/event_display.h"

/* A blade in each gluon's plane, as wide as it is polarised, with a footnote in this row. */
void shs_display_add_polarisations(const ShsDisplay *display, int row);

/* What spin did to the branching of a step. */
void shs_caption_add_spin(ShsCaption *caption, const ShsHistory *history, int number,
                          bool is_corrected);
