/* The "hadrons" of a saved event. docs/formats.md describes them. */
#pragma once

#include "io/json.h"

json_object *shs_hadrons_to_json(const ShsHadrons *hadrons);

/* Hadrons follow from the partons and the settings, so they are made again when a file is opened.
 * This refuses a file whose own are others. `hadrons` may be NULL. */
bool shs_hadrons_check_json(const ShsHadrons *hadrons, json_object *object, GError **error);
