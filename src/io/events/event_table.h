/* A table of events as CSV: a row for each, with its number, its weight and its observables. */
#pragma once

#include "events/run.h"

/* The rows of the table that the window and the page save, and the most that a server gives. */
enum { SHS_USUAL_TABLE_ROWS = 10000, SHS_MOST_TABLE_ROWS = 100000 };

typedef struct {
    bool is_charged; /* the observables are those of the charged particles alone */
    void *data;
    /* Gets the line of column names, and then the rows in order. */
    bool (*write)(void *data, const GString *text, GError **error);
    bool (*goes_on)(void *data, int64_t delivered); /* as in a ShsSink, and may be NULL */
} ShsEventTable;

bool shs_event_table_write(const ShsEventTable *table, const ShsFeed *feed, ShsRunReport *report,
                           GError **error);

/* The whole table of `count` generated events from `settings->event` on; or with edits, of that
 * event's first futures. It is made on one thread, and fails after 30 seconds. */
GBytes *shs_event_table_new(const ShsSettings *settings, int64_t count, bool is_charged,
                            GError **error);
