#include "hand/aim.h"

#include "hand/gestures.h"
#include "history/twin.h"

#define HIT 1e-4      /* a miss that is smaller than this is none */
#define LOYALTY 5.0   /* a moved branching keeps its emitter until another is this much likelier */
#define VETOED 0.25   /* the factor for a branching that sectors would veto */
#define BACKWARDS 0.3 /* the factor for a branching at more than a right angle */
/* Of dη/d ln share. Beyond it lies only the last sliver of phase space, where a parton flies
 * straight backwards and the shower all but never goes. */
#define STEEPEST 20.0
#define NUDGE 1e-6 /* of a variable, for a derivative */
#define LONGEST_STRIDE 1.5
#define BELOW_CUTOFF 3.0 /* in ln t: where the search for a momentum starts */
enum { SHARES = 48, BISECTIONS = 30, GRID = 8, STRIDES = 40, HALVINGS = 12, TURNS = 4 };

/* The likeliest of the branchings that have been found so far. */
typedef struct {
    const ShsOutset *outset;
    const ShsWish *wish;
    double score;
    ShsTrial trial;
    bool is_allowed; /* by sectors, if they are on */
} Choice;

static void offer(Choice *choice, ShsTrial trial, double factor)
{
    const ShsOutset *outset = choice->outset;
    const ShsPlacement *moved = choice->wish->moved;
    double plain = trial.weight;
    double weight = shs_outset_final_weight(outset, &trial);
    double score = factor * fmax(weight, VETOED * plain);
    if (moved && moved->emitter == shs_outset_emitter(outset, trial.end) &&
        moved->partner == shs_outset_partner(outset, trial.end))
        score *= LOYALTY;
    if (score > choice->score) {
        choice->score = score;
        choice->trial = trial;
        choice->is_allowed = weight > 0;
    }
}

/* Builds the trial at (ln t, ln share, φ). Of an antenna's two g → qq̄ with the same t and z, a
 * placement can name only the one with the lighter pair. */
static bool build_at(const ShsOutset *outset, ShsTrial *trial, ShsVector variables)
{
    trial->point = (ShsPoint){exp(variables.x), exp(variables.y), shs_azimuth(variables.z)};
    if (!shs_outset_build(outset, trial))
        return false;
    return !trial->flavour || outset->model.scheme->family == SHS_APOLLO ||
           trial->point.share * trial->point.share *
                   shs_model_source(&outset->model, outset->state, trial->end).reach >
               shs_trial_energy_share(&outset->model, trial) * trial->point.t;
}

/* The Lund plane. */

/* Outside phase space counts as below any rapidity, since the angle grows towards its edges. */
static bool is_beyond(const ShsOutset *outset, ShsTrial *trial, ShsVector variables, double wanted)
{
    return build_at(outset, trial, variables) && shs_trial_rapidity(trial) >= wanted;
}

/* Finds the lowest share at which the rapidity passes through the wanted value. */
static bool solve_rapidity(const ShsOutset *outset, ShsTrial *trial, double log_t, double phi,
                           double wanted)
{
    double lowest = shs_outset_lowest_share(outset, trial->end, trial->flavour, exp(log_t));
    bool was_beyond = false;
    for (int n = 1; n <= SHARES && lowest < 0; n++) {
        double before = lowest * (1 - (n - 1.0) / SHARES), here = lowest * (1 - (double)n / SHARES);
        if (is_beyond(outset, trial, (ShsVector){log_t, here, phi}, wanted) == was_beyond)
            continue;
        double short_of = was_beyond ? here : before, beyond = was_beyond ? before : here;
        was_beyond = !was_beyond;
        for (int bisection = 0; bisection < BISECTIONS; bisection++) {
            double middle = (short_of + beyond) / 2;
            *(is_beyond(outset, trial, (ShsVector){log_t, middle, phi}, wanted) ? &beyond
                                                                                : &short_of) =
                middle;
        }
        if (build_at(outset, trial, (ShsVector){log_t, beyond, phi}) &&
            shs_trial_rapidity(trial) - wanted < HIT)
            return true;
    }
    return false;
}

/* A weight is per unit of ln share, and the plane's rate per unit of η. Of two emitters with a like
 * rate, a person means the one that the new parton flies along with. */
