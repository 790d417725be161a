/* Fixed strings, before decays. */
#include "hadrons/flavour.h"
#include "hadrons/hadrons.h"
#include "hadrons/lund_z.h"
#include "tests/support/support.h"

#define STANDARD_ERRORS 4

static const ShsStringModel model = SHS_STRING_MODEL_DEFAULT;

static const ShsChoice species[] = {{"pi+"},  {"pi0"},    {"K+"},     {"eta"}, {"eta'"},
                                    {"rho+"}, {"rho0"},   {"omega"},  {"K*+"}, {"phi"},
                                    {"p"},    {"Lambda"}, {"Delta++"}};
static const int codes[] = {211, 111, 321, 221, 331, 213, 113, 223, 323, 333, 2212, 3122, 2224};

enum {
    HADRONS,
    SUM_PT2,
    CENTRAL,
    HEAVY_X,
    BETWEEN_QUARKS,
    BESIDE_GLUON,
    FORWARD,
    BACKWARD,
    FAST_FORWARD,
    FAST_BACKWARD,
    SPECIES,
    MEANS = SPECIES + G_N_ELEMENTS(codes)
};
static const char *const names[] = {"hadrons", "sum_pt2",        "central_density",
                                    "heavy_x", "between_quarks", "between_quark_and_gluon"};

typedef struct {
    int count;
    ShsParticle partons[8];
} Chain;

typedef struct {
    double value[MEANS], error[MEANS];
} Means;

/* At an angle from z, in the xz plane. */
static void add(Chain *chain, int pdg, double energy, double angle)
{
    int n = chain->count++;
    chain->partons[n] = (ShsParticle){n,
                                      pdg,
                                      pdg > 0 ? 501 + n : 0,
                                      n ? 500 + n : 0,
                                      {energy, {energy * sin(angle), 0, energy * cos(angle)}}};
}

static Chain back_to_back(int pdg, double energy)
{
    Chain chain = {0};
    add(&chain, pdg, energy / 2, 0);
    add(&chain, pdg == SHS_GLUON ? pdg : -pdg, energy / 2, SHS_PI);
    chain.partons[0].anticolour = chain.partons[1].colour;
    return chain;
}

static Chain with_masses(Chain chain)
{
    for (ShsParticle *one = chain.partons; one < chain.partons + chain.count; one++) {
        one->mass = shs_end_mass(one->pdg);
        one->p.p = shs_vector_scale(one->p.p, sqrt(1 - pow(one->mass / one->p.e, 2)));
    }
    return chain;
}

/* An open string of partons of one energy, each turned by `turn` from the last. */
static Chain fan(int count, double energy, double turn)
{
    Chain chain = {0};
    for (int n = 0; n < count; n++)
        add(&chain, n == 0 ? 2 : n == count - 1 ? -2 : SHS_GLUON, energy, turn * n);
    return chain;
}

static Chain three_jets(double energy)
{
    return fan(3, energy / 3, 2 * SHS_PI / 3);
}

static void measure(const ShsHadron *hadron, double energy, double *x)
{
    ShsMomentum p = hadron->p;
    double rapidity = atanh(p.p.z / p.e), angle = atan2(p.p.x, p.p.z) * 180 / SHS_PI;
    int heaviest = MAX(abs(hadron->pdg) / 1000, abs(hadron->pdg) / 100 % 10);
    x[HADRONS]++;
    x[SUM_PT2] += p.p.x * p.p.x + p.p.y * p.p.y;
    x[CENTRAL] += (fabs(rapidity) < 1) / 2.0;
    x[HEAVY_X] += heaviest >= 4 ? p.e / energy : 0;
    x[BETWEEN_QUARKS] += fabs(angle + 60) < 30;
    x[BESIDE_GLUON] += ((fabs(angle - 60) < 30) + (fabs(angle) > 150)) / 2.0;
    x[p.p.z > 0 ? FORWARD : BACKWARD]++;
    x[p.p.z > 0 ? FAST_FORWARD : FAST_BACKWARD] += pow(2 * p.p.z / energy, 2);
    for (size_t n = 0; n < G_N_ELEMENTS(codes); n++)
        x[SPECIES + n] += abs(hadron->pdg) == codes[n];
}

