#include "studies/accuracy_cell.h"

#include "analysis/lund_multiplicity.h"
#include "studies/population.h"
#include "studies/spin_events.h"

#define DIGITS 0x1p16 /* of a population's estimate: few enough for sums to be exact */
enum { EVENTS_BETWEEN_LOOKS = 64 };

static ShsStrip strip_of(const ShsPlan *plan, const ShsCell *cell)
{
    bool is_dpsi = shs_plan_has(plan, SHS_NLL_DPSI);
    bool forbids_nothing = shs_plan_has(plan, SHS_NLL_MULTIPLICITY);
    return (ShsStrip){
        .b = cell->b,
        .top = forbids_nothing ? 1 : exp(cell->lambda / cell->alphas + plan->above),
        .bottom = exp((is_dpsi ? SHS_DPSI_LAMBDA_LOW : cell->lambda) / cell->alphas - plan->below),
        .depth = is_dpsi ? exp(-plan->below) : 0,
    };
}

/* A cell's seed depends on what it is, and not on which others are run beside it. */
static uint64_t seed_of(const ShsPlan *plan, const ShsCell *cell)
{
    double lambda = cell->lambda / shs_plan_coupling_scale(plan);
    uint64_t point =
        (uint64_t)lround(-lambda * (plan->runs ? 100 / 3.0 : 20)) * 4 + (uint64_t)(2 * cell->b);
    uint64_t name = (uint64_t)llround(cell->alphas * 1e12) * 128 + point * 2 + (plan->tests & 1);
    return shs_random((uint64_t)plan->seed, name).first;
}

static void count(ShsCell *cell, int index, double weight)
{
    cell->sums[index] += weight;
    cell->squares[index] += weight * weight;
}

static int azimuth_bin(double dpsi)
{
    return MIN((int)(dpsi / SHS_PI * SHS_DPSI_BINS), SHS_DPSI_BINS - 1);
}

static void count_subjets(const ShsState *state, ShsCell *cell)
{
    double cuts[SHS_NLL_POINTS];
    int subjets[SHS_NLL_POINTS];
    for (int point = 0; point < SHS_NLL_POINTS; point++)
        cuts[point] = exp(-sqrt(shs_plan_xi(point) / cell->alphas));
    shs_lund_multiplicities(state, cuts, SHS_NLL_POINTS, subjets);
    for (int point = 0; point < SHS_NLL_POINTS; point++)
        count(cell, point, subjets[point]);
}

static void measure(const ShsPlan *plan, const ShsState *state, double weight, ShsCell *cell)
{
    if (shs_plan_has(plan, SHS_NLL_MULTIPLICITY)) {
        count_subjets(state, cell);
        return;
    }
    ShsMomentum momenta[SHS_MAX_PARTONS];
    for (int at = 0; at < state->count; at++)
        momenta[at] = shs_spinor_to_momentum(state->partons[at].spinor, 1);
    if (shs_plan_has(plan, SHS_NLL_DPSI)) {
        ShsLeadingPair pair;
        if (shs_pencil_leading_pair(momenta, state->count, &pair) &&
            shs_nll_takes_pair(cell->alphas, &pair))
            count(cell, azimuth_bin(pair.dpsi), weight);
        return;
    }
    ShsPencil event = shs_pencil(momenta, state->count);
    double v = exp(cell->lambda / cell->alphas);
    for (int test = SHS_NLL_FIRST_SHAPE; shs_nll_is_shape(test); test++)
        if (shs_plan_has(plan, test) && shs_nll_tests[test].b == cell->b &&
            shs_nll_tests[test].measure(&event) < v)
            count(cell, test, weight);
}

typedef struct {
    const ShsPlan *plan;
    ShsStrip strip;
    ShsShower *shower;
    ShsState *scratch;
    ShsPopulation *population;
} Bench;

/* Each of these adds one entry to the cell, and fails at the limit of partons. */
typedef bool Adder(const Bench *bench, ShsRandom *random, ShsCell *cell);

