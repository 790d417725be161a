/* Properties of the four recoil maps, on random states and at e⁻²⁰⁰. */
#include "tests/support/support.h"

#define ROUNDING 1e-11
#define INVERSE_PRECISION 1e-8 /* the inverse loses digits near the edge of phase space */

typedef struct {
    const char *name;
    const ShsMap *map;
    bool splits;
    double c; /* NaN for the antenna's own */
} Case;

static const Case cases[] = {
    {"radiation", &shs_map_radiation, false, 1},
    {"splitting", &shs_map_splitting, true, 1},
    {"antenna", &shs_map_antenna, false, NAN},
    {"dipole-emitter", &shs_map_antenna, false, 1},
    {"dipole-spectator", &shs_map_antenna, false, 0},
    {"antenna-splitting", &shs_map_antenna, true, 1},
    {"panglobal", &shs_map_panglobal, false, 1},
};

static ShsMomentum momentum(const ShsState *state, int id)
{
    return shs_spinor_to_momentum(state->partons[shs_state_find(state, id)].spinor, 1);
}

/* Sets the point's c, and branches if the point is in phase space. */
static bool branch(const Case *test, ShsState *state, ShsEnd *end, ShsPoint *point)
{
    ShsDipole dipole = shs_state_dipole(state, *end);
    double y_ij = point->t / shs_abs2(dipole.bracket) / point->share;
    point->c = isnan(test->c) ? point->share / (point->share + y_ij) : test->c;
    ShsBranched branched;
    ShsInvariants s;
    if (!shs_map_branch(test->map, &dipole, point, &s, &branched))
        return false;
    if (test->map != &shs_map_panglobal) { /* the kernel sees the momenta that are then made */
        assert_relative(s.ij, shs_abs2(branched.partons.ij), INVERSE_PRECISION);
        assert_near((s.jk - shs_abs2(branched.partons.jk)) / s.ijk, 0, 1e-7);
        assert_near((s.ik - shs_abs2(shs_triplet_outer_bracket(&branched.partons))) / s.ijk, 0,
                    1e-7);
    }
    *end = shs_state_branch(state, *end, test->splits, &branched);
    return true;
}

typedef struct {
    ShsState *before, *after;
    ShsEnd end; /* in `after` */
    ShsPoint point;
    int i, j, k; /* ids */
} Sample;

typedef void (*Check)(const Case *test, const Sample *sample);

/* Grows events of up to eight partons with one map, and checks every branching. */
static void for_random_branchings(const Case *test, Check check)
{
    g_autoptr(ShsState) before = shs_state_new();
    g_autoptr(ShsState) after = shs_state_new();
    int checked = 0;
    for (int event = 0; event < sample_size(2000); event++) {
        ShsRandom random = shs_random(7, event);
        shs_born_fill(test->splits || event % 2 ? 0 : 1, after);
        for (int attempt = 0; attempt < 40 && after->count < 8; attempt++) {
            Sample sample = {before, after, .j = after->count};
            sample.end =
                (ShsEnd){(int)(shs_random_uniform(&random) * after->count), attempt % 2 ? 1 : -1};
            sample.point.t = pow(10, -4 * shs_random_uniform(&random));
            sample.point.share = pow(10, -2 * shs_random_uniform(&random));
            sample.point.phi = 2 * SHS_PI * shs_random_uniform(&random);
            sample.i = after->partons[sample.end.at].id;
            sample.k = after->partons[shs_state_step(after, sample.end.at, sample.end.side)].id;
            if (!shs_state_is_dipole(after, sample.end))
                continue;
            /* A splitting needs gluons to work on, so other branchings keep up the supply. */
            bool is_filler = test->splits &&
                             (after->partons[sample.end.at].pdg != SHS_GLUON || attempt % 3 == 1);
            shs_state_copy(before, after);
            if (branch(is_filler ? &cases[0] : test, after, &sample.end, &sample.point) &&
                !is_filler) {
                check(test, &sample);
                checked++;
            }
        }
    }
    g_assert_cmpint(checked, >, sample_size(2000));
}

static void check_momenta(const Case *test G_GNUC_UNUSED, const Sample *sample)
{
    const ShsState *state = sample->after;
    ShsMomentum total = {0};
    for (int at = 0; at < state->count; at++) {
        const ShsParton *parton = &state->partons[at];
        ShsMomentum p = shs_spinor_to_momentum(parton->spinor, 1);
        total = shs_momentum_add(total, p);
        assert_near(shs_momentum_mass2(p) / (p.e * p.e), 0, ROUNDING);
        ShsSpinor next = state->partons[shs_state_step(state, at, 1)].spinor;
        assert_near(cabs(parton->link - shs_spinor_bracket(parton->spinor, next)), 0, ROUNDING);
    }
    assert_near(momentum_distance(total, (ShsMomentum){.e = 1}), 0, ROUNDING);
}

