/* A result for a terminal, for YODA and for a spreadsheet. Each function appends to `out`, and
 * `tables` may be NULL. */
#pragma once

#include "analysis/result.h"

void shs_result_write_text(const ShsResult *result, const GPtrArray *tables, GString *out);
void shs_result_write_yoda(const ShsResult *result, const GPtrArray *tables, GString *out);
void shs_result_write_csv(const ShsResult *result, const GPtrArray *tables, GString *out);
