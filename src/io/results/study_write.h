/* A study's curves as JSON or as a table. */
#pragma once

#include "io/json.h"
#include "studies/study.h"

/* Takes `options`: the values that the study was run with. */
json_object *shs_study_to_json(const ShsStudy *study, json_object *options);

/* A row for each x and a column for each curve, with a second for its errors if it has any. */
void shs_study_write_text(const ShsStudy *study, GString *out);
