/* A history as JSON: the same from the command line, the server and a saved file.
 * docs/formats.md describes it. */
#pragma once

#include "history/history.h"

#define SHS_EVENT_FORMAT "showerscope-event"
enum { SHS_EVENT_VERSION = 1 };

typedef enum { SHS_JSON_LINE_PER_STEP, SHS_JSON_ONE_LINE } ShsJsonLayout;

/* Appends the event, without a final newline. */
void shs_event_write_json(const ShsHistory *history, ShsJsonLayout layout, GString *out);

/* The same, for those who have shs_settings_weight() at hand. */
void shs_event_write_weighted(const ShsHistory *history, double weight, ShsJsonLayout layout,
                              GString *out);

/* Reads one event, and checks that it is physical. `name` is for error messages. */
ShsHistory *shs_event_parse(const char *text, size_t size, const char *name, GError **error);

bool shs_event_save(const ShsHistory *history, const char *path, GError **error);

/* A branching's numbers, for the writer and the reader. */
typedef struct {
    const char *key;
    size_t offset;
} ShsBranchingField;

enum { SHS_BRANCHING_FIELD_COUNT = 16 };
extern const ShsBranchingField shs_branching_fields[SHS_BRANCHING_FIELD_COUNT];
