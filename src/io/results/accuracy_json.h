/* An accuracy study as JSON, which can be read back and merged; and as text and CSV. */
#pragma once

#include "io/json.h"
#include "io/stream.h"
#include "studies/accuracy_job.h"

json_object *shs_accuracy_to_json(const ShsAccuracy *accuracy);

/* Whether the object says that it is a study of any kind. */
bool shs_json_is_study(json_object *object);

ShsAccuracy *shs_accuracy_read(ShsStream *stream, GError **error);

/* A table and a verdict for each test. */
void shs_accuracy_write_text(const ShsAccuracy *accuracy, GString *out);

/* A row for each point of each curve. */
void shs_accuracy_job_write_csv(const ShsAccuracyJob *accuracy_job, GString *out);