static double preference_in_plane(const ShsOutset *outset, ShsTrial trial)
{
    double eta = shs_trial_rapidity(&trial);
    trial.point.share *= exp(NUDGE);
    double slope =
        shs_outset_build(outset, &trial) ? (shs_trial_rapidity(&trial) - eta) / NUDGE : 1;
    return fabs(slope) > STEEPEST ? 0 : (eta < 0 ? BACKWARDS : 1) / fmax(fabs(slope), 1);
}

/* The Born spans no plane, so the azimuth of its emission is chosen to face the wish's way. */
static void turn_towards(const ShsOutset *outset, ShsVector towards, ShsTrial *trial)
{
    double along[4];
    for (int quarter = 0; quarter < 4; quarter++) {
        trial->point.phi = quarter * SHS_PI / 2;
        shs_outset_build(outset, trial);
        along[quarter] = shs_vector_dot(shs_outset_momentum(outset, trial).p, towards);
    }
    trial->point.phi = atan2(along[1] - along[3], along[0] - along[2]);
}

/* A moved branching keeps its azimuth if it can. At φ = π a new parton lies in its dipole's plane,
 * on the side away from the partner. The other azimuths reach a little further in places. */
static double azimuth_to_try(const ShsWish *wish, int turn)
{
    return turn == 0 && wish->moved ? wish->moved->phi : SHS_PI * (TURNS - turn) / TURNS;
}

/* The shading is a mean over the azimuth, so a new gluon looks on for an azimuth that sectors
 * allow. */
static bool is_settled(const Choice *choice)
{
    return choice->score > 0 && (choice->is_allowed || choice->wish->moved);
}

bool shs_aim_in_plane(const ShsOutset *outset, const ShsWish *wish, double x, double scale,
                      ShsPlacement *placement)
{
    double log_t = 2 * log(scale / outset->model.settings.energy);
    if (fabs(x) > -log_t / 2)
        return false;
    Choice choice = {outset, wish};
    for (int turn = 0; turn <= TURNS && !is_settled(&choice); turn++)
        for (int number = 0; number < 2 * outset->state->count; number++) {
            ShsTrial trial = {.end = shs_outset_end(number), .flavour = wish->flavour};
            int emitter = shs_outset_emitter(outset, trial.end);
            if ((wish->emitter == SHS_ANY_EMITTER || wish->emitter == emitter) &&
                shs_outset_can_branch(outset, trial.end, trial.flavour) &&
                solve_rapidity(outset, &trial, log_t, azimuth_to_try(wish, turn),
                               outset->sides[emitter] * x))
                offer(&choice, trial, preference_in_plane(outset, trial));
        }
    if (choice.score == 0)
        return false;
    if (outset->state->count == 2)
        turn_towards(outset, wish->towards, &choice.trial);
    *placement = shs_outset_placement(outset, &choice.trial);
    return true;
}

/* Momenta. */

typedef struct {
    const ShsOutset *outset;
    ShsTrial trial;
    ShsVector target;
} Search;

/* A momentum with the logarithm of its energy for a length, so that soft and hard partons are
 * aimed equally well. */
static ShsVector compressed(const ShsOutset *outset, ShsMomentum p)
{
    return shs_vector_scale(shs_vector_unit(p.p), log1p(p.e / outset->model.settings.cutoff));
}

/* How far from its target the new parton lands; infinite outside phase space. */
static ShsVector miss_at(Search *search, ShsVector variables)
{
    if (!build_at(search->outset, &search->trial, variables))
        return (ShsVector){INFINITY, 0, 0};
    ShsMomentum made = shs_outset_momentum(search->outset, &search->trial);
    return shs_vector_sub(compressed(search->outset, made), search->target);
}

static double distance_at(Search *search, ShsVector variables)
{
    return shs_vector_norm(miss_at(search, variables));
}

static ShsVector best_of_grid(Search *search)
{
    const ShsSettings *settings = &search->outset->model.settings;
    double lowest = 2 * log(settings->cutoff / settings->energy) - BELOW_CUTOFF, least = INFINITY;
    ShsVector best = {0};
    for (int scale = 0; scale < GRID; scale++) {
        double log_t = lowest * (scale + 1) / GRID;
        double span = shs_outset_lowest_share(search->outset, search->trial.end,
                                              search->trial.flavour, exp(log_t));
        for (int share = 0; share < GRID; share++)
            for (int turn = 0; turn < GRID; turn++) {
                ShsVector variables = {log_t, span * (share + 0.5) / GRID,
                                       2 * SHS_PI * turn / GRID};
                double distance = distance_at(search, variables);
                best = distance < least ? variables : best;
                least = fmin(least, distance);
            }
    }
    return best;
}

