/* The "hadrons" of a saved event. docs/formats.md describes them. */
#pragma once

#include "hadrons/hadrons.h"
#include "io/json.h"

json_object *shs_hadrons_to_json(const ShsHadrons *hadrons);

/* Reads the hadrons that were made of `event` up to this `level`, and checks that they are
 * physical. They need not be those that this release would make. */
ShsHadrons *shs_hadrons_from_json(json_object *object, const ShsShowered *event,
                                  ShsHadronLevel level, GError **error);
