/* Whether a history is physical: what a file must pass before anything shows it. */
#pragma once

#include "history/history.h"

/* Checks momenta, colour, flavour and the branching. Earlier steps must have passed. */
bool shs_history_check_step(const ShsHistory *history, int number, GError **error);
