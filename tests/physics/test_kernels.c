/* The shower's density of a state, summed over its histories, against textbook results. */
#include "shower/density.h"
#include "tests/support/support.h"

#define CA SHS_CA
#define CF SHS_CF

/* PanGlobal's measure is in its own parameters. In the limits that differs from the true one by
 * this factor, which is 1 for every other map. */
static double jacobian(const ShsTrial *trial)
{
    return trial->invariants.ij / shs_abs2(trial->branched.partons.ij);
}

/* Σ C · kernel over every way in which the shower can have made the partons in the mask `emitted`
 * by a branching of this kind, found with the inverse maps. */
static double sum_of_histories(const ShsModel *model, const ShsState *state, ShsKind kind,
                               unsigned emitted)
{
    g_autoptr(ShsState) clustered = shs_state_new();
    g_autoptr(ShsState) again = shs_state_new();
    int born_flavour = model->settings.process != SHS_PROCESS_HGG;
    double sum = 0;
    for (int n = 0; n < 2 * state->count; n++) {
        ShsEnd end = {n / 2, n % 2 ? 1 : -1};
        const ShsParton *j = &state->partons[shs_state_step(state, end.at, end.side)];
        bool fits = kind == SHS_EMISSION
                        ? j->pdg == SHS_GLUON
                        : !shs_state_is_dipole(state, end) && j->pdg == -state->partons[end.at].pdg;
        if (!fits || !(emitted & 1u << j->id))
            continue;
        ShsTriplet triplet = shs_state_triplet(state, end);
        double c =
            shs_scheme_kick(model->scheme, kind, shs_abs2(triplet.ij), shs_abs2(triplet.jk), 0.5);
        ShsTrial trial = {.flavour = kind == SHS_SPLITTING};
        shs_state_copy(clustered, state);
        trial.end = shs_state_cluster(
            clustered, end, shs_scheme_map(model->scheme, state->count - 1, kind), c, &trial.point);
        for (int at = 0; at < clustered->count; at++)
            clustered->partons[at].id = at;
        if (shs_density_at(model, born_flavour, clustered, again, &trial) == SHS_ACCEPTED)
            sum += trial.colour_factor * trial.kernel_value * jacobian(&trial);
    }
    return sum;
}

/* With the antenna map at c = 1. */
static void add_parton(ShsState *state, int id, int flavour, double y_ij, double y_jk, double phi)
{
    ShsEnd end = {shs_state_find(state, id), +1};
    ShsDipole dipole = shs_state_dipole(state, end);
    ShsBranched branched;
    g_assert_true(shs_map_branch(&shs_map_antenna, &dipole,
                                 &(ShsPoint){y_ij * y_jk * shs_abs2(dipole.bracket), y_jk, phi, 1},
                                 &(ShsInvariants){0}, &branched));
    shs_state_branch(state, end, flavour, &branched);
}

static double s_of(const ShsState *state, int a, int b)
{
    return shs_abs2(shs_state_bracket(state, shs_state_find(state, a), shs_state_find(state, b)));
}

static double x_of(const ShsState *state, int id)
{
    return shs_spinor_x(state->partons[shs_state_find(state, id)].spinor);
}

static void first_branching_sums_to_the_matrix_element(void)
{
    g_autoptr(ShsState) state = shs_state_new();
    ShsRandom random = shs_random(3, 0);
    for (const char *const *mode = all_modes; *mode; mode++) {
        ShsModel models[SHS_PROCESS_COUNT];
        for (int process = 0; process < SHS_PROCESS_COUNT; process++) {
            ShsSettings settings = settings_from("%s %s running=0", *mode, all_processes[process]);
            models[process] = shs_model(&settings);
        }
        for (int n = 0; n < 300; n++) {
            double ij = shs_random_uniform(&random), jk = (1 - ij) * shs_random_uniform(&random),
                   ik = 1 - ij - jk;
            double x1 = 1 - jk, x2 = 1 - ij;
            shs_born_fill(1, state);
            add_parton(state, 0, 0, ij, jk, 1);
            assert_relative(sum_of_histories(&models[SHS_PROCESS_Z], state, SHS_EMISSION, ~0u),
                            CF * (x1 * x1 + x2 * x2) / ((1 - x1) * (1 - x2)), 1e-8);
            assert_relative(sum_of_histories(&models[SHS_PROCESS_HQQ], state, SHS_EMISSION, ~0u),
                            CF * (1 + ik * ik) / (ij * jk), 1e-8);

            shs_born_fill(0, state);
            add_parton(state, 0, 0, ij, jk, 1);
            assert_relative(sum_of_histories(&models[SHS_PROCESS_HGG], state, SHS_EMISSION, ~0u),
                            CA / 2 * (1 + pow(ij, 4) + pow(jk, 4) + pow(ik, 4)) / (ij * jk * ik),
                            1e-8);

            shs_born_fill(0, state);
            add_parton(state, 0, 1, ij, jk, 1);
            assert_relative(sum_of_histories(&models[SHS_PROCESS_HGG], state, SHS_SPLITTING, ~0u),
                            SHS_TR * (ik * ik + jk * jk) / ij, 1e-8);
        }
    }
}

