#include "hadrons/hadrons_check.h"

#include "hadrons/species.h"
#include "qcd/constants.h"

/* What rounding may change a momentum by, as a share of its energy. A fast piece of string loses
 * digits as the square of its energy, so in events above ROUNDING_ENERGY this grows too. */
#define ROUNDING 3e-6
#define ROUNDING_ENERGY 1000.0 /* GeV */
#define LARGEST_ROUNDING 0.03
#define MASS_TOLERANCE 0.01 /* relative: it allows for a newer table of particles */
enum { UP = 2, STRANGE = 3, LONGEST_DECAY_CHAIN = 32 };

#define BAD(error, ...) shs_fail(error, SHS_ERROR_FORMAT, NULL, __VA_ARGS__)

/* The number of quarks less that of antiquarks, by flavour. */
typedef struct {
    int net[SHS_FLAVOURS + 1];
} Quarks;

/* `pdg` is a quark up to bottom, a diquark of those, or a hadron of the table. */
static void add_quarks(Quarks *quarks, int pdg, int sign)
{
    int code = abs(pdg), first = code / 1000 % 10, second = code / 100 % 10, third = code / 10 % 10;
    sign *= pdg > 0 ? 1 : -1;
    if (code <= SHS_FLAVOURS) {
        quarks->net[code] += sign;
    } else if (first > 0) { /* a diquark's third digit is 0, which is no flavour */
        quarks->net[first] += sign;
        quarks->net[second] += sign;
        quarks->net[third] += third ? sign : 0;
    } else { /* the heavier quark of a meson, not of an antimeson, has a positive charge */
        quarks->net[second] += second % 2 ? -sign : sign;
        quarks->net[third] -= second % 2 ? -sign : sign;
    }
}

static bool are_balanced(const Quarks *quarks)
{
    return memcmp(quarks, &(Quarks){0}, sizeof *quarks) == 0;
}

/* A quark, or an antidiquark of light quarks. */
static bool is_break_flavour(int flavour)
{
    int first = -flavour / 1000, second = -flavour / 100 % 10, spin = -flavour % 100;
    return flavour > 0
               ? flavour <= SHS_FLAVOURS
               : first <= STRANGE && second >= 1 && second <= first && (spin == 1 || spin == 3);
}

/* In files of release 0.2.0, a loop that became one hadron has the gluon's code at its ends. */
static int flavour_at(const ShsHadrons *hadrons, const ShsString *string, int n)
{
    int flavour = shs_string_breaks(hadrons, string)[n].flavour;
    return string->is_loop && string->hadrons == 1 && abs(flavour) == SHS_GLUON ? UP : flavour;
}

/* Each end has its parton's flavour, or is a u quark if the parton was made light. */
static bool has_right_ends(const ShsHadrons *hadrons, const ShsString *string)
{
    const ShsParticle *kinks = shs_string_kinks(hadrons, string);
    int first = flavour_at(hadrons, string, 0), last = flavour_at(hadrons, string, string->hadrons);
    int quark = kinks[0].pdg, antiquark = -kinks[string->kinks - 1].pdg;
    if (string->is_loop)
        return first == last;
    return (first == quark || (first == UP && quark > UP)) &&
           (last == antiquark || (last == UP && antiquark > UP));
}

static bool check_string(const ShsHadrons *hadrons, int index, GError **error)
{
    const ShsString *string = shs_string_at(hadrons, index);
    for (int n = 0; n <= string->hadrons; n++)
        if (!is_break_flavour(flavour_at(hadrons, string, n)))
            return BAD(error, "strings[%d]: break %d has the flavour of no quark or antidiquark",
                       index, n);
    if (!has_right_ends(hadrons, string))
        return BAD(error, "strings[%d]: its ends do not have the flavours of its partons", index);
    for (int n = 0; n < string->hadrons; n++) {
        int pdg = shs_hadron_at(hadrons, string->first_hadron + n)->pdg;
        Quarks quarks = {0};
        add_quarks(&quarks, flavour_at(hadrons, string, n), +1);
        add_quarks(&quarks, flavour_at(hadrons, string, n + 1), -1);
        if (shs_pdg_is_hadron(pdg))
            add_quarks(&quarks, pdg, -1);
        if (!shs_pdg_is_hadron(pdg) || !are_balanced(&quarks))
            return BAD(error, "particles[%d]: pdg %d does not have the flavours of its two breaks",
                       string->first_hadron + n, pdg);
    }
    return true;
}

static bool is_bystander(const ShsHadron *particle)
{
    return particle->string == SHS_NO_STRING && particle->parent == SHS_NO_PARENT;
}

