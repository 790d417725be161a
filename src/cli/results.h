/* What `analyse`, `merge` and `plot` share: measured data in, and results and plots out. */
#pragma once

#include "cli/cli.h"

#define CLI_RESULT_FORMAT                                                                          \
    {                                                                                              \
        "format", 0, "NAME",                                                                       \
            "text, json, yoda or csv; by FILE's ending, and else text. Only json can be merged"    \
    }
#define CLI_DATA                                                                                   \
    {                                                                                              \
        "data", 0, "FILE",                                                                         \
            "Measured data, as YODA or HEPData's CSV or JSON; histograms take its bins. May be "   \
            "repeated"                                                                             \
    }
#define CLI_ASSIGN                                                                                 \
    {                                                                                              \
        "assign", 0, "TABLE=NAME",                                                                 \
            "Lay the table whose name ends in TABLE over an observable; add :charged if it "       \
            "counts charged particles alone. May be repeated"                                      \
    }
#define CLI_PLOT                                                                                   \
    {                                                                                              \
        "plot", 0, "FILE", "Also draw --observable or --map, as .png, .svg or .pdf"                \
    }

/* The tables of --data, after --assign. */
GPtrArray *cli_tables(const CliCall *call, GError **error);

/* A result that `analyse --format json` wrote. Any tables must have its bins. */
ShsResult *cli_read_result(const char *path, const GPtrArray *tables, GError **error);

/* Checks --format and --plot, so that a long run does not end in a usage error. */
bool cli_check_outputs(const CliCall *call, GError **error);

/* Writes --output and --plot. */
bool cli_write_result(CliCall *call, const ShsResult *result, const GPtrArray *tables,
                      GError **error);

/* Draws the Lund plane if --map was given, and else --observable. */
bool cli_draw(CliCall *call, const ShsEnsemble *ensemble, const char *path, GError **error);