static void without_correction_a_higgs_decay_misses_its_hard_term(void)
{
    g_autoptr(ShsState) state = shs_state_new();
    shs_born_fill(1, state);
    add_parton(state, 0, 0, 0.3, 0.4, 1);
    for (const char *const *mode = all_modes; *mode; mode++) {
        ShsSettings settings = settings_from("%s process=hqq mec=0", *mode);
        ShsModel model = shs_model(&settings);
        g_assert_cmpfloat(sum_of_histories(&model, state, SHS_EMISSION, ~0u), <,
                          CF * ((1 + 0.09) / 0.12 - 1.9));
    }
}

#define TINY 1e-60
#define LIMIT_PRECISION 1e-9

/* Calls `check` for each mode with a hard q₀ g₂ q̄₁, and numbers for a further branching. */
static void for_three_partons(const char *extra,
                              void (*check)(const ShsModel *, ShsState *, double share, double phi))
{
    g_autoptr(ShsState) state = shs_state_new();
    ShsRandom random = shs_random(4, 0);
    for (const char *const *mode = all_modes; *mode; mode++) {
        ShsSettings settings = settings_from("%s running=0 %s", *mode, extra);
        ShsModel model = shs_model(&settings);
        for (int n = 0; n < 200; n++) {
            shs_born_fill(1, state);
            add_parton(state, 0, 0, 0.05 + 0.4 * shs_random_uniform(&random),
                       0.05 + 0.4 * shs_random_uniform(&random), 1);
            double share = 0.01 + 0.98 * shs_random_uniform(&random);
            check(&model, state, share, 2 * SHS_PI * shs_random_uniform(&random));
        }
    }
}

static void check_soft(const ShsModel *model, ShsState *state, double share, double phi)
{
    add_parton(state, 0, 0, TINY * share, TINY * (1 - share), phi);
    double eikonal = 2 * s_of(state, 0, 2) / s_of(state, 0, 3) / s_of(state, 3, 2);
    assert_relative(sum_of_histories(model, state, SHS_EMISSION, 1u << 3), CA / 2 * eikonal,
                    LIMIT_PRECISION);
}

static void soft_limit_is_the_eikonal(void)
{
    for_three_partons("colour=leading", check_soft);
    for_three_partons("colour=leading preset=vincia-tune", check_soft);
}

static void check_quark(const ShsModel *model, ShsState *state, double share, double phi)
{
    add_parton(state, 0, 0, TINY, share, phi);
    double z = x_of(state, 0) / (x_of(state, 0) + x_of(state, 3));
    assert_relative(s_of(state, 0, 3) * sum_of_histories(model, state, SHS_EMISSION, 1u << 3),
                    CF * (1 + z * z) / (1 - z), LIMIT_PRECISION);
}

static void quark_collinear_limit_is_dglap(void)
{
    for_three_partons("colour=standard", check_quark);
}

/* One colour order has half of P_gg = 2 C_A [z/(1 − z) + (1 − z)/z + z (1 − z)]. */
static void check_gluon(const ShsModel *model, ShsState *state, double share, double phi)
{
    add_parton(state, 2, 0, TINY, share, phi);
    double z = x_of(state, 2) / (x_of(state, 2) + x_of(state, 3));
    assert_relative(s_of(state, 2, 3) * sum_of_histories(model, state, SHS_EMISSION, 3u << 2),
                    CA * (z / (1 - z) + (1 - z) / z + z * (1 - z)), LIMIT_PRECISION);
}

static void gluon_collinear_limit_is_dglap(void)
{
    for_three_partons("colour=standard", check_gluon);
    for_three_partons("colour=leading preset=vincia-tune", check_gluon);
}

static void check_pair(const ShsModel *model, ShsState *state, double share, double phi)
{
    add_parton(state, 2, 2, TINY, share, phi);
    double z = x_of(state, 2) / (x_of(state, 2) + x_of(state, 3));
    assert_relative(s_of(state, 2, 3) * sum_of_histories(model, state, SHS_SPLITTING, 3u << 2),
                    SHS_TR * (z * z + (1 - z) * (1 - z)), LIMIT_PRECISION);
}

static void splitting_collinear_limit_is_dglap(void)
{
    for_three_partons("colour=standard", check_pair);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(first_branching_sums_to_the_matrix_element);
    TEST(without_correction_a_higgs_decay_misses_its_hard_term);
    TEST(soft_limit_is_the_eikonal);
    TEST(quark_collinear_limit_is_dglap);
    TEST(gluon_collinear_limit_is_dglap);
    TEST(splitting_collinear_limit_is_dglap);
    return g_test_run();
}
