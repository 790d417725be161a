/* An event from a file has one history in the file's frame, interleaved in falling t from those of
 * its colour singlets. Pictures take it apart again, and show one singlet at rest. */
#pragma once

#include "history/history.h"

/* A singlet's parton as the whole event has it: moving with `frame`, and with tags of its own. */
ShsParticle shs_singlets_place_particle(ShsParticle parton, int id, int singlet, ShsMomentum frame);

/* `histories` has each singlet's history, and `frames` its ShsMomentum. */
ShsHistory *shs_singlets_interleave(const ShsSettings *settings, ShsSourceInfo *info,
                                    const GPtrArray *histories, const GArray *frames);

/* One singlet's history in its rest frame, with ids from 0; for a generated event, a copy. */
ShsHistory *shs_singlets_extract(const ShsHistory *whole, int singlet, GError **error);
