#include "hadrons/bystanders.h"

#include "hadrons/recoil_groups.h"
#include "hadrons/species.h"
#include "qcd/constants.h"

/* A mass within this share of the table's is taken as it is. Every listed decay has more room. */
#define SAME_MASS 3e-4
/* A larger change than this share of a mass is no matter of rounding, and is counted. */
#define NOTABLE_CHANGE 0.01

static double own_mass(const ShsBystander *bystander)
{
    return sqrt(fmax(shs_momentum_mass2(bystander->p), 0));
}

/* NULL for a particle that is stable, or not in the table. */
static const ShsSpecies *unstable_species(const ShsBystander *bystander)
{
    const ShsSpecies *species = shs_species_find(bystander->pdg);
    return species && species->channels && bystander->p.e > 0 ? species : NULL;
}

/* Whether it is unstable, but has the wrong mass to decay with. */
static bool is_off_shell(const ShsBystander *bystander)
{
    const ShsSpecies *species = unstable_species(bystander);
    if (!species)
        return false;
    return species->width > 0 ? own_mass(bystander) < species->lightest
                              : fabs(own_mass(bystander) / species->mass - 1) > SAME_MASS;
}

/* Scales the momenta of a family in its rest frame, so that its total stays as it was. */
static void put_family_on_shell(ShsHadrons *hadrons, int family)
{
    guint all = hadrons->bystanders->len;
    g_autofree ShsBystander **members = g_new0(ShsBystander *, all);
    g_autofree ShsMomentum *momenta = g_new0(ShsMomentum, all);
    g_autofree double *masses = g_new0(double, all);
    ShsMomentum total = {0};
    int count = 0;
    for (int n = 0; n < (int)all; n++) {
        ShsBystander *member = shs_bystander_at(hadrons, n);
        if (member->family != family)
            continue;
        members[count] = member;
        momenta[count] = member->p;
        masses[count++] = is_off_shell(member) ? unstable_species(member)->mass : own_mass(member);
        total = shs_momentum_add(total, member->p);
    }
    if (!(total.e > 0) || !shs_momenta_give_masses(momenta, masses, count, total))
        return;
    int group = shs_hadrons_new_group(hadrons);
    for (int n = 0; n < count; n++) {
        hadrons->given_masses +=
            is_off_shell(members[n]) && fabs(own_mass(members[n]) / masses[n] - 1) > NOTABLE_CHANGE;
        members[n]->p = momenta[n];
        shs_hadrons_join_groups(hadrons, &members[n]->recoil_group, group);
    }
}

static void add_to_particles(ShsHadrons *hadrons, ShsBystander *bystander)
{
    ShsHadron particle = {bystander->pdg, own_mass(bystander), bystander->p, SHS_NO_STRING,
                          SHS_NO_PARENT};
    bystander->particle = (int)hadrons->particles->len;
    g_array_append_val(hadrons->particles, particle);
}

void shs_bystanders_decay(ShsHadrons *hadrons, ShsRandom *random)
{
    if (hadrons->bystanders->len == 0)
        return;
    g_autoptr(GHashTable) tried_families = g_hash_table_new(NULL, NULL);
    for (int n = 0; n < (int)hadrons->bystanders->len; n++) {
        const ShsBystander *bystander = shs_bystander_at(hadrons, n);
        if (is_off_shell(bystander) &&
            g_hash_table_add(tried_families, GINT_TO_POINTER(bystander->family)))
            put_family_on_shell(hadrons, bystander->family);
    }
    for (int n = 0; n < (int)hadrons->bystanders->len; n++) {
        ShsBystander *bystander = shs_bystander_at(hadrons, n);
        if (unstable_species(bystander) && !is_off_shell(bystander))
            add_to_particles(hadrons, bystander);
    }
    shs_hadrons_decay(hadrons, random);
}

void shs_bystanders_list_moved(ShsHadrons *hadrons)
{
    for (int n = 0; n < (int)hadrons->bystanders->len; n++) {
        ShsBystander *bystander = shs_bystander_at(hadrons, n);
        if (bystander->recoil_group != SHS_NO_GROUP && bystander->particle == SHS_NOT_LISTED)
            add_to_particles(hadrons, bystander);
    }
}

bool shs_bystanders_have_undecayed(const ShsHadrons *hadrons)
{
    for (int n = 0; n < (int)hadrons->bystanders->len; n++) {
        const ShsBystander *bystander = shs_bystander_at(hadrons, n);
        int code = abs(bystander->pdg);
        if ((code >= SHS_Z_BOSON && code <= SHS_HIGGS_BOSON) || is_off_shell(bystander) ||
            (shs_pdg_is_hadron(code) && !shs_species_find(code)))
            return true;
    }
    return false;
}
