/* The strings in the event display. Each runs through the tips of its partons, in one piece for
 * each hadron to come, and its pieces draw back from the breaks that have happened. */
#pragma once

#include "views/common/event_display.h"
#include "views/hadrons/moment.h"

/* Adds either the thick tubes that the step is about, with the new pair, or all other pieces as
 * thin lines. */
void shs_display_add_tubes(const ShsDisplay *display, const ShsHadronMoment *moment,
                           bool are_thick);