static void conserves_momentum_on_shell(const void *test)
{
    for_random_branchings(test, check_momenta);
}

/* The definitions of the variables, from four-vectors alone. */
static void check_variables(const Case *test, const Sample *sample)
{
    ShsMomentum i = momentum(sample->after, sample->i), j = momentum(sample->after, sample->j);
    ShsMomentum k = momentum(sample->after, sample->k);
    ShsMomentum old_i = momentum(sample->before, sample->i),
                old_k = momentum(sample->before, sample->k);
    double s_ij = invariant(i, j), s_jk = invariant(j, k), s_ik = invariant(i, k), share, t;
    if (test->map == &shs_map_antenna) {
        share = s_jk / (s_ij + s_jk + s_ik);
        t = s_ij * share;
    } else if (test->map == &shs_map_panglobal) {
        share = s_jk / (s_jk + s_ik);
        t = share * s_ij / (s_ij + s_ik) * invariant(old_i, old_k);
    } else {
        assert_near(2 * i.e + 2 * j.e - s_ij, 2 * old_i.e, ROUNDING);
        share = j.e / old_i.e;
        t = share * s_ij;
    }
    assert_relative(share, sample->point.share, INVERSE_PRECISION);
    assert_relative(t, sample->point.t, INVERSE_PRECISION);
}

static void has_the_variables_it_was_given(const void *test)
{
    for_random_branchings(test, check_variables);
}

static void check_inverse(const Case *test, const Sample *sample)
{
    g_autoptr(ShsState) state = shs_state_new();
    shs_state_copy(state, sample->after);
    ShsPoint point;
    shs_state_cluster(state, sample->end, test->map, sample->point.c, &point);
    assert_relative(point.t, sample->point.t, INVERSE_PRECISION);
    assert_relative(point.share, sample->point.share, INVERSE_PRECISION);
    assert_near(remainder(point.phi - sample->point.phi, 2 * SHS_PI), 0, INVERSE_PRECISION);

    g_assert_cmpint(state->count, ==, sample->before->count);
    for (int at = 0; at < state->count; at++) {
        const ShsParton *now = &state->partons[at], *then = &sample->before->partons[at];
        g_assert_true(now->id == then->id && now->pdg == then->pdg && now->colour == then->colour);
        ShsMomentum p = shs_spinor_to_momentum(then->spinor, 1);
        assert_near(momentum_distance(shs_spinor_to_momentum(now->spinor, 1), p) / p.e, 0,
                    INVERSE_PRECISION);
        assert_relative(cabs(now->link), cabs(then->link), INVERSE_PRECISION);
    }
}

static void is_undone_by_its_inverse(const void *test)
{
    for_random_branchings(test, check_inverse);
}

/* Branches the parton `id` towards `side`, and checks that the inverse keeps every digit. */
static void deep_branch(const Case *test, ShsState *state, int id, int side, double log_kt,
                        double log_share)
{
    g_autoptr(ShsState) before = shs_state_new();
    shs_state_copy(before, state);
    Sample sample = {before,
                     state,
                     {shs_state_find(state, id), side},
                     {exp(2 * log_kt), exp(log_share), 1 + id}};
    g_assert_true(branch(test, state, &sample.end, &sample.point));
    check_inverse(test, &sample);
}

/* The transverse momenta are all tiny, and must cancel to the precision of the smallest. */
static void assert_transverse_balance(const ShsState *state, double smallest_kt)
{
    ShsVector total = {0};
    for (int id = 0; id < state->count; id++)
        total = shs_vector_add(total, momentum(state, id).p);
    assert_near(hypot(total.x, total.y) / smallest_kt, 0, 1e-9);
}

static void keeps_its_digits_at_e_minus_200(const void *data)
{
    const Case *test = data, *emission = test->splits ? &cases[0] : test;
    g_autoptr(ShsState) state = shs_state_new();

    /* An energy of e⁻²⁰⁰ at a wide angle, which then branches in turn. */
    shs_born_fill(0, state);
    deep_branch(emission, state, 0, +1, -200, -199);
    assert_relative(momentum(state, 2).e, exp(-200) * cosh(1), 0.2);
    deep_branch(test, state, 2, +1, -203, -1);
    assert_transverse_balance(state, exp(-203));

    /* An angle of e⁻²⁰⁰ between two hard partons, twice over. */
    shs_born_fill(0, state);
    deep_branch(test, state, 0, +1, -200, -1);
    deep_branch(emission, state, 2, -1 + 2 * test->splits, -202, -0.5);
    deep_branch(test, state, 1, +1, -204, -1);
    assert_transverse_balance(state, exp(-204));

    /* The same angle far from the z axis, where components cannot show it. */
    shs_born_fill(0, state);
    deep_branch(emission, state, 0, +1, -2, -1);
    deep_branch(emission, state, 2, +1, -200, -1);
    deep_branch(test, state, 3, -1, -203, -1);
    double across =
        shs_abs2(shs_state_bracket(state, shs_state_find(state, 2), shs_state_find(state, 3)));
    assert_near(log(across), -400, 3);
}

