/* Measured data on the command line: --data and --assign. */
#pragma once

#include "cli/cli.h"

#define CLI_DATA                                                                                   \
    {                                                                                              \
        "data", 0, "FILE",                                                                         \
            "Measured data, as YODA or HEPData's CSV, JSON or YAML; histograms take its bins. "    \
            "May be "                                                                              \
            "repeated"                                                                             \
    }
#define CLI_ASSIGN                                                                                 \
    {                                                                                              \
        "assign", 0, "TABLE=NAME",                                                                 \
            "Lay the table whose name ends in TABLE over an observable; add :charged if it "       \
            "counts charged particles alone, and :T, :ln, :-ln, :log10, :-log10 or :plain to "     \
            "name its axis. May be repeated"                                                       \
    }

typedef struct {
    GPtrArray *given;  /* the tables as they were read and assigned */
    GPtrArray *fitted; /* for the energy last named */
    ShsTableNotices notices;
} CliData;

/* Start from zero. */
bool cli_data_read(CliData *data, const CliCall *call, GError **error);

/* The same, with LEP's from the cache if none are named. It fits them, and fails if none suit. */
bool cli_data_read_or_lep(CliData *data, const CliCall *call, GError **error);

void cli_data_clear(CliData *data);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CliData, cli_data_clear)

/* In place of the energy of a file that has yet to be read. */
#define CLI_ENERGY_TO_COME (-1.0)

/* Fits the tables for events at this energy, or 0 if it is not known, and prints the notices that
 * are new. */
void cli_data_fit(CliData *data, double energy);

/* Checks that a result from the file at `path` has the bins of the fitted tables. */
bool cli_data_check_bins(const CliData *data, ShsResult *result, const char *path, GError **error);

void cli_notice_comparisons(const ShsResult *result, const GPtrArray *fitted);
