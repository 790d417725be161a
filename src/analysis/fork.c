#include "analysis/fork.h"

#include "history/twin.h"

#define CLEARLY_FAR 3.0  /* in rapidity: a kick is no more striking from further away */
#define RIVALS_FAULT 8.0 /* times what the other scheme does to the gluon is taken off */
enum { MOST_SEARCHED = 300, SEARCHED_STEPS = 8, SEARCH_BUDGET = 500000 /* the sum of partons² */ };

ShsFork shs_fork(const ShsHistory *leader, int step, int recoil)
{
    return (ShsFork){step, {leader, shs_twin_fork(leader, step, recoil)}};
}

void shs_fork_clear(ShsFork *fork)
{
    shs_history_free((ShsHistory *)fork->sides[SHS_FOLLOWER]);
}

static double angle_between(const ShsStep *step, int a, int b)
{
    return shs_vector_angle(step->partons[a].p.p, step->partons[b].p.p);
}

int shs_fork_emitter(const ShsFork *fork, int side)
{
    const ShsStep *step = shs_history_step(fork->sides[side], fork->step);
    const ShsBranching *b = &step->branching;
    bool is_recorded =
        b->kind == SHS_SPLITTING ||
        shs_history_settings_for(fork->sides[side], fork->step)->shower == SHS_APOLLO;
    return is_recorded ? b->emitter : shs_step_nearer_end(step);
}

/* A singlet from a file may start with more than two partons. Its axis is its hardest pair. */
static void find_axis(const ShsHistory *history, int *a, int *b)
{
    const ShsStep *born = shs_history_step(history, 0);
    double largest = -1;
    *a = 0;
    *b = 1;
    for (int second = 1; second < born->count; second++) {
        for (int first = 0; first < second; first++) {
            double mass = sqrt(born->partons[first].p.e * born->partons[second].p.e) *
                          sin(angle_between(born, first, second) / 2);
            if (mass > largest) {
                largest = mass;
                *a = first;
                *b = second;
            }
        }
    }
}

bool shs_fork_is_axis(const ShsHistory *history, int id)
{
    int a, b;
    find_axis(history, &a, &b);
    return id == a || id == b;
}

ShsLundPoint shs_fork_place(const ShsFork *fork, int side, int id)
{
    const ShsHistory *leader = fork->sides[SHS_LEADER];
    const ShsStep *first =
        shs_history_step(leader, MAX(fork->step - 1, shs_history_birth(leader, id)));
    const ShsStep *now =
        side == SHS_BEFORE ? first : shs_history_step(fork->sides[side], fork->step);
    int a, b;
    find_axis(leader, &a, &b);
    bool is_along_a = angle_between(first, id, a) <= angle_between(first, id, b);
    double angle = angle_between(now, id, is_along_a ? a : b);
    return (ShsLundPoint){(is_along_a ? -1 : 1) * log(tan(angle / 2)),
                          shs_vector_norm(now->partons[id].p.p) * sin(angle)};
}

static double energy_ratio(const ShsFork *fork, int side, int id)
{
    return shs_history_step(fork->sides[side], fork->step)->partons[id].p.e /
           shs_history_step(fork->sides[side], fork->step - 1)->partons[id].p.e;
}

static bool is_soft(const ShsFork *fork, int id)
{
    const ShsStep *after = shs_history_step(fork->sides[SHS_LEADER], fork->step);
    const ShsParticle *partons = after->partons;
    int a, b, emitter = after->branching.emitter;
    find_axis(fork->sides[SHS_LEADER], &a, &b);
    return (after->branching.kind == SHS_EMISSION || (emitter != a && emitter != b)) &&
           fmax(partons[id].p.e, partons[after->branching.emitted].p.e) <
               fmin(partons[a].p.e, partons[b].p.e);
}

GArray *shs_fork_kicks(const ShsFork *fork)
{
    GArray *kicks = g_array_new(FALSE, FALSE, sizeof(ShsKick));
    const ShsHistory *leader = fork->sides[SHS_LEADER];
    const ShsStep *after = shs_history_step(leader, fork->step);
    for (int id = 0; fork->step > 0 && id < after->count - 1; id++) {
        if (after->partons[id].pdg != SHS_GLUON || shs_fork_is_axis(leader, id))
            continue;
        ShsLundPoint before = shs_fork_place(fork, SHS_BEFORE, id);
        double eta = shs_fork_place(fork, SHS_LEADER, after->branching.emitted).eta;
        ShsKick kick = {
            fork->step, id, fabs(eta - before.eta), {NAN, NAN}, .is_soft = is_soft(fork, id)};
        for (int side = 0; side < SHS_SIDES && shs_fork_is_made(fork, side); side++) {
            kick.ratios[side] = shs_fork_place(fork, side, id).kt / before.kt;
            double kept = kick.energy_ratios[side] = energy_ratio(fork, side, id);
            kick.is_own_loss[side] =
                id == shs_fork_emitter(fork, side) && fabs(kick.ratios[side] / kept - 1) < 1 - kept;
        }
        /* A gluon that lies exactly along the axis has no k_t to change. */
        g_array_append_vals(kicks, &kick, isfinite(kick.delta_eta + kick.ratios[SHS_LEADER]) != 0);
    }
    return kicks;
}