/* With a variation that is not −1, events have its weights. */
static Means means_of(const Chain *chain, const ShsStringModel *own, int variation, int events,
                      uint64_t seed)
{
    g_autoptr(ShsHadrons) hadrons = shs_hadrons_new();
    hadrons->is_varied = variation >= 0;
    Means means = {0};
    double energy = 0;
    for (int n = 0; n < chain->count; n++)
        energy += chain->partons[n].p.e;
    for (int event = 0; event < events; event++) {
        ShsRandom random = shs_random(seed, (uint64_t)event);
        g_assert_true(shs_hadrons_make(hadrons, own, chain->partons, chain->count, &random, NULL));
        double x[MEANS] = {0}, weight = hadrons->weights[MAX(variation, 0)];
        for (int n = 0; n < (int)hadrons->particles->len; n++)
            measure(shs_hadron_at(hadrons, n), energy, x);
        for (int n = 0; n < MEANS; n++) {
            means.value[n] += weight * x[n] / events;
            means.error[n] += pow(weight * x[n], 2) / events;
        }
    }
    for (int n = 0; n < MEANS; n++)
        means.error[n] = sqrt((means.error[n] - pow(means.value[n], 2)) / events);
    return means;
}

static void strings_agree_with_pythias(void)
{
    g_autoptr(json_object) rows = data_json("strings.json");
    g_assert_cmpuint(json_object_array_length(rows), ==, 7);
    for (size_t index = 0; index < json_object_array_length(rows); index++) {
        json_object *row = json_object_array_get_idx(rows, index);
        const char *name = shs_json_get_text(row, "string", "");
        double energy = shs_json_get_number(json_object_object_get(row, "energy"));
        int pdg = name[0] == 'g' ? SHS_GLUON : name[0] == 'b' ? 5 : name[0] == 'c' ? 4 : 2;
        Chain chain = g_str_equal(name, "u g ubar") ? three_jets(energy)
                                                    : with_masses(back_to_back(pdg, energy));
        ShsStringModel without_popcorn = model;
        without_popcorn.popcorn = 0;
        Means means = means_of(&chain, &without_popcorn, -1, 50000, 1);
        g_autofree char *subject = g_strdup_printf("%s at %g", name, energy);
        for (int n = 0; n < MEANS; n++) {
            const char *key = n <= BESIDE_GLUON ? names[n]
                              : n >= SPECIES    ? species[n - SPECIES].name
                                                : "";
            double theirs = reference_value(row, key);
            if (!isnan(theirs))
                compare_with(subject, key, means.value[n], theirs,
                             theirs * (n >= BETWEEN_QUARKS ? 0.1
                                       : energy == 10      ? 0.05
                                                           : 0.03));
        }
    }
}

static void assert_alike(const char *subject, const Means *a, const Means *b)
{
    for (int n = 0; n <= BESIDE_GLUON; n++)
        if (b->value[n] > 0)
            compare_with(subject, names[n], a->value[n], b->value[n],
                         STANDARD_ERRORS * hypot(a->error[n], b->error[n]));
}

/* Puts a gluon before the parton at `place`, or at the end of a loop. */
static Chain with_gluon(Chain chain, int place, ShsMomentum p)
{
    memmove(&chain.partons[place + 1], &chain.partons[place],
            (size_t)(chain.count++ - place) * sizeof(ShsParticle));
    chain.partons[place] = (ShsParticle){place, SHS_GLUON, chain.partons[place - 1].colour, 600, p};
    chain.partons[place - 1].colour = 600;
    return chain;
}

