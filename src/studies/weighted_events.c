#include "studies/weighted_events.h"

/* Recoil takes a resolution below t only if it was within this factor of t before. */
#define REACH_OF_RECOIL 100.0

/* At a small coupling the rate of trials hardly changes, and a wide window wastes few. */
#define SMALL_COUPLING 0.03
#define WIDE_WINDOW 4.0

typedef struct {
    ShsGate gate;
    const ShsStrip *strip;
    ShsState *scratch;
    double last_t; /* of the last branching that was admitted */
    double weight;
} Event;

/* tan² θ/2 to the nearer end of the z axis, which is e^(−2|η|). */
static double slope2(ShsSpinor parton)
{
    double up = shs_abs2(parton.up), down = shs_abs2(parton.down);
    return MIN(up, down) / MAX(up, down);
}

static double size_at(const ShsStrip *strip, double t, double angle2)
{
    return sqrt(t) * (strip->b > 0 ? pow(MAX(angle2, t), strip->b / 2) : 1);
}

double shs_strip_size(const ShsStrip *strip, double t, ShsSpinor gluon)
{
    return size_at(strip, t, slope2(gluon));
}

ShsModel shs_strip_model(const ShsStrip *strip, const ShsModel *model)
{
    ShsModel deep = *model;
    deep.settings.cutoff = strip->bottom * deep.settings.energy;
    return deep;
}

static bool is_forward(ShsSpinor parton)
{
    return shs_abs2(parton.up) > shs_abs2(parton.down);
}

/* The widest angle in the branching's dipole. */
static double reach2(const ShsTriplet *made)
{
    if (is_forward(made->i) != is_forward(made->k))
        return 1;
    return fmax(slope2(made->j), fmax(slope2(made->i), slope2(made->k)));
}

bool shs_strip_is_out_of_reach(const ShsStrip *strip, const ShsTrial *trial)
{
    return size_at(strip, trial->point.t, reach2(&trial->branched.partons)) < strip->bottom;
}

/* With global recoil a branching is taken to matter only where it is. With local recoil it kicks
 * its dipole's ends, and becomes an end that shields them from later kicks. */
static bool is_dropped(const ShsStrip *strip, const ShsTrial *trial)
{
    return trial->branched.recoil.global
               ? shs_strip_size(strip, trial->point.t, trial->branched.partons.j) < strip->bottom
               : shs_strip_is_out_of_reach(strip, trial);
}

double shs_strip_start(const ShsStrip *strip)
{
    return fmin(pow(strip->top, 2 / (1 + strip->b)), 1);
}

double shs_strip_window(const ShsModel *model)
{
    return model->settings.alphas < SMALL_COUPLING ? WIDE_WINDOW : SHS_TRIALS_WINDOW;
}

/* The common weight takes forbidden branchings at the Born's rate, which coherence preserves. But a
 * sector shower also vetoes one whose recoil leaves another gluon less resolved than itself. If n
 * of those are expected the weight lacks eⁿ, and that is the mean of a factor 2 for each. */
static bool is_spared(const Event *event, const ShsShower *shower, const ShsTrial *trial)
{
    const ShsModel *model = shs_shower_model(shower);
    const ShsState *state = shs_shower_state(shower);
    if (!model->settings.sectors || trial->branched.recoil.global || state->count == 2 ||
        trial->point.t < event->last_t / REACH_OF_RECOIL)
        return false;
    ShsTrial copy = *trial;
    shs_state_copy(event->scratch, state);
    return !shs_model_apply(model, shs_shower_born(shower)->flavour, event->scratch, &copy);
}

static bool admits(ShsGate *gate, const ShsShower *shower, const ShsTrial *trial)
{
    Event *event = (Event *)gate;
    const ShsStrip *strip = event->strip;
    double t = trial->point.t;
    if (shs_strip_size(strip, t, trial->branched.partons.j) > strip->top) {
        event->weight *= is_spared(event, shower, trial) ? 2 : 1;
        return false;
    }
    if (is_dropped(strip, trial))
        return false;
    if (shs_shower_state(shower)->count == 3 && gate->stop == 0)
        gate->stop = event->last_t * strip->depth * strip->depth;
    event->last_t = t;
    return true;
}

bool shs_strip_run(const ShsStrip *strip, ShsShower *shower, ShsState *scratch, ShsRandom *random,
                   double *weight, GError **error)
{
    ShsGate gate = {
        {NULL, shs_strip_window(shs_shower_model(shower))}, shs_strip_start(strip), 0, admits};
    Event event = {gate, strip, scratch, .weight = 1};
    shs_shower_reset(shower);
    bool is_done = shs_shower_run_gated(shower, &event.gate, random, NULL, error);
    *weight = event.weight;
    return is_done;
}