GArray *shs_forks_kicks(const ShsHistory *leader, int recoil)
{
    GArray *all = g_array_new(FALSE, FALSE, sizeof(ShsKick));
    for (int step = 1; step <= shs_history_branchings(leader); step++) {
        g_auto(ShsFork) fork = shs_fork(leader, step, recoil);
        g_autoptr(GArray) kicks = shs_fork_kicks(&fork);
        g_array_append_vals(all, kicks->data, kicks->len);
    }
    return all;
}

const ShsKick *shs_kicks_hardest(const GArray *kicks, int side)
{
    const ShsKick *hardest = NULL;
    for (guint n = 0; n < kicks->len; n++) {
        const ShsKick *kick = shs_kick_at(kicks, n);
        if (kick->is_soft && kick->delta_eta > SHS_FAR && !kick->is_own_loss[side] &&
            isfinite(kick->ratios[side]) &&
            (!hardest || fabs(kick->ratios[side] - 1) > fabs(hardest->ratios[side] - 1)))
            hardest = kick;
    }
    return hardest;
}

/* Early steps count for more, since their pictures have fewer partons, and so do gluons that stand
 * clear of the quarks. */
static double strikingness(const ShsFork *fork, const ShsKick *kick)
{
    int recoils[] = {fork->sides[0]->settings.recoil, fork->sides[1]->settings.recoil};
    int suspect = shs_scheme_is_local(recoils[SHS_LEADER]) ? SHS_LEADER : SHS_FOLLOWER;
    if (!kick->is_soft || kick->delta_eta < SHS_FAR || isnan(kick->ratios[SHS_FOLLOWER]) ||
        kick->is_own_loss[SHS_LEADER] || kick->is_own_loss[SHS_FOLLOWER])
        return -INFINITY;
    double fault = fmin(fabs(kick->ratios[suspect] - 1), 1);
    if (!shs_scheme_is_local(recoils[!suspect]))
        fault -= RIVALS_FAULT * fabs(kick->ratios[!suspect] - 1);
    ShsLundPoint before = shs_fork_place(fork, SHS_BEFORE, kick->id);
    int newest = shs_history_step(fork->sides[SHS_LEADER], fork->step)->branching.emitted;
    /* A shower that is ordered in k_t would have made a harder parton first. */
    if (shs_fork_place(fork, SHS_LEADER, newest).kt > before.kt)
        return -INFINITY;
    double clutter = kick->step * cosh(before.eta);
    return fault * fmin(kick->delta_eta, CLEARLY_FAR) / clutter;
}

static double most_striking_kick(const ShsHistory *leader, int step, int recoil)
{
    g_auto(ShsFork) fork = shs_fork(leader, step, recoil);
    g_autoptr(GArray) kicks = shs_fork_kicks(&fork);
    double most = -INFINITY;
    for (guint n = 0; n < kicks->len; n++)
        most = fmax(most, strikingness(&fork, shs_kick_at(kicks, n)));
    return most;
}

bool shs_forks_find_striking(const ShsSettings *settings, int recoil, int64_t *event, int *step,
                             GError **error)
{
    g_autoptr(ShsShower) shower = shs_shower_new(settings);
    int64_t start = settings->event; /* which `event` may point to */
    double most = -INFINITY;
    *event = (start + 1) % ((int64_t)SHS_MAX_WHOLE + 1); /* should none have a distant gluon */
    *step = 0;
    for (int n = 1, cost = 0; n <= MOST_SEARCHED && cost < SEARCH_BUDGET; n++) {
        int64_t number = (start + n) % ((int64_t)SHS_MAX_WHOLE + 1);
        g_autoptr(ShsHistory) leader = shs_history_record_number(shower, number, error);
        if (!leader)
            return false;
        int last = shs_history_branchings(leader);
        cost += last * last;
        for (int at = 2; at <= MIN(last, SEARCHED_STEPS); at++) {
            double here = most_striking_kick(leader, at, recoil);
            if (here > most) {
                most = here;
                *event = number;
                *step = at;
            }
        }
    }
    return true;
}
