#include "hadrons/light_strings.h"

#include "hadrons/flavour.h"
#include "hadrons/fragment.h"
#include "hadrons/recoil_groups.h"
#include "hadrons/species.h"
#include "qcd/constants.h"

#define LEAST_SPARE 0.1 /* GeV that a string needs beyond its two lightest hadrons */
enum { UP = 2, NONE = -1 };
enum { MOST_DRAWS = 50 }; /* of the single hadrons' species, until they are light enough to fit */

/* The other singlet or the bystander that a singlet takes momentum from. It keeps its mass. */
typedef struct {
    int singlet, bystander; /* one of the two is NONE */
    ShsMomentum before, after;
} Recoiler;

typedef struct {
    ShsHadrons *hadrons;
    const ShsStringModel *model;
    ShsRandom *random;
    ShsHadron *singles;       /* by string */
    const ShsParticle *given; /* the kinks before this singlet was changed */
    int singlet;              /* the one being settled */
    Recoiler *recoiler;       /* or NULL */
} Settling;

/* What a string needs to break into these two hadrons. */
static double least_mass(int first, int second)
{
    return shs_species_find(first)->mass + shs_species_find(second)->mass + LEAST_SPARE;
}

static bool can_break(const ShsHadrons *hadrons, const ShsString *string)
{
    int pair[2];
    shs_string_lightest_pair(hadrons, string, pair);
    double least = least_mass(pair[0], pair[1]);
    return shs_momentum_mass2(shs_string_momentum(hadrons, string)) > least * least;
}

bool shs_light_strings_lose_flavour(int flavour, double mass)
{
    return flavour > UP && flavour <= SHS_FLAVOURS &&
           mass <=
               least_mass(shs_flavour_lightest(flavour, -UP), shs_flavour_lightest(UP, -flavour));
}

/* Moves `index` on to the singlet's next string, starting from NONE. False if there is no more. */
static bool next_string(const ShsHadrons *hadrons, int singlet, int *index)
{
    while (++*index < (int)hadrons->strings->len)
        if (shs_string_at(hadrons, *index)->singlet == singlet)
            return true;
    return false;
}

static int first_string(const ShsHadrons *hadrons, int singlet)
{
    int index = NONE;
    next_string(hadrons, singlet, &index);
    return index;
}

/* The singlet's first string that cannot break and is not yet a single hadron, or NONE. */
static int first_light(const Settling *self)
{
    for (int index = NONE; next_string(self->hadrons, self->singlet, &index);)
        if (!self->singles[index].pdg &&
            !can_break(self->hadrons, shs_string_at(self->hadrons, index)))
            return index;
    return NONE;
}

static void restore_momenta(const Settling *self)
{
    for (int index = NONE; next_string(self->hadrons, self->singlet, &index);) {
        const ShsString *string = shs_string_at(self->hadrons, index);
        for (int n = 0; n < string->kinks; n++)
            shs_string_kinks(self->hadrons, string)[n].p = self->given[string->first_kink + n].p;
    }
}

static double mass_of(ShsMomentum p)
{
    return sqrt(fmax(shs_momentum_mass2(p), 0));
}

/* Starts from the kinks as they were given, and scales all momenta in their rest frame until each
 * body has its mass. A body is a parton, the recoiler, or a single hadron, whose kinks share its
 * momentum by their energies. */
static bool put_on_shell(const Settling *self)
{
    ShsHadrons *hadrons = self->hadrons;
    g_autofree ShsMomentum *bodies = g_new0(ShsMomentum, hadrons->kinks->len + 1);
    g_autofree double *masses = g_new0(double, hadrons->kinks->len + 1);
    ShsMomentum total = {0};
    int count = 0;
    bool has_new_masses = false;
    restore_momenta(self);
    for (int index = NONE; next_string(hadrons, self->singlet, &index);) {
        const ShsString *string = shs_string_at(hadrons, index);
        const ShsHadron *single = &self->singles[index];
        for (int n = 0; n < string->kinks; n++) {
            const ShsParticle *kink = &shs_string_kinks(hadrons, string)[n];
            total = shs_momentum_add(total, kink->p);
            bodies[count] = shs_momentum_add(bodies[count], kink->p);
            masses[count] = single->pdg ? single->mass : kink->mass;
            has_new_masses |= single->pdg || kink->mass != self->given[string->first_kink + n].mass;
            count += !single->pdg || n + 1 == string->kinks;
        }
    }
    if (self->recoiler) {
        bodies[count] = self->recoiler->after = self->recoiler->before;
        masses[count] = mass_of(bodies[count]);
        total = shs_momentum_add(total, bodies[count++]);
    }
    if (!has_new_masses)
        return true;
    if (!shs_momenta_give_masses(bodies, masses, count, total))
        return false;

    const ShsMomentum *body = bodies;
    for (int index = NONE; next_string(hadrons, self->singlet, &index);) {
        const ShsString *string = shs_string_at(hadrons, index);
        double energy = shs_string_momentum(hadrons, string).e;
        bool is_single = self->singles[index].pdg != 0;
        for (int n = 0; n < string->kinks; n++) {
            ShsParticle *kink = &shs_string_kinks(hadrons, string)[n];
            kink->p = shs_momentum_scale(*body, is_single ? kink->p.e / energy : 1);
            body += !is_single || n + 1 == string->kinks;
        }
    }
    if (self->recoiler)
        self->recoiler->after = *body;
    return true;
}

