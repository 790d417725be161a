/* What many events of one kind add up to: means, histograms, jet rates and the primary Lund plane.
 * Everything is measured in the rest frame of the event's whole final state. */
#pragma once

#include "analysis/heavy.h"
#include "analysis/jet_rates.h"
#include "analysis/table.h"
#include "events/run.h"

enum { SHS_MAX_ANALYSED = 5000 }; /* particles in an event */

typedef struct {
    double sum, squares; /* of the weights */
    int64_t count;
    int64_t example; /* the lowest number of an event in it, if the count is not 0 */
} ShsBin;

/* What is varied around the settings: the string's a and b, by weights, or the coupling's scale, by
 * showering each event again at half and at twice it. */
typedef enum { SHS_BAND_NONE, SHS_BAND_STRING, SHS_BAND_SCALE, SHS_BAND_COUNT } ShsBand;

extern const ShsChoice shs_bands[SHS_BAND_COUNT];

enum { SHS_MOST_VARIATIONS = SHS_STRING_VARIATIONS };

typedef double ShsVaried[SHS_MOST_VARIATIONS]; /* a sum of weights for each variation */

typedef struct {
    int count;
    double *low, *high; /* rising, and perhaps with gaps */
    ShsBin *bins;
    ShsVaried *varied; /* for each bin, if the result has a band; else NULL */
    /* The B spectrum is divided by the weight of all its entries, also of those outside the bins,
     * where the other histograms are divided by that of the events. */
    double entries;
    ShsVaried varied_entries;
    bool is_absent; /* from all the files that were summed, as the B spectrum is up to release 0.2.0
                     */
    bool is_charged; /* hadron-level events count with their charged particles alone */
} ShsHistogram;

/* Events that a result holds: of a file, known by a digest of its first event, or generated. */
typedef struct {
    ShsText source; /* "" if generated */
    ShsRange range;
    int64_t skipped; /* events of the range that could not be made */
} ShsPart;

typedef struct {
    bool is_showered; /* by these settings; else they mean nothing */
    ShsSettings settings;
    bool is_charged;          /* the means and the Lund plane, and so every histogram too */
    bool has_histograms_only; /* and counts, but no planes or flow: it is filled faster */
    ShsBand band;
    GArray *parts; /* of ShsPart */

    int64_t events, hadronic_events;
    double weight; /* their sum */
    double masses; /* the sum of their final states' masses; NaN if an older file does not say */
    ShsVaried varied_weight;
    ShsSharding sharding;
    ShsCensus census; /* of events that were given hadrons here */
    ShsHeavy *heavy;  /* NULL until it has a generated event with masses */
    ShsMeans means;
    ShsJetRates jet_rates; /* without the events of an older file, which has none */
    ShsHistogram histograms[SHS_OBSERVABLE_COUNT];
    ShsBin lund[SHS_LUND_CELLS][SHS_LUND_CELLS]; /* [ln(Q/k_t)][|η|] */
} ShsResult;

/* Observables with a fitted table get its bins. `settings` is NULL for events that are not showered
 * here, and `tables` may be NULL. */
ShsResult *shs_result_new(const ShsSettings *settings, const GPtrArray *tables, bool is_charged);

/* Gives an empty result a band, unless it is the string's and the settings make no hadrons. */
void shs_result_set_band(ShsResult *result, ShsBand band);

int shs_band_variations(ShsBand band);

/* An empty result with the same settings and bins. */
ShsResult *shs_result_new_like(const ShsResult *result);

void shs_result_free(ShsResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsResult, shs_result_free)

void shs_histogram_resize(ShsHistogram *histogram, int count);

bool shs_histogram_has_bins_of(const ShsHistogram *histogram, const ShsHistogram *other);

bool shs_result_add(ShsResult *result, const ShsOutcome *event, GError **error);

/* What the histograms would be filled with: the measures of all the event's particles, or of the
 * charged ones, in the rest frame of them all. */
bool shs_outcome_measure(const ShsOutcome *event, bool is_charged, ShsMeasures *measures,
                         GError **error);

/* The value of an observable up to SHS_MULTIPLICITY. The others have none for a whole event. */
double shs_observable_value(int observable, const ShsMeasures *measures);

/* Its sums of heavy quarks, which it is given if it has none. */
ShsHeavy *shs_result_heavy(ShsResult *result);

/* Whether its events start from our own Born, and not from a file. */
bool shs_result_is_generated(const ShsResult *result);

/* The events' mean √s, or 0 if it is not known. */
double shs_result_energy(const ShsResult *result);

/* A mean has one bin, whose edges only say which row of a table it is compared with. */
void shs_result_take_mean_row(ShsResult *result, const GPtrArray *tables);

/* Adds the sums of one with the same bins. */
void shs_result_absorb(ShsResult *result, const ShsResult *other);

/* The same for one from elsewhere, which must be of the same kind and hold none of the same events.
 */
bool shs_result_merge(ShsResult *result, const ShsResult *other, GError **error);

/* Runs the feed into the result. `goes_on` and `data` are as in a ShsSink. The scale's band needs
 * generated events. */
bool shs_result_fill(ShsResult *result, const ShsFeed *feed,
                     bool (*goes_on)(void *data, int64_t delivered), void *data,
                     ShsRunReport *report, GError **error);

/* (1/N) dn/dx, or for the B spectrum (1/n) dn/dx, with the error of independent entries. */
ShsEstimate shs_result_bin(const ShsResult *result, int observable, int bin);

/* The lowest and the highest of that among the settings and their variations. */
void shs_result_envelope(const ShsResult *result, int observable, int bin, double *low,
                         double *high);

/* Emissions for each hemisphere, and each unit of η and of ln k_t. */
ShsEstimate shs_result_lund(const ShsResult *result, int row, int column);

/* The bins up to the last that has an entry. */
int shs_histogram_used(const ShsHistogram *histogram);