/* The change of the variables that Newton's method asks for, by Cramer's rule. */
static ShsVector newton_stride(Search *search, ShsVector variables)
{
    static const ShsVector axes[3] = {{.x = 1}, {.y = 1}, {.z = 1}};
    ShsVector miss = miss_at(search, variables), slopes[3];
    for (int n = 0; n < 3; n++) {
        ShsVector ahead = shs_vector_add(variables, shs_vector_scale(axes[n], NUDGE));
        double nudge = isfinite(distance_at(search, ahead)) ? NUDGE : -NUDGE;
        ahead = shs_vector_add(variables, shs_vector_scale(axes[n], nudge));
        slopes[n] = shs_vector_scale(shs_vector_sub(miss_at(search, ahead), miss), 1 / nudge);
    }
    ShsVector stride = {shs_vector_dot(miss, shs_vector_cross(slopes[1], slopes[2])),
                        shs_vector_dot(miss, shs_vector_cross(slopes[2], slopes[0])),
                        shs_vector_dot(miss, shs_vector_cross(slopes[0], slopes[1]))};
    stride = shs_vector_scale(
        stride, -1 / shs_vector_dot(slopes[0], shs_vector_cross(slopes[1], slopes[2])));
    return shs_vector_scale(stride, fmin(1, LONGEST_STRIDE / shs_vector_norm(stride)));
}

/* Leaves the search's trial on its target, if it can. */
static bool solve_momentum(Search *search)
{
    ShsVector variables = best_of_grid(search);
    for (int n = 0; n < STRIDES; n++) {
        double distance = distance_at(search, variables);
        if (distance < HIT || isinf(distance))
            return distance < HIT;
        ShsVector stride = newton_stride(search, variables);
        int halvings = 0;
        while (!(distance_at(search, shs_vector_add(variables, stride)) < distance)) {
            if (++halvings > HALVINGS)
                return false;
            stride = shs_vector_scale(stride, 0.5);
        }
        variables = shs_vector_add(variables, stride);
    }
    return false;
}

static bool suits(const ShsOutset *outset, const ShsWish *wish, ShsEnd end)
{
    bool has_two_ends = outset->model.scheme->family == SHS_VINCIA && !wish->flavour;
    return shs_outset_can_branch(outset, end, wish->flavour) &&
           (shs_outset_emitter(outset, end) == wish->emitter ||
            (has_two_ends && shs_outset_partner(outset, end) == wish->emitter));
}

bool shs_aim_at_momentum(const ShsOutset *outset, const ShsWish *wish, ShsMomentum wanted,
                         ShsPlacement *placement)
{
    Choice choice = {outset, wish};
    for (int number = 0; number < 2 * outset->state->count; number++) {
        Search search = {outset,
                         {.end = shs_outset_end(number), .flavour = wish->flavour},
                         compressed(outset, wanted)};
        if (suits(outset, wish, search.trial.end) && solve_momentum(&search))
            offer(&choice, search.trial, 1);
    }
    if (choice.score > 0)
        *placement = shs_outset_placement(outset, &choice.trial);
    return choice.score > 0;
}

/* Other recoils. */

bool shs_aim_with_other_recoil(const ShsHistory *history, int step, const ShsSettings *settings,
                               ShsPlacement *placement)
{
    g_autoptr(ShsHistory) fork = shs_twin_fork(history, step, settings->recoil);
    if (shs_history_branchings(fork) < step)
        return false;
    const ShsStep *made = shs_history_step(fork, step);
    const ShsBranching *b = &made->branching;
    *placement = shs_placement_of(made);
    if (settings->shower == SHS_APOLLO || b->kind == SHS_SPLITTING || b->s_ij <= b->s_jk)
        return true;

    /* A placement names an antenna's nearer end as its emitter, and here that is the partner. */
    g_autoptr(ShsOutset) outset = shs_outset_new(history, step - 1, settings);
    int at = shs_state_find(outset->state, b->spectator);
    Search search = {outset,
                     {.end = {at, -shs_step_side(made)}},
                     compressed(outset, made->partons[b->emitted].p)};
    if (!solve_momentum(&search))
        return false;
    *placement = shs_outset_placement(outset, &search.trial);
    return true;
}
