/* What the commands that handle accuracy studies share. */
#pragma once

#include "cli/cli.h"

/* Fills a study, with a progress bar. Ctrl-C ends it early, which is no error. */
bool cli_fill_accuracy(ShsAccuracy *accuracy, ShsRange range, int threads, GError **error);

/* Writes the study to --output, in --format. */
bool cli_write_accuracy(const CliCall *call, const ShsAccuracy *accuracy, GError **error);

bool cli_draw_accuracy(CliCall *call, const ShsAccuracyJob *accuracy_job, const char *path,
                       GError **error);

/* Whether the file says that it is a study's JSON. */
bool cli_is_study(const char *path);
ShsAccuracy *cli_read_accuracy(const char *path, GError **error);