static void a_soft_gluon_or_a_collinear_pair_changes_no_mean(void)
{
    const Chain chains[] = {back_to_back(2, 91), back_to_back(5, 91),
                            with_masses(back_to_back(5, 91)), three_jets(91),
                            back_to_back(SHS_GLUON, 125)};
    int events = sample_size(40000);
    for (size_t n = 0; n < G_N_ELEMENTS(chains); n++) {
        Means plain = means_of(&chains[n], &model, -1, events, 1);
        Chain soft = with_gluon(chains[n], 1, (ShsMomentum){1e-4, {0, 1e-4, 0}});
        Means softened = means_of(&soft, &model, -1, events, 2);
        assert_alike("soft", &softened, &plain);
        if (shs_momentum_mass2(chains[n].partons[0].p) > 1)
            continue; /* a massive quark has no collinear limit */

        int place = chains[n].partons[1].pdg == SHS_GLUON;
        ShsMomentum part = shs_momentum_scale(chains[n].partons[place].p, 0.3);
        Chain split = with_gluon(chains[n], place + 1, part);
        split.partons[place].p = shs_momentum_sub(split.partons[place].p, part);
        split.partons[place + 1].p.p.y = 1e-5;
        Means halved = means_of(&split, &model, -1, events, 3);
        assert_alike("collinear", &halved, &plain);
    }
}

/* The normal to a planar string is transverse to each of its pieces, so it takes half of every
 * break's ⟨p_T²⟩. A break's p_y is the sum of p_y over the hadrons on one side of it. The width is
 * small here, since at the usual width a large p_T more often makes the string start again. */
static void breaks_have_half_their_pt2_out_of_the_strings_plane(void)
{
    const Chain chains[] = {back_to_back(2, 91), three_jets(20), fan(5, 5, 0.8 * SHS_PI),
                            fan(8, 3, 0.25 * SHS_PI)};
    ShsStringModel narrow = model;
    narrow.kick = 0.03;
    double mean_pt2 = (0.99 + 0.01 * 4) * pow(narrow.kick, 2); /* 1 % are twice as wide */
    g_autoptr(ShsHadrons) hadrons = shs_hadrons_new();
    for (size_t n = 0; n < G_N_ELEMENTS(chains); n++) {
        double sum = 0, sum2 = 0, breaks = 0;
        for (int event = 0; event < sample_size(8000); event++) {
            ShsRandom random = shs_random(n, (uint64_t)event);
            g_assert_true(shs_hadrons_make(hadrons, &narrow, chains[n].partons, chains[n].count,
                                           &random, NULL));
            double py = 0;
            for (int rank = 0; rank + 1 < (int)hadrons->particles->len; rank++) {
                py += shs_hadron_at(hadrons, rank)->p.p.y;
                double share = py * py / mean_pt2;
                sum += share;
                sum2 += share * share;
                breaks++;
            }
        }
        double mean = sum / breaks, error = sqrt((sum2 / breaks - mean * mean) / breaks);
        g_autofree char *subject = g_strdup_printf("%d partons", chains[n].count);
        compare_with(subject, "share of pT^2 out of the plane", mean, 0.5, STANDARD_ERRORS * error);
    }
}

/* The plateau in rapidity grows by ln Q. Its fastest pieces keep few digits. */
static void each_decade_of_energy_adds_as_many_hadrons(void)
{
    double counts[4], errors[4];
    for (int n = 0; n < 4; n++) {
        Chain chain = back_to_back(2, pow(10, n + 2));
        Means means = means_of(&chain, &model, -1, sample_size(5000), (uint64_t)n);
        counts[n] = means.value[HADRONS];
        errors[n] = means.error[HADRONS];
    }
    compare_with("the plateau", "hadrons in a decade", counts[3] - counts[2], counts[1] - counts[0],
                 STANDARD_ERRORS * hypot(hypot(errors[0], errors[1]), hypot(errors[2], errors[3])));
}

static void both_ends_give_the_same_spectrum(void)
{
    Chain chain = back_to_back(2, 30);
    Means means = means_of(&chain, &model, -1, sample_size(100000), 1);
    for (int n = FORWARD; n <= FAST_FORWARD; n += 2)
        compare_with("the ends", n == FORWARD ? "hadrons" : "sum of x^2", means.value[n],
                     means.value[n + 1],
                     STANDARD_ERRORS * hypot(means.error[n], means.error[n + 1]));
}

