/* Reads one element of an event's "steps". Only its form is checked here: see
 * shower/history_check.h. */
#pragma once

#include "io/json.h"
#include "shower/history.h"

bool shs_event_read_step(ShsHistory *history, json_object *object, GError **error);
