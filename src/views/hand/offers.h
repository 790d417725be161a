/* The buttons under the caption, which offer what a person can do to the partons just now. */
#pragma once

#include "views/options.h"

enum { SHS_MOST_OFFERS = 4 };

/* Fills an empty list with the names of actions and their labels, up to a NULL. */
void shs_offers_fill(ShsChoice *offers, const ShsHistory *history, const ShsViewOptions *options);

/* Whether the selection is a single gluon that is there at the step. */
bool shs_options_can_split(const ShsViewOptions *options, const ShsHistory *history);