/* Makes single hadrons of light strings, one at a time, as each takes momentum from the others. */
static bool make_singles(const Settling *self)
{
    for (int index = NONE; next_string(self->hadrons, self->singlet, &index);)
        self->singles[index] = (ShsHadron){0};
    while (put_on_shell(self)) {
        int light = first_light(self);
        if (light == NONE)
            return true;
        const ShsString *string = shs_string_at(self->hadrons, light);
        ShsHadron *single = &self->singles[light];
        single->pdg =
            shs_flavour_join(self->model, shs_string_end_flavour(self->hadrons, string, 0),
                             shs_string_end_flavour(self->hadrons, string, 1), self->random);
        single->mass = shs_species_draw_mass(shs_species_find(single->pdg), self->random);
    }
    restore_momenta(self);
    return false;
}

static bool keep_drawing_singles(const Settling *self)
{
    for (int draws = 0; draws < MOST_DRAWS; draws++)
        if (make_singles(self))
            return true;
    return false;
}

/* Turns the singlet's heaviest quark that has its antiquark there into a massless u quark, and the
 * antiquark likewise. */
static bool lighten(const Settling *self)
{
    for (int flavour = SHS_FLAVOURS; flavour > UP; flavour--) {
        ShsParticle *quark = NULL, *antiquark = NULL;
        for (int index = NONE; next_string(self->hadrons, self->singlet, &index);) {
            const ShsString *string = shs_string_at(self->hadrons, index);
            ShsParticle *first = shs_string_kinks(self->hadrons, string),
                        *last = first + string->kinks - 1;
            quark = first->pdg == flavour ? first : quark;
            antiquark = last->pdg == -flavour ? last : antiquark;
        }
        if (quark && antiquark) {
            quark->pdg = UP;
            antiquark->pdg = -UP;
            quark->mass = antiquark->mass = 0;
            self->hadrons->lightened++;
            return true;
        }
    }
    return false;
}

static bool settle_alone(const Settling *self)
{
    do {
        if (make_singles(self))
            return true;
    } while (lighten(self));
    return keep_drawing_singles(self);
}

static ShsMomentum singlet_momentum(const ShsHadrons *hadrons, int singlet)
{
    ShsMomentum sum = {0};
    for (int index = NONE; next_string(hadrons, singlet, &index);)
        sum = shs_momentum_add(sum, shs_string_momentum(hadrons, shs_string_at(hadrons, index)));
    return sum;
}

/* The singlet or bystander that leaves the most room for mass, and therefore moves least. */
static bool find_recoiler(const Settling *self, Recoiler *best)
{
    const ShsHadrons *hadrons = self->hadrons;
    ShsMomentum own = singlet_momentum(hadrons, self->singlet);
    int strings = (int)hadrons->strings->len;
    double most_room = 0;
    for (int n = 0; n < strings + (int)hadrons->bystanders->len; n++) {
        int singlet = n < strings ? shs_string_at(hadrons, n)->singlet : NONE;
        if (n < strings && (singlet == self->singlet || first_string(hadrons, singlet) != n))
            continue;
        ShsMomentum p = n < strings ? singlet_momentum(hadrons, singlet)
                                    : shs_bystander_at(hadrons, n - strings)->p;
        double room = mass_of(shs_momentum_add(own, p)) - mass_of(p);
        if (p.e > 0 && room > most_room) {
            most_room = room;
            *best = (Recoiler){singlet, n < strings ? NONE : n - strings, p};
        }
    }
    return most_room > 0;
}

static ShsMomentum moved_with(const Recoiler *recoiler, ShsMomentum p)
{
    return shs_momentum_boost_from(shs_momentum_boost_to(p, recoiler->before), recoiler->after);
}

static void apply_recoil(const Settling *self)
{
    ShsHadrons *hadrons = self->hadrons;
    const Recoiler *recoiler = self->recoiler;
    int group = shs_string_at(hadrons, first_string(hadrons, self->singlet))->recoil_group;
    if (recoiler->bystander != NONE) {
        ShsBystander *bystander = shs_bystander_at(hadrons, recoiler->bystander);
        bystander->p = recoiler->after;
        shs_hadrons_join_groups(hadrons, &bystander->recoil_group, group);
    }
    for (int index = NONE; next_string(hadrons, recoiler->singlet, &index);) {
        ShsString *string = shs_string_at(hadrons, index);
        for (int n = 0; n < string->kinks; n++) {
            ShsParticle *kink = &shs_string_kinks(hadrons, string)[n];
            kink->p = moved_with(recoiler, kink->p);
        }
        shs_hadrons_join_groups(hadrons, &string->recoil_group, group);
    }
    hadrons->borrowed++;
}

static bool settle_with_recoiler(Settling self)
{
    Recoiler recoiler = {NONE, NONE};
    self.recoiler = &recoiler;
    if (!find_recoiler(&self, &recoiler) || !keep_drawing_singles(&self))
        return false;
    apply_recoil(&self);
    return true;
}

bool shs_light_strings_settle(ShsHadrons *hadrons, const ShsStringModel *model, ShsRandom *random,
                              ShsHadron *singles)
{
    g_autofree ShsParticle *given = NULL;
    for (int index = 0; index < (int)hadrons->strings->len; index++) {
        const ShsString *string = shs_string_at(hadrons, index);
        if (singles[index].pdg || can_break(hadrons, string))
            continue;
        g_free(given);
        given = g_memdup2(hadrons->kinks->data, hadrons->kinks->len * sizeof *given);
        Settling self = {hadrons, model, random, singles, given, string->singlet};
        if (!settle_alone(&self) && !settle_with_recoiler(self))
            return false;
    }
    return true;
}
