/* What `analyse`, `merge` and `plot` share: results in, and results and plots out. */
#pragma once

#include "cli/data.h"

#define CLI_RESULT_FORMAT                                                                          \
    {                                                                                              \
        "format", 0, "NAME",                                                                       \
            "text, json, yoda or csv; by FILE's ending, and else text. Only json can be merged"    \
    }
#define CLI_PLOT                                                                                   \
    {                                                                                              \
        "plot", 0, "FILE", "Also draw --observable or --map, as .png, .svg or .pdf"                \
    }

/* A result that `analyse --format json` wrote. */
ShsResult *cli_read_result(const char *path, GError **error);

/* Checks --format and --plot, so that a long run does not end in a usage error. */
bool cli_check_outputs(const CliCall *call, GError **error);

/* Writes --output and --plot. The tables must be fitted. */
bool cli_write_result(CliCall *call, const ShsResult *result, const GPtrArray *tables,
                      GError **error);

/* Draws the Lund plane if --map was given, and else --observable. */
bool cli_draw(CliCall *call, const ShsEnsemble *ensemble, const char *path, GError **error);
