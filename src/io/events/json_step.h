/* Reads one element of an event's "steps". Only its form is checked here: see
 * history/history_check.h. */
#pragma once

#include "history/history.h"
#include "io/json.h"

bool shs_event_read_step(ShsHistory *history, json_object *object, GError **error);
