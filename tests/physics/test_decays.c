#include "hadrons/hadrons.h"
#include "hadrons/phase_space.h"
#include "hadrons/species.h"
#include "tests/support/support.h"

static void decay_one(ShsHadrons *hadrons, int pdg, ShsVector p, ShsRandom *random)
{
    double mass = shs_species_draw_mass(shs_species_find(pdg), random);
    ShsHadron hadron = {pdg, mass, shs_momentum_on_shell(p, mass), .parent = SHS_NO_PARENT};
    g_array_append_val(g_array_set_size(hadrons->particles, 0), hadron);
    shs_hadrons_decay(hadrons, random);
}

static void mean_products_agree_with_pythias(void)
{
    static const char *const keys[] = {"charged", "photons", "charged_kaons",
                                       "neutrino_energy_share"};
    enum { EVENTS = 20000 };
    g_autoptr(json_object) rows = data_json("decays.json");
    g_autoptr(ShsHadrons) hadrons = shs_hadrons_new();
    g_assert_cmpuint(json_object_array_length(rows), ==, 16);
    for (size_t index = 0; index < json_object_array_length(rows); index++) {
        json_object *row = json_object_array_get_idx(rows, index);
        ShsRandom random = shs_random(1, index);
        double means[4] = {0};
        for (int event = 0; event < EVENTS; event++) {
            decay_one(hadrons, json_object_get_int(json_object_object_get(row, "pdg")),
                      (ShsVector){0}, &random);
            for (int n = 0; n < (int)hadrons->particles->len; n++) {
                const ShsHadron *one = shs_hadron_at(hadrons, n);
                int code = one->children ? 0 : abs(one->pdg);
                means[0] += shs_pdg_is_charged(code);
                means[1] += code == 22;
                means[2] += code == 321;
                means[3] += code == 12 || code == 14 || code == 16
                                ? one->p.e / shs_hadron_at(hadrons, 0)->mass
                                : 0;
            }
        }
        for (int n = 0; n < 4; n++) {
            double theirs = reference_value(row, keys[n]);
            compare_with(shs_json_get_text(row, "name", ""), keys[n], means[n] / EVENTS, theirs,
                         n ? fmax(0.15 * theirs, 0.02) : 0.04 * theirs);
        }
    }
}

static int baryon_number(int pdg)
{
    return abs(pdg) % 10000 > 1000 ? (pdg > 0 ? 1 : -1) : 0;
}

static void every_decay_conserves_momentum_charge_and_baryon_number(void)
{
    g_autoptr(ShsHadrons) hadrons = shs_hadrons_new();
    ShsRandom random = shs_random(1, 0);
    for (const ShsSpecies *species = shs_species; species < shs_species + shs_species_count;
         species++) {
        g_assert_true(species == shs_species_find(species->pdg));
        for (int event = 0; species->channels && event < sample_size(2000); event++) {
            decay_one(hadrons,
                      event % 2 ? species->pdg : shs_species_conjugate(species, species->pdg),
                      (ShsVector){3, -40, 5}, &random);
            for (int n = 0; n < (int)hadrons->particles->len; n++) {
                const ShsHadron *parent = shs_hadron_at(hadrons, n);
                ShsMomentum sum = {0};
                int charge = 0, baryons = 0;
                for (int child = parent->first_child;
                     child < parent->first_child + parent->children; child++) {
                    sum = shs_momentum_add(sum, shs_hadron_at(hadrons, child)->p);
                    charge += shs_pdg_charge(shs_hadron_at(hadrons, child)->pdg);
                    baryons += baryon_number(shs_hadron_at(hadrons, child)->pdg);
                }
                g_assert_nonnull(shs_species_name(parent->pdg));
                if (parent->children && (charge != shs_pdg_charge(parent->pdg) ||
                                         baryons != baryon_number(parent->pdg) ||
                                         !(momentum_distance(sum, parent->p) < 1e-9)))
                    g_error("%d decays wrongly, to %d and more", parent->pdg,
                            shs_hadron_at(hadrons, parent->first_child)->pdg);
            }
        }
    }
}

static void a_kaon_flies_as_far_as_it_lives(void)
{
    enum { EVENTS = 20000 };
    g_autoptr(ShsHadrons) hadrons = shs_hadrons_new();
    ShsRandom random = shs_random(1, 0);
    double mean = 0;
    for (int event = 0; event < EVENTS; event++) {
        decay_one(hadrons, 310, (ShsVector){.y = 5}, &random);
        mean += shs_hadron_at(hadrons, 1)->origin.p.y / EVENTS;
    }
    assert_relative(mean, 26.84 * 5 / 0.4976, 4 / sqrt(EVENTS));
}

/* Without masses, 2E/M has the density x (1 − x)ⁿ⁻³, whose square has the mean 6/(n (n + 1)). */
static void phase_space_is_flat(void)
{
    enum { EVENTS = 40000 };
    ShsRandom random = shs_random(1, 0);
    for (int count = 3; count <= 7; count += 2) {
        double first = 0, last = 0, masses[7] = {0};
        for (int event = 0; event < EVENTS; event++) {
            ShsMomentum p[7];
            shs_phase_space((ShsMomentum){2}, 2, masses, count, &random, p);
            first += p[0].e * p[0].e / EVENTS;
            last += p[count - 1].e * p[count - 1].e / EVENTS;
        }
        assert_relative(first, 6.0 / (count * (count + 1)), 4 / sqrt(EVENTS));
        assert_relative(last, 6.0 / (count * (count + 1)), 4 / sqrt(EVENTS));
    }
}

/* Michel's spectrum gives the electron ⟨x⟩ = 0.7 and its antineutrino 0.6; flat would give 2/3. */
static void leptons_follow_v_minus_a(void)
{
    g_autoptr(ShsHadrons) hadrons = shs_hadrons_new();
    ShsRandom random = shs_random(1, 0);
    double electron = 0, neutrino = 0, count = 0;
    while (count < 10000) {
        decay_one(hadrons, 15, (ShsVector){0}, &random);
        if (shs_hadron_at(hadrons, 2)->pdg != 11)
            continue;
        neutrino += shs_hadron_at(hadrons, 1)->p.e;
        electron += shs_hadron_at(hadrons, 2)->p.e;
        count++;
    }
    assert_near(2 * electron / count / 1.77686, 0.7, 0.008);
    assert_near(2 * neutrino / count / 1.77686, 0.6, 0.008);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(phase_space_is_flat);
    TEST(leptons_follow_v_minus_a);
    TEST(a_kaon_flies_as_far_as_it_lives);
    TEST(every_decay_conserves_momentum_charge_and_baryon_number);
    TEST(mean_products_agree_with_pythias);
    return g_test_run();
}