/* The paper's radiation map, in four-vectors, at Q = 1 and so K̃ = −Q. */
static void check_radiation_against_paper(const Case *test G_GNUC_UNUSED, const Sample *sample)
{
    ShsMomentum parent = momentum(sample->before, sample->i),
                old_k = momentum(sample->before, sample->k);
    if (sample->before->count == 2)
        return;
    double z = 1 - sample->point.share, pk = -2 * parent.e, kappa = 1 / pk;
    double b = sample->point.t / (z * (1 - z) * pk), a = (1 - b) * (1 - z) - 2 * b * kappa;
    double p_perp = sqrt(b * ((1 - b) * (1 - z) - b * kappa) * pk);
    ShsVector axis = shs_vector_unit(parent.p),
              y = shs_vector_unit(shs_vector_cross(axis, old_k.p));
    ShsVector across =
        shs_vector_add(shs_vector_scale(shs_vector_cross(y, axis), cos(sample->point.phi)),
                       shs_vector_scale(y, sin(sample->point.phi)));
    ShsMomentum j = {a * parent.e - b, shs_vector_add(shs_vector_scale(parent.p, a),
                                                      shs_vector_scale(across, p_perp))};

    /* Boost to the rest frame of the new total. */
    ShsVector u = shs_vector_sub(j.p, shs_vector_scale(parent.p, 1 - z));
    double gamma = 1 + j.e - (1 - z) * parent.e;
    for (int id = 0; id < sample->after->count; id++) {
        ShsMomentum p = id == sample->j ? j : momentum(sample->before, id);
        if (id == sample->i)
            p = (ShsMomentum){z * p.e, shs_vector_scale(p.p, z)};
        double e = gamma * p.e - shs_vector_dot(u, p.p);
        ShsMomentum boosted = {e,
                               shs_vector_sub(p.p, shs_vector_scale(u, (p.e + e) / (1 + gamma)))};
        assert_near(momentum_distance(boosted, momentum(sample->after, id)), 0, INVERSE_PRECISION);
    }
}

static void radiation_is_the_papers_map(void)
{
    for_random_branchings(&cases[0], check_radiation_against_paper);
}

/* The paper's a_i and b_k, and that nobody else moves. */
static void check_antenna_against_paper(const Case *test G_GNUC_UNUSED, const Sample *sample)
{
    ShsMomentum old_i = momentum(sample->before, sample->i),
                old_k = momentum(sample->before, sample->k);
    double s = invariant(old_i, old_k), c = sample->point.c;
    double jk = sample->point.share, ij = sample->point.t / s / jk;
    double rho =
        sqrt(pow(1 - jk, 2) + pow(c * (ij + jk), 2) - 2 * c * (ij - jk + ij * jk + jk * jk));
    double a_i = ((1 - jk) * (1 - jk + rho) - c * (ij - jk + ij * jk + jk * jk)) / (2 * rho);
    double b_k =
        ((1 - ij) * (1 - jk + rho) + c * (jk - ij + ij * jk + ij * ij) - 2 * ij * jk) / (2 * rho);
    assert_near(invariant(momentum(sample->after, sample->i), old_k) / s, a_i, INVERSE_PRECISION);
    assert_near(invariant(momentum(sample->after, sample->k), old_i) / s, b_k, INVERSE_PRECISION);
    for (int id = 0; id < sample->before->count; id++)
        if (id != sample->i && id != sample->k)
            g_assert_cmpfloat(
                momentum_distance(momentum(sample->before, id), momentum(sample->after, id)), ==,
                0);
}

static void antenna_is_the_papers_map(void)
{
    for (int n = 2; n <= 4; n++)
        for_random_branchings(&cases[n], check_antenna_against_paper);
}

static void add_for_each_map(const char *name, GTestDataFunc function)
{
    for (size_t n = 0; n < G_N_ELEMENTS(cases); n++) {
        g_autofree char *path = g_strdup_printf("/%s/%s", cases[n].name, name);
        g_test_add_data_func(path, &cases[n], function);
    }
}

#define TEST_EACH(function) add_for_each_map(#function, function)

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST_EACH(conserves_momentum_on_shell);
    TEST_EACH(has_the_variables_it_was_given);
    TEST_EACH(is_undone_by_its_inverse);
    TEST_EACH(keeps_its_digits_at_e_minus_200);
    TEST(radiation_is_the_papers_map);
    TEST(antenna_is_the_papers_map);
    return g_test_run();
}
