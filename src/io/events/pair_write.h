/* A leader and its follower as JSON or as tables. Each function appends to `out`. */
#pragma once

#include "analysis/pair.h"

void shs_pair_write_json(const ShsPair *pair, GString *out);
void shs_pair_write_text(const ShsPair *pair, GString *out);
