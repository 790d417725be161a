/* A place in the program: a screen, its event and its options. Links and lessons name one by a
 * query, such as "screen=compare&shower=vincia&step=2". */
#pragma once

#include "analysis/ensemble.h"
#include "views/screen.h"

typedef struct {
    const ShsScreen *screen;
    ShsSettings settings;
    ShsViewOptions options;
    bool starts;                              /* "start=on": Start has been pressed in Accuracy */
    ShsSettings pins[SHS_MAX_CONFIGURATIONS]; /* "pin=shower%3Dvincia": resolved, for Ensemble */
    int pin_count;
} ShsPlace;

ShsPlace shs_place_default(void);

/* Sets "screen", "start", a setting or an option, or adds a "pin". Nothing is resolved. */
bool shs_place_set(ShsPlace *place, const char *name, const char *text, GError **error);

/* An array of the query's names and values in turn, decoded. A + stands for a space. */
GPtrArray *shs_query_split(const char *query, GError **error);

/* Adds the settings as the latest pin, unless they are pinned already. The oldest pin makes room.
 */
void shs_place_pin(ShsPlace *place, const ShsSettings *settings);

/* Reads the query, in which a later value replaces an earlier one, and gives the event. The
 * settings and the options come out resolved; without a step they have the opening one. */
ShsHistory *shs_place_open(const char *query, ShsPlace *place, GError **error);

/* A place, or a query, as the page's address would have it. The caller frees it. */
char *shs_place_query(const ShsPlace *place, const ShsHistory *history);
char *shs_place_resolved(const char *query, GError **error);

/* Appends "&pin=…" for each. */
void shs_pins_add_to_query(const ShsSettings *pins, int count, GString *query);

/* The place's values for the names in another query. The caller frees it. */
char *shs_place_part(const ShsPlace *place, const char *names);

/* How far a value may be from a goal's: 0, unless it is one that is dragged to. */
double shs_place_tolerance(const char *name, double goal);

/* Whether the place has such a part's values, each within its tolerance. */
bool shs_place_has(const ShsPlace *place, const char *part);

/* The query of an event in Compare that shows the recoil behind Δψ₁₂. The caller frees it. */
char *shs_place_typical(const ShsSettings *settings, GError **error);

/* A fork in which local recoil fails plainly, and the change that shows it. */
typedef struct {
    int64_t event;
    int step;
    char change[64];
} ShsStriking;

bool shs_place_striking(const ShsHistory *history, const ShsViewOptions *options,
                        ShsStriking *found, GError **error);