static void weights_give_the_varied_string(void)
{
    Chain chain = back_to_back(4, 91);
    int events = sample_size(60000);
    for (int variation = 2; variation <= 5; variation += 3) { /* a and b the opposite ways */
        ShsStringModel varied = model;
        double delta_a, delta_b;
        shs_string_variation(variation, &delta_a, &delta_b);
        varied.a += delta_a;
        varied.b += delta_b;
        Means weighted = means_of(&chain, &model, variation, events, 1),
              direct = means_of(&chain, &varied, -1, events, 2);
        assert_alike("weighted", &weighted, &direct);
    }
}

static void z_follows_the_fragmentation_function(void)
{
    const struct {
        int end, fresh;
        double mt2, a, c;
    } cases[] = {{2, -1, 0.02, 0.44, 1},
                 {2, -1, 30, 0.44, 1},
                 {2, 2101, 1, 0.44, 1.9},
                 {2101, 1, 1, 1.34, 0.1},
                 {5, -1, 28, 0.44, 1 + 0.85 * 0.55 * 4.8 * 4.8}};
    enum { POINTS = 200000 };
    for (size_t n = 0; n < G_N_ELEMENTS(cases); n++) {
        ShsRandom random = shs_random(1, n);
        double moments[3] = {0}, mean = 0;
        for (int point = 0; point < POINTS; point++) {
            double z = (point + 0.5) / POINTS;
            for (int power = 0; power < 3; power++)
                moments[power] += pow(z, power - cases[n].c) * pow(1 - z, cases[n].a) *
                                  exp(-0.55 * cases[n].mt2 / z);
            mean +=
                shs_lund_draw_z(&model, cases[n].end, cases[n].fresh, cases[n].mt2, &random, NULL) /
                POINTS;
        }
        double expected = moments[1] / moments[0];
        assert_near(mean, expected,
                    STANDARD_ERRORS *
                        sqrt((moments[2] / moments[0] - expected * expected) / POINTS));
    }
}

/* A hadron's mass is the area between its breaks, and Γ = (κτ)² has the mean (1 + a)/b. */
static void breaks_lie_around_their_hyperbola(void)
{
    Chain chain = back_to_back(2, 1e6);
    ShsStringModel mesons = model;
    mesons.diquarks = 0;
    g_autoptr(ShsHadrons) hadrons = shs_hadrons_new();
    double sum = 0, count = 0;
    for (int event = 0; event < 5000; event++) {
        ShsRandom random = shs_random(1, (uint64_t)event);
        shs_hadrons_make(hadrons, &mesons, chain.partons, 2, &random, NULL);
        const ShsBreak *breaks = shs_string_breaks(hadrons, shs_string_at(hadrons, 0));
        for (int n = 0; n < (int)hadrons->particles->len; n++) {
            ShsMomentum step = shs_momentum_sub(breaks[n].place, breaks[n + 1].place),
                        p = shs_hadron_at(hadrons, n)->p;
            assert_near(SHS_TENSION * step.p.z, p.e, 1e-3);
            assert_near(SHS_TENSION * step.e, p.p.z, 1e-3);
            double rapidity = fabs(atanh(breaks[n].place.p.z / breaks[n].place.e));
            if (rapidity > 6.5 &&
                rapidity < 9.5) { /* far from the ends, and from where they join */
                sum += shs_momentum_mass2(breaks[n].place);
                count++;
            }
        }
    }
    compare_with("breaks", "Gamma", sum / count, (1 + model.a) / model.b, 0.1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(z_follows_the_fragmentation_function);
    TEST(each_decade_of_energy_adds_as_many_hadrons);
    TEST(both_ends_give_the_same_spectrum);
    TEST(strings_agree_with_pythias);
    TEST(a_soft_gluon_or_a_collinear_pair_changes_no_mean);
    TEST(breaks_have_half_their_pt2_out_of_the_strings_plane);
    TEST(weights_give_the_varied_string);
    TEST(breaks_lie_around_their_hyperbola);
    return g_test_run();
}
