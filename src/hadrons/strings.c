#include "base/arrays.h"
#include "hadrons/axes.h"
#include "hadrons/flavour.h"
#include "hadrons/fragment.h"
#include "hadrons/species.h"
#include "qcd/constants.h"

#include <math.h>

#define LEAST_SPARE 0.1 /* GeV that a string needs beyond its two lightest hadrons */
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
static void trace(ShsHadrons *hadrons, const ShsParticle *partons, int count)
{
    g_autofree bool *is_used = g_new0(bool, (guint)count);
    ShsParticle *kinks = shs_array_extend(hadrons->kinks, (guint)count, sizeof *kinks);
    for (int n = 0, placed = 0; placed < count; n++) {
        int first = n < count ? n : n - count;
        if (is_used[first] || (n < count && partons[first].anticolour))
            continue;
        ShsString string = {placed, .is_loop = n >= count};
        for (int at = first; at >= 0; at = next_in_colour(partons, count, is_used, at)) {
            is_used[at] = true;
            kinks[placed++] = partons[at];
            string.kinks++;
        }
        g_array_append_val(hadrons->strings, string);
    }
}

static int end_flavour(const ShsHadrons *hadrons, const ShsString *string, int side)
{
    return string->is_loop ? (side ? -UP : UP)
                           : shs_string_kinks(hadrons, string)[side * (string->kinks - 1)].pdg;
}

int shs_string_lightest_pair(const ShsHadrons *hadrons, const ShsString *string, int pair[2])
{
    pair[0] = shs_flavour_lightest(end_flavour(hadrons, string, 0), -UP);
    pair[1] = shs_flavour_lightest(UP, end_flavour(hadrons, string, 1));
    return UP;
}

static bool can_break(const ShsHadrons *hadrons, const ShsString *string)
{
    int pair[2];
    shs_string_lightest_pair(hadrons, string, pair);
    double least = shs_species_find(pair[0])->mass + shs_species_find(pair[1])->mass + LEAST_SPARE;
    return shs_momentum_mass2(shs_string_momentum(hadrons, string)) > least * least;
}

/* Starts from the kinks as they were given. Those of a single hadron share its momentum by their
 * energies. */
static bool put_on_shell(ShsHadrons *hadrons, const ShsParticle *given, const ShsHadron *singles)
{
    g_autofree ShsMomentum *bodies = g_new0(ShsMomentum, hadrons->kinks->len);
    g_autofree double *masses = g_new0(double, hadrons->kinks->len);
    ShsMomentum total = {0};
    int count = 0;
    bool has_singles = false;
    for (int index = 0; index < (int)hadrons->strings->len; index++) {
        const ShsString *string = shs_string_at(hadrons, index);
        for (int n = 0; n < string->kinks; n++) {
            ShsParticle *kink = &shs_string_kinks(hadrons, string)[n];
            kink->p = given[string->first_kink + n].p;
            total = shs_momentum_add(total, kink->p);
            bodies[count] = shs_momentum_add(bodies[count], kink->p);
            masses[count] = singles[index].pdg ? singles[index].mass : kink->mass;
            has_singles |= singles[index].pdg != 0;
            count += !singles[index].pdg || n + 1 == string->kinks;
        }
    }
    if (!has_singles)
        return true;
    if (!shs_momenta_give_masses(bodies, masses, count, total))
        return false;
    for (int index = 0, body = 0; index < (int)hadrons->strings->len; index++) {
        const ShsString *string = shs_string_at(hadrons, index);
        double energy = shs_string_momentum(hadrons, string).e;
        for (int n = 0; n < string->kinks; n++) {
            ShsParticle *kink = &shs_string_kinks(hadrons, string)[n];
            kink->p = shs_momentum_scale(bodies[body], singles[index].pdg ? kink->p.e / energy : 1);
            body += !singles[index].pdg || n + 1 == string->kinks;
        }
    }
    return true;
}

/* Turns the heaviest quark that has its antiquark into a u, and that too. */
static bool lighten(ShsHadrons *hadrons)
{
    ShsParticle *kinks = (ShsParticle *)hadrons->kinks->data;
    for (int flavour = SHS_FLAVOURS; flavour > UP; flavour--) {
        ShsParticle *pair[2] = {0};
        for (guint n = 0; n < hadrons->kinks->len; n++)
            if (abs(kinks[n].pdg) == flavour)
                pair[kinks[n].pdg < 0] = &kinks[n];
        if (pair[0] && pair[1]) {
            pair[0]->pdg = UP;
            pair[1]->pdg = -UP;
            return true;
        }
    }
    return false;
}

/* The first string that cannot break and is not yet a single hadron, or −1. */
static int first_light(const ShsHadrons *hadrons, const ShsHadron *singles)
{
    for (int index = 0; index < (int)hadrons->strings->len; index++)
        if (!singles[index].pdg && !can_break(hadrons, shs_string_at(hadrons, index)))
            return index;
    return -1;
}

/* Makes single hadrons of light strings, one at a time, as each takes momentum from the others. */
static bool settle(ShsHadrons *hadrons, const ShsStringModel *model, const ShsParticle *given,
                   ShsRandom *random, ShsHadron *singles)
{
    memset(singles, 0, hadrons->strings->len * sizeof *singles);
    while (put_on_shell(hadrons, given, singles)) {
        int light = first_light(hadrons, singles);
        if (light < 0)
            return true;
        const ShsString *string = shs_string_at(hadrons, light);
        singles[light].pdg = shs_flavour_join(model, end_flavour(hadrons, string, 0),
                                              end_flavour(hadrons, string, 1), random);
        singles[light].mass = shs_species_draw_mass(shs_species_find(singles[light].pdg), random);
    }
    return false;
}

bool shs_strings_form(ShsHadrons *hadrons, const ShsStringModel *model, const ShsParticle *partons,
                      int count, ShsRandom *random, GArray *singles, GError **error)
{
    for (int n = 0; n < count; n++)
        if (partons[n].pdg != SHS_GLUON && abs(partons[n].pdg) > SHS_FLAVOURS)
            return shs_fail(error, SHS_ERROR_USAGE, "hadrons",
                            "a parton of code %d forms no hadrons", partons[n].pdg);
    if (count == 0)
        return true;
    trace(hadrons, partons, count);
    g_array_set_size(singles, hadrons->strings->len);
    memset(singles->data, 0, singles->len * sizeof(ShsHadron));
    if (first_light(hadrons, (ShsHadron *)singles->data) < 0)
        return true;
    g_autofree ShsParticle *given = g_memdup2(hadrons->kinks->data, (gsize)count * sizeof *given);
    for (; !settle(hadrons, model, given, random, (ShsHadron *)singles->data); hadrons->lightened++)
        if (!lighten(hadrons))
            return shs_fail(error, SHS_ERROR_LIMIT, "hadrons",
                            "the partons have too little mass for the hadrons of their flavours");
    return true;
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
