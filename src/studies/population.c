#include "studies/population.h"

#define DEATHS 0.35      /* −ln of the share that a slice should leave */
#define FIRST_SLICE 0.25 /* in ln t */
#define MARGIN 2.0       /* in ln share, between the trials that are left out and the strip */

typedef struct {
    GArray *partons; /* of ShsParton */
    int next_colour;
    double t;
    bool is_dead;
} Member;

struct ShsPopulation {
    ShsGate gate;
    const ShsStrip *strip;
    double log_bottom;
    ShsShower *shower;
    int size;
    Member *members, *running;
    int *survivors;
};

/* A gluon far below the strip is kept if it becomes the end of a dipole that can radiate into it.
 */
static bool admits(ShsGate *gate, const ShsShower *shower G_GNUC_UNUSED, const ShsTrial *trial)
{
    return !shs_strip_is_out_of_reach(((ShsPopulation *)gate)->strip, trial);
}

/* At least ln tan(θ/2), to the nearer end of the z axis. */
static double log_slope(ShsSpinor parton)
{
    double up = shs_abs2(parton.up), down = shs_abs2(parton.down);
    return shs_log_above(MAX(MIN(up, down) / MAX(up, down), 1e-300)) / 2;
}

/* Leaves out shares at which the strip would drop the trial anyway. A gluon lies within about
 * √t/(share · x) of its emitter, so a dipole near the axis matters only with its softest ones. */
static void narrow(const ShsLimiter *limiter, const ShsState *state, const ShsSource *source,
                   double log_t, double *low G_GNUC_UNUSED, double *high)
{
    const ShsPopulation *population = (const ShsPopulation *)limiter;
    double least_slope = (population->log_bottom - log_t / 2) / population->strip->b - MARGIN;
    ShsSpinor emitter = state->partons[source->end.at].spinor;
    ShsSpinor spectator =
        state->partons[shs_state_step(state, source->end.at, source->end.side)].spinor;
    bool is_wide = source->dipole.overlap2 < source->dipole.s;
    if (is_wide || MAX(log_slope(emitter), log_slope(spectator)) > least_slope)
        return;
    *high = MIN(log_t / 2 - shs_log_above(source->dipole.x_emitter) - least_slope, 0);
}

static void see(void *data, const ShsShower *shower G_GNUC_UNUSED, const ShsTrial *trial)
{
    ShsPopulation *population = data;
    if (trial->verdict == SHS_ACCEPTED &&
        shs_strip_size(population->strip, trial->point.t, trial->branched.partons.j) >
            population->strip->top) {
        population->running->is_dead = true;
        population->gate.stop = INFINITY;
    }
}

ShsPopulation *shs_population_new(const ShsStrip *strip, ShsShower *shower, int size)
{
    const ShsModel *model = shs_shower_model(shower);
    ShsPopulation *population = g_new(ShsPopulation, 1);
    *population = (ShsPopulation){
        .gate = {{narrow, shs_strip_window(model)}, .admits = admits},
        .strip = strip,
        .log_bottom = log(strip->bottom),
        .shower = shower,
        .size = size,
        .members = g_new0(Member, size),
        .survivors = g_new0(int, size),
    };
    for (int n = 0; n < size; n++)
        population->members[n].partons = g_array_new(FALSE, FALSE, sizeof(ShsParton));
    return population;
}

void shs_population_free(ShsPopulation *population)
{
    if (!population)
        return;
    for (int n = 0; n < population->size; n++)
        g_array_unref(population->members[n].partons);
    g_free(population->members);
    g_free(population->survivors);
    g_free(population);
}

static void store(Member *member, const ShsParton *partons, int count, int next_colour)
{
    g_array_append_vals(g_array_set_size(member->partons, 0), partons, (guint)count);
    member->next_colour = next_colour;
}

const ShsState *shs_population_member(ShsPopulation *population, int index)
{
    const Member *member = &population->members[index];
    ShsState *state = shs_shower_edit_state(population->shower);
    state->count = (int)member->partons->len;
    state->next_colour = member->next_colour;
    memcpy(state->partons, member->partons->data, member->partons->len * sizeof(ShsParton));
    return state;
}

static bool advance(ShsPopulation *population, int index, double t, ShsRandom *random,
                    GError **error)
{
    Member *member = population->running = &population->members[index];
    shs_population_member(population, index);
    population->gate.start = member->t;
    population->gate.stop = t;
    if (!shs_shower_run_gated(population->shower, &population->gate, random,
                              &(ShsObserver){see, population}, error))
        return false;
    const ShsState *state = shs_shower_state(population->shower);
    member->t = population->gate.start;
    if (!member->is_dead && state->count > (int)member->partons->len)
        store(member, state->partons, state->count, state->next_colour);
    return true;
}

/* The dead become copies of survivors that are evenly spaced, from a random start. Returns how many
 * had survived. */
static int refill(ShsPopulation *population, ShsRandom *random)
{
    int alive = 0;
    for (int n = 0; n < population->size; n++)
        if (!population->members[n].is_dead)
            population->survivors[alive++] = n;
    double pitch = (double)alive / MAX(population->size - alive, 1),
           place = pitch * shs_random_uniform(random);
    for (Member *member = population->members;
         alive > 0 && member < population->members + population->size; member++) {
        if (!member->is_dead)
            continue;
        const Member *model =
            &population->members[population->survivors[MIN((int)place, alive - 1)]];
        store(member, (const ShsParton *)model->partons->data, (int)model->partons->len,
              model->next_colour);
        member->t = model->t;
        member->is_dead = false;
        place += pitch;
    }
    return alive;
}

bool shs_population_run(ShsPopulation *population, ShsRandom *random, double *probability,
                        GError **error)
{
    double t = shs_strip_start(population->strip), end = pow(population->strip->bottom, 2),
           width = FIRST_SLICE;
    shs_shower_reset(population->shower);
    const ShsState *born = shs_shower_state(population->shower);
    for (Member *member = population->members; member < population->members + population->size;
         member++) {
        store(member, born->partons, born->count, born->next_colour);
        member->t = t;
        member->is_dead = false;
    }
    for (*probability = 1; t > end && *probability > 0;) {
        t = fmax(t * exp(-width), end);
        for (int n = 0; n < population->size; n++)
            if (!advance(population, n, t, random, error))
                return false;
        double share = (double)refill(population, random) / population->size;
        *probability *= share;
        width *= CLAMP(DEATHS / log(1 / share), 0.5, 2);
    }
    return true;
}
