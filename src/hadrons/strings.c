#include "base/arrays.h"
#include "hadrons/axes.h"
#include "hadrons/flavour.h"
#include "hadrons/fragment.h"

#include <math.h>

#define NEIGHBOURHOOD                                                                              \
    1.0 /* GeV: a heavy end looks this far along its string for the way it is pulled */
enum { UP = 2, LOOP_ROUNDS = 3 };

static int next_in_colour(const ShsParticle *partons, int count, const bool *is_used, int at)
{
    for (int n = 0; partons[at].colour && n < count; n++)
        if (partons[n].anticolour == partons[at].colour && !is_used[n])
            return n;
    return -1;
}

/* Chains start at their quarks, and what is left over is loops. */
void shs_strings_trace(ShsHadrons *hadrons, const ShsShowered *event)
{
    const ShsParticle *partons = event->partons;
    int count = event->count;
    if (count == 0)
        return;
    g_autofree bool *is_used = g_new0(bool, (guint)count);
    ShsParticle *kinks = shs_array_extend(hadrons->kinks, (guint)count, sizeof *kinks);
    for (int n = 0, placed = 0; placed < count; n++) {
        int first = n < count ? n : n - count;
        if (is_used[first] || (n < count && partons[first].anticolour))
            continue;
        int singlet = event->singlet_of ? event->singlet_of(&partons[first]) : 0;
        ShsString string = {placed, .is_loop = n >= count, .singlet = singlet,
                            .recoil_group = singlet};
        for (int at = first; at >= 0; at = next_in_colour(partons, count, is_used, at)) {
            is_used[at] = true;
            kinks[placed++] = partons[at];
            string.kinks++;
        }
        g_array_append_val(hadrons->strings, string);
    }
}

int shs_string_end_flavour(const ShsHadrons *hadrons, const ShsString *string, int side)
{
    return string->is_loop ? (side ? -UP : UP)
                           : shs_string_kinks(hadrons, string)[side * (string->kinks - 1)].pdg;
}

int shs_string_lightest_pair(const ShsHadrons *hadrons, const ShsString *string, int pair[2])
{
    pair[0] = shs_flavour_lightest(shs_string_end_flavour(hadrons, string, 0), -UP);
    pair[1] = shs_flavour_lightest(UP, shs_string_end_flavour(hadrons, string, 1));
    return UP;
}

/* What a heavy end has beyond a light-like momentum: it points to where the string pulls. `way` is
 * +1 from the first kink, and −1 from the last. */
static ShsMomentum rest_of(const ShsParticle *end, int way, int kinks)
{
    double mass = end->mass, wanted = NEIGHBOURHOOD * mass;
    ShsMomentum pull = {0};
    for (int n = 1; n < kinks && wanted > 0; n++) {
        ShsMomentum p = end[n * way].p;
        double offered = shs_momentum_dot(p, end->p);
        pull = shs_momentum_add(pull, shs_momentum_scale(p, fmin(1, wanted / offered)));
        wanted -= offered;
    }
    if (mass == 0)
        return pull;
    ShsMomentum direction = shs_axes_new(end->p, pull).along[1];
    return shs_momentum_scale(direction, mass * mass / (2 * shs_momentum_dot(end->p, direction)));
}

ShsSheet shs_string_sheet(const ShsHadrons *hadrons, const ShsString *string, ShsMomentum rests[2])
{
    const ShsParticle *kinks = shs_string_kinks(hadrons, string);
    int count = string->kinks * (string->is_loop ? LOOP_ROUNDS : 1), last = string->kinks - 1;
    g_autofree ShsMomentum *k = g_new0(ShsMomentum, count);
    for (int n = 0; n < count; n++)
        k[n] = shs_momentum_scale(kinks[n % string->kinks].p, 0.5);
    rests[0] = rest_of(kinks, 1, string->kinks);
    rests[1] = rest_of(kinks + last, -1, string->kinks);
    if (!string->is_loop) {
        k[0] = shs_momentum_sub(kinks[0].p, rests[0]);
        k[last] = shs_momentum_sub(kinks[last].p, rests[1]);
    }
    return shs_sheet_new(k, count, pow(kinks->mass, 2), pow(kinks[last].mass, 2));
}