static bool add_weighted(const Bench *bench, ShsRandom *random, ShsCell *cell)
{
    double weight;
    if (!shs_strip_run(&bench->strip, bench->shower, bench->scratch, random, &weight, NULL))
        return false;
    measure(bench->plan, shs_shower_state(bench->shower), weight, cell);
    return true;
}

static double shortened(double value)
{
    int exponent;
    double digits = round(frexp(value, &exponent) * DIGITS);
    return ldexp(digits / DIGITS, exponent);
}

static bool add_population(const Bench *bench, ShsRandom *random, ShsCell *cell)
{
    double probability, size = (double)bench->plan->population;
    if (!shs_population_run(bench->population, random, &probability, NULL))
        return false;
    ShsCell passed = {cell->alphas, cell->lambda, cell->b};
    for (int n = 0; probability > 0 && n < bench->plan->population; n++)
        measure(bench->plan, shs_population_member(bench->population, n), 1, &passed);
    for (int test = 0; test < SHS_CELL_SUMS; test++) {
        double estimate = shortened(probability * passed.sums[test] / size);
        cell->sums[test] += estimate;
        cell->squares[test] += shortened(estimate * estimate);
    }
    return true;
}

static bool add_planes(const Bench *bench, ShsRandom *random, ShsCell *cell)
{
    if (!shs_spin_run(bench->shower, false, random, NULL))
        return false;
    const ShsState *state = shs_shower_state(bench->shower);
    int quarks = 0;
    for (int at = 0; at < state->count; at++)
        quarks += state->partons[at].pdg != SHS_GLUON;
    ShsPlanes found[2];
    for (int n = quarks > 2 ? shs_spin_measure(state, found) : 0; n > 0; n--)
        if (found[n - 1].channel == SHS_QG_QQ)
            count(cell, azimuth_bin(found[n - 1].dpsi), 1);
    return true;
}

void shs_slice_fill(ShsSlice *slice, const ShsAccuracy *accuracy, bool (*goes_on)(const void *data),
                    const void *data)
{
    const ShsPlan *plan = &accuracy->plan;
    bool is_spin = shs_plan_has(plan, SHS_NLL_SPIN),
         has_population = shs_plan_has_population(plan, slice->cell.b);
    Bench bench = {plan, strip_of(plan, &slice->cell)};
    ShsModel model = shs_plan_model(plan, slice->cell.alphas);
    if (accuracy->tamper)
        accuracy->tamper(&model);
    model = is_spin ? shs_spin_model(&model) : shs_strip_model(&bench.strip, &model);
    /* A population needs the integral only as far as the Born is all there is. */
    ShsStrip above = {.top = sqrt(shs_strip_start(&bench.strip))};
    if (slice->needs_weight)
        slice->cell.log_weight =
            is_spin ? 0 : shs_strip_log_weight(has_population ? &above : &bench.strip, &model);

    g_autoptr(ShsShower) shower = bench.shower = shs_shower_new_from_model(&model);
    g_autoptr(ShsState) scratch G_GNUC_UNUSED = bench.scratch = shs_state_new();
    g_autoptr(ShsPopulation) population G_GNUC_UNUSED = bench.population =
        has_population ? shs_population_new(&bench.strip, shower, (int)plan->population) : NULL;
    Adder *add = is_spin ? add_planes : has_population ? add_population : add_weighted;
    int64_t first = slice->range.first, end = first + slice->range.count;
    if (has_population) {
        first = shs_plan_population_at(plan, first);
        end = shs_plan_population_at(plan, end);
    }
    uint64_t seed = seed_of(plan, &slice->cell);
    for (int64_t number = first; number < end; number++) {
        ShsRandom random = shs_random(seed, (uint64_t)number);
        if (!add(&bench, &random, &slice->cell)) {
            shs_fail(&slice->error, SHS_ERROR_LIMIT, "above",
                     "an event reaches the limit of %d partons; narrow the strip, or raise alphas",
                     SHS_MAX_PARTONS);
            return;
        }
        if ((has_population || (number + 1) % EVENTS_BETWEEN_LOOKS == 0) && !goes_on(data))
            return;
    }
    slice->exceeded = shs_shower_tally(shower)->exceeded;
    slice->is_whole = true;
}
