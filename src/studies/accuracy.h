/* One shower's test against resummation: weighted events, or populations, at several small
 * couplings.
 *
 * Each coupling, λ and b is a cell with its own random numbers, and all cells hold the same event
 * numbers. Their sums have so few digits that they are exact, so threads, shards and pauses change
 * no result. */
#pragma once

#include "events/run.h"
#include "studies/nll.h"

enum {
    SHS_MOST_COUPLINGS = 6,
    SHS_DPSI_BINS = 5,
    SHS_NLL_POINTS = 7,
    SHS_CELL_SUMS = SHS_NLL_FIRST_SHAPE + SHS_NLL_SHAPES
};

/* With these a double holds Δψ₁₂'s window, an event shape's at λ = −0.2, and the multiplicity's
 * lowest cut. */
#define SHS_DPSI_LEAST_COUPLING 0.002
#define SHS_NLL_LEAST_COUPLING 0.001
#define SHS_NDL_LEAST_COUPLING 0.0001
#define SHS_NLL_LARGEST_COUPLING 0.2

typedef struct {
    unsigned tests; /* a bit for each row of shs_nll_tests: any shapes, or one other test */
    int recoil;
    bool sectors;
    int64_t seed;
    double couplings[SHS_MOST_COUPLINGS]; /* falling */
    int coupling_count;
    double above, below; /* how many e-folds the strip of generated branchings reaches from v */
    ShsColour colour;
    ShsProcess process; /* spin has only Z decays */
    bool runs;          /* the coupling, with g → qq̄. Not for an azimuth */
    bool spin;          /* only for its own test */
    int64_t population; /* its size, where b > 0. With 0, later dipoles are taken to radiate as the
                           Born does */
} ShsPlan;

/* The settings that a plan takes, up to a NULL. */
extern const char *const shs_plan_setting_names[];

/* A plan for Z decays at leading colour, with the tests' usual fixed couplings and strip. */
ShsPlan shs_plan(const ShsSettings *settings, unsigned tests);

/* Changes the process, and takes the couplings that are usual for it. */
void shs_plan_set_process(ShsPlan *plan, ShsProcess process);

/* Reads a list of couplings such as "0.02,0.01". */
bool shs_plan_set_couplings(ShsPlan *plan, const char *text, GError **error);

/* The `tests` for the name of a shape or the multiplicity, or for "all" shapes. 0 if it fails. */
unsigned shs_plan_tests_named(const char *observable, GError **error);

/* Makes its populations small enough for several to fit into so many events. */
void shs_plan_suit_events(ShsPlan *plan, int64_t events);

/* Refuses what doubles cannot hold. */
bool shs_plan_check(const ShsPlan *plan, GError **error);

/* Its population, or 0 if none of its tests has a use for one. */
int64_t shs_plan_needed_population(const ShsPlan *plan);

bool shs_plan_equal(const ShsPlan *a, const ShsPlan *b);

/* The settings of the tests, at one coupling. */
ShsSettings shs_plan_settings(const ShsPlan *plan, double alphas);

ShsModel shs_plan_model(const ShsPlan *plan, double alphas);
ShsTheory shs_plan_theory(const ShsPlan *plan, double alphas);

/* The events for each cell that are enough for a verdict. */
int64_t shs_plan_usual_events(const ShsPlan *plan);

/* As rows of a ShsPlan: `above` and `below`; and `process`, `colour`, `running`, `spin` and
 * `population`, which a file leaves out where they are as in the paper. */
extern const ShsParameters shs_strip_table, shs_physics_table;

static inline bool shs_plan_has(const ShsPlan *plan, int test)
{
    return plan->tests >> test & 1;
}

static inline int shs_plan_first_test(const ShsPlan *plan)
{
    return g_bit_nth_lsf(plan->tests, -1);
}

static inline bool shs_plan_is_single(const ShsPlan *plan)
{
    return plan->tests == 1U << shs_plan_first_test(plan);
}

static inline bool shs_plan_has_shapes(const ShsPlan *plan)
{
    return shs_nll_is_shape(shs_plan_first_test(plan));
}