static bool has_mass_of(const ShsSpecies *species, double mass)
{
    return species->width > 0 ? mass >= (1 - MASS_TOLERANCE) * species->lightest
                              : fabs(mass - species->mass) <= MASS_TOLERANCE * species->mass;
}

/* A bystander is whatever its file made it. */
static bool check_particle(const ShsHadron *particle, double rounding, GError **error)
{
    const ShsSpecies *species = shs_species_find(particle->pdg);
    if (!is_bystander(particle) && (!species || (particle->pdg < 0 && !species->antiname)))
        return BAD(error, "pdg %d is no particle that strings or decays make", particle->pdg);
    if (!is_bystander(particle) && !has_mass_of(species, particle->mass))
        return BAD(error, "a particle of pdg %d cannot have a mass of %g GeV", particle->pdg,
                   particle->mass);
    double energy = shs_momentum_on_shell(particle->p.p, particle->mass).e;
    return (particle->p.e > 0 && fabs(particle->p.e - energy) <= rounding * particle->p.e) ||
           BAD(error, "it is not on its mass shell with positive energy");
}

static double size_of(ShsMomentum p)
{
    return fmax(fabs(p.e), shs_vector_norm(p.p));
}

static int generation_of(const ShsHadrons *hadrons, const ShsHadron *particle)
{
    int generation = 0;
    for (; particle->parent != SHS_NO_PARENT; generation++)
        particle = shs_hadron_at(hadrons, particle->parent);
    return generation;
}

static bool check_decay(const ShsHadrons *hadrons, const ShsHadron *parent, ShsHadronLevel level,
                        double rounding, GError **error)
{
    const ShsSpecies *species = shs_species_find(parent->pdg);
    if (level != SHS_HADRONS_ON)
        return BAD(error, "it has decayed, but the settings have no decays");
    if (!species || !species->channels)
        return BAD(error, "it has decayed, but pdg %d is stable", parent->pdg);
    if (generation_of(hadrons, parent) > LONGEST_DECAY_CHAIN)
        return BAD(error, "it ends a chain of over %d decays", LONGEST_DECAY_CHAIN);
    ShsMomentum missing = parent->p;
    int charge = shs_pdg_charge(parent->pdg);
    for (int n = 0; n < parent->children; n++) {
        const ShsHadron *child = shs_hadron_at(hadrons, parent->first_child + n);
        missing = shs_momentum_sub(missing, child->p);
        charge -= shs_pdg_charge(child->pdg);
    }
    if (!(size_of(missing) <= rounding * parent->p.e))
        return BAD(error, "its products miss its momentum by %.3g GeV", size_of(missing));
    return charge == 0 || BAD(error, "its products do not have its charge");
}

/* Of the partons, and of the bystanders that are among the particles. Light strings move momentum
 * between these, so only their total is conserved. */
static ShsMomentum momentum_before(const ShsHadrons *hadrons)
{
    ShsMomentum total = {0};
    for (int n = 0; n < (int)hadrons->strings->len; n++)
        total = shs_momentum_add(total, shs_string_momentum(hadrons, shs_string_at(hadrons, n)));
    for (int n = 0; n < (int)hadrons->bystanders->len; n++)
        if (shs_bystander_at(hadrons, n)->particle != SHS_NOT_LISTED)
            total = shs_momentum_add(total, shs_bystander_at(hadrons, n)->p);
    return total;
}

bool shs_hadrons_check(const ShsHadrons *hadrons, ShsHadronLevel level, GError **error)
{
    ShsMomentum missing = momentum_before(hadrons);
    double energy = missing.e;
    double rounding =
        CLAMP(ROUNDING * pow(energy / ROUNDING_ENERGY, 2), ROUNDING, LARGEST_ROUNDING);
    int count = (int)hadrons->particles->len;
    for (int n = 0; n < count; n++) {
        const ShsHadron *particle = shs_hadron_at(hadrons, n);
        if (!check_particle(particle, rounding, error)) {
            shs_error_prefix(error, "particles[%d]: ", n);
            return false;
        }
        if (particle->parent == SHS_NO_PARENT)
            missing = shs_momentum_sub(missing, particle->p);
    }
    for (int n = 0; n < (int)hadrons->strings->len; n++)
        if (!check_string(hadrons, n, error))
            return false;
    for (int n = 0; n < count; n++) {
        const ShsHadron *particle = shs_hadron_at(hadrons, n);
        if (particle->children > 0 && !check_decay(hadrons, particle, level, rounding, error)) {
            shs_error_prefix(error, "particles[%d]: ", n);
            return false;
        }
    }
    return size_of(missing) <= rounding * energy ||
           BAD(error, "they miss the momentum of the partons by %.3g GeV", size_of(missing));
}
