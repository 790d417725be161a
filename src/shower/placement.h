/* A branching that a person chooses, in place of one that the shower draws. */
#pragma once

#include "settings/edits.h"
#include "shower/shower.h"

/* Makes an edit's placement the shower's next branching, and goes on from its scale. That may lie
 * above the last branching's, and the sector veto does not apply. An error says why the branching
 * is impossible. `observer` may be NULL, and is told of this branching alone. */
bool shs_shower_place(ShsShower *shower, const ShsEdit *edit, ShsRandom *random,
                      const ShsObserver *observer, GError **error);