static inline bool shs_plan_has_population(const ShsPlan *plan, double b)
{
    return plan->population > 0 && b > 0;
}

/* Gluon jets radiate twice as much as quark jets at leading colour. Their shapes are tested at half
 * the coupling and half the λ, which gives the same L and R′. */
static inline double shs_plan_coupling_scale(const ShsPlan *plan)
{
    return plan->process == SHS_PROCESS_HGG && shs_plan_has_shapes(plan) ? 0.5 : 1;
}

/* The λ of a shape's point: for quark jets from −0.5 to −0.2. A running coupling reaches the same
 * R′ at −0.38. */
static inline double shs_plan_lambda(const ShsPlan *plan, int point)
{
    return shs_plan_coupling_scale(plan) *
           (plan->runs ? (3 * point - 38) / 100.0 : (point - 10) / 20.0);
}

/* The ξ = αs L² of a point of the multiplicity, from 2 to 5. */
static inline double shs_plan_xi(int point)
{
    return 2 + point / 2.0;
}

/* The λ of the deepest point, or for an azimuth that of the window's top. A test that is no shape
 * has a single cell for each coupling, with this λ. */
double shs_plan_deepest_lambda(const ShsPlan *plan, double alphas);

/* What lies beyond the tested accuracy vanishes in proportion to this. */
static inline double shs_plan_small_parameter(const ShsPlan *plan, int coupling)
{
    double alphas = plan->couplings[coupling];
    return shs_plan_has(plan, SHS_NLL_MULTIPLICITY) ? sqrt(alphas) : alphas;
}

typedef struct {
    double alphas, lambda, b;
    double log_weight; /* that its events share. NaN until the first of them */
    /* Of the other weights, and their squares: by bin of an azimuth, or by shape of the events
     * below v. A population counts as one event, whose weight is its estimate. For the
     * multiplicity they are sums of the number of subjets, by point. */
    double sums[SHS_CELL_SUMS], squares[SHS_CELL_SUMS];
} ShsCell;

typedef struct {
    ShsPlan plan;
    GArray *cells;
    GArray *ranges; /* of ShsRange: the event numbers held */
    int64_t events; /* of each cell */
    ShsSharding sharding;
    uint64_t exceeded; /* as in ShsTally */
    /* For tests that break the physics: it may change each cell's model. Or NULL. */
    void (*tamper)(ShsModel *model);
} ShsAccuracy;

/* The plan must have been checked. */
ShsAccuracy *shs_accuracy_new(const ShsPlan *plan);
ShsAccuracy *shs_accuracy_copy(const ShsAccuracy *accuracy);
void shs_accuracy_free(ShsAccuracy *accuracy);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsAccuracy, shs_accuracy_free)

static inline ShsCell *shs_accuracy_cell(const ShsAccuracy *accuracy, guint index)
{
    return &g_array_index(accuracy->cells, ShsCell, index);
}

void shs_cell_add(ShsCell *cell, const ShsCell *other);

/* The independent entries of a cell: its events, or the populations that start among them. */
int64_t shs_accuracy_entries(const ShsAccuracy *accuracy, const ShsCell *cell);

/* The first population that starts at or after an event. */
static inline int64_t shs_plan_population_at(const ShsPlan *plan, int64_t event)
{
    return (event + plan->population - 1) / plan->population;
}

/* Notes that every cell has been given these events. */
void shs_accuracy_add_range(ShsAccuracy *accuracy, ShsRange range);

/* Adds one of the same plan, which must hold none of the same events. */
bool shs_accuracy_merge(ShsAccuracy *accuracy, const ShsAccuracy *other, GError **error);

/* How a run is done. `goes_on` may be NULL, and else any thread may ask it. */
typedef struct {
    int threads;
    bool (*goes_on)(void *data, int64_t delivered);
    void *data;
} ShsThreads;

/* Adds the range's events to every cell; or, if it is stopped, the first of them. */
bool shs_accuracy_fill(ShsAccuracy *accuracy, ShsRange range, const ShsThreads *threading,
                       GError **error);
