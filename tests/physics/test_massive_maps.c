/* The massive maps, on the states of real showers with light and with very heavy quarks. */
#include "tests/support/support.h"

#include <gsl/gsl_qrng.h>

typedef struct {
    const char *name;
    const ShsMap *map; /* the massless form */
    ShsFamily family;
    ShsKind kind;
    double c;
} Case;

static const Case cases[] = {
    {"radiation", &shs_map_radiation, SHS_APOLLO, SHS_EMISSION, 1},
    {"splitting", &shs_map_splitting, SHS_APOLLO, SHS_SPLITTING, 1},
    {"antenna", &shs_map_antenna, SHS_VINCIA, SHS_EMISSION, 0.37},
    {"dipole, c = 0", &shs_map_antenna, SHS_VINCIA, SHS_EMISSION, 0},
    {"dipole, c = 1", &shs_map_antenna, SHS_VINCIA, SHS_EMISSION, 1},
    {"antenna splitting", &shs_map_antenna, SHS_VINCIA, SHS_SPLITTING, 1},
};

static const char *const quarks[] = {"quark=b", "quark=b bottom-mass=30", "quark=c energy=1e4"};

#define PAIR_MASS 0.01

typedef struct {
    ShsModel model;
    ShsState *before, *after;
    ShsTrial trial;
} Sample;

/* The partons of a massive shower after a few steps, and one of their ends that suits the case. */
static bool pick_end(const Case *c, int event, Sample *sample)
{
    g_autoptr(ShsHistory) history =
        history_from("masses=on %s event=%d shower=%s", quarks[event % 3], event,
                     c->family == SHS_APOLLO ? "apollo" : "vincia");
    g_autoptr(ShsState) state =
        shs_history_state(history, MIN(event / 3 % 4, shs_history_branchings(history)));
    shs_state_copy(sample->before, state);
    sample->model = shs_model(&history->settings);
    ShsEnd end = {event / 12 % state->count, event / 5 % 2 ? +1 : -1};
    sample->trial = (ShsTrial){.end = end, .map = c->map->massive};
    return shs_state_is_dipole(state, end) &&
           (c->kind == SHS_EMISSION || state->partons[end.at].pdg == SHS_GLUON);
}

static bool branch_at_random(const Case *c, int event, Sample *sample)
{
    if (!pick_end(c, event, sample))
        return false;
    ShsRandom random = shs_random(7, (uint64_t)event);
    ShsTrial *trial = &sample->trial;
    ShsDipole dipole = shs_state_dipole(sample->before, trial->end);
    for (int attempt = 0; attempt < 50; attempt++) {
        trial->point = (ShsPoint){.c = c->c, .mass = c->kind == SHS_SPLITTING ? PAIR_MASS : 0};
        trial->point.t = pow(1e-8, shs_random_uniform(&random));
        trial->point.share = pow(1e-3, shs_random_uniform(&random));
        trial->point.phi = 2 * SHS_PI * shs_random_uniform(&random);
        if (!shs_map_branch(trial->map, &dipole, &trial->point, &trial->invariants,
                            &trial->branched))
            continue;
        shs_state_copy(sample->after, sample->before);
        sample->after->has_masses = true;
        trial->end = shs_state_branch(sample->after, trial->end,
                                      c->kind == SHS_SPLITTING ? SHS_CHARM : 0, &trial->branched);
        return true;
    }
    return false;
}

static void for_samples(void (*check)(const Case *c, Sample *sample))
{
    g_autoptr(ShsState) before = shs_state_new();
    g_autoptr(ShsState) after = shs_state_new();
    for (const Case *c = cases; c < cases + G_N_ELEMENTS(cases); c++) {
        int events = sample_size(4000), made = 0;
        for (int event = 0; event < events; event++) {
            Sample sample = {.before = before, .after = after};
            if (!branch_at_random(c, event, &sample))
                continue;
            check(c, &sample);
            made++;
        }
        g_assert_cmpint(made, >, events / 20);
    }
}

static ShsMomentum momentum_at(const ShsState *state, int at)
{
    return shs_massive_to_momentum(state->partons[at].spinor, state->partons[at].mass, 1);
}

static void check_momenta(const Case *c G_GNUC_UNUSED, Sample *sample)
{
    const ShsState *state = sample->after;
    ShsMomentum total = {0};
    for (int at = 0; at < state->count; at++) {
        total = shs_momentum_add(total, momentum_at(state, at));
        assert_near(shs_momentum_mass2(momentum_at(state, at)), pow(state->partons[at].mass, 2),
                    1e-15);
    }
    g_assert_cmpfloat(momentum_distance(total, (ShsMomentum){1}), <, 1e-11);

    ShsEnd end = sample->trial.end;
    ShsMomentum i = momentum_at(state, end.at),
                j = momentum_at(state, shs_state_step(state, end.at, end.side)),
                k = momentum_at(state, shs_state_step(state, end.at, 2 * end.side));
    const ShsInvariants *s = &sample->trial.invariants;
    assert_near(invariant(i, j), s->ij, 1e-15 + 1e-9 * s->ij);
    assert_near(invariant(j, k), s->jk, 1e-15 + 1e-9 * s->jk);
    assert_near(invariant(i, k), s->ik, 1e-15 + 1e-9 * s->ik);
    ShsMomentum n = shs_momentum_sub((ShsMomentum){1}, j);
    if (sample->trial.map == &shs_map_massive_radiation)
        assert_relative(invariant(k, n) / invariant(i, n), s->partition, 1e-9);
}

static void maps_conserve_momentum_on_shell_with_the_invariants_that_kernels_see(void)
{
    for_samples(check_momenta);
}

static void check_inverse(const Case *c, Sample *sample)
{
    ShsPoint read, made = sample->trial.point;
    shs_state_cluster(sample->after, sample->trial.end, c->map, c->c, &read);
    assert_relative(read.t, made.t, 1e-8);
    assert_relative(read.share, made.share, 1e-8);
    assert_near(remainder(read.phi - made.phi, 2 * SHS_PI), 0, 1e-6);
    for (int at = 0; at < sample->before->count; at++) {
        int now = shs_state_find(sample->after, sample->before->partons[at].id);
        g_assert_cmpfloat(
            momentum_distance(momentum_at(sample->before, at), momentum_at(sample->after, now)), <,
            1e-9);
        g_assert_cmpfloat(sample->before->partons[at].mass, ==, sample->after->partons[now].mass);
    }
}

static void inverses_undo_the_maps(void)
{
    for_samples(check_inverse);
}

static void check_massless_limit(const Case *c, Sample *sample)
{
    ShsDipole dipole = shs_state_dipole(sample->before, (ShsEnd){0, +1});
    ShsPoint point = sample->trial.point;
    dipole.m_emitter = dipole.m_spectator = point.mass = 0;
    ShsInvariants s;
    ShsBranched plain, massive;
    if (!shs_map_branch(c->map, &dipole, &point, &s, &plain))
        return;
    dipole.m_spectator = 1e-12;
    *(c->kind == SHS_EMISSION ? &dipole.m_emitter : &point.mass) = 1e-12;
    g_assert_true(shs_map_branch(c->map->massive, &dipole, &point, &s, &massive));
    const ShsSpinor pairs[][2] = {{plain.partons.i, massive.partons.i},
                                  {plain.partons.j, massive.partons.j},
                                  {plain.partons.k, massive.partons.k}};
    for (size_t n = 0; n < G_N_ELEMENTS(pairs); n++)
        g_assert_cmpfloat(momentum_distance(shs_spinor_to_momentum(pairs[n][0], 1),
                                            shs_spinor_to_momentum(pairs[n][1], 1)),
                          <, 1e-9);
}

static void without_mass_they_are_the_massless_maps(void)
{
    for_samples(check_massless_limit);
}

static double kallen_root(double mass, double a, double b)
{
    return sqrt(fmax((mass * mass - (a + b) * (a + b)) * (mass * mass - (a - b) * (a - b)), 0));
}

/* 16π² Φ₃(M; m_i, m_j, m_r)/Φ₂(M; m, m_r), from two two-body decays. */
static double true_volume(double mass, double m, double m_i, double m_j, double m_r)
{
    enum { STEPS = 20000 };
    double low = pow(m_i + m_j, 2), range = pow(mass - m_r, 2) - low, sum = 0;
    for (int n = 0; range > 0 && n < STEPS; n++) {
        double pair = sqrt(low + range * (n + 0.5) / STEPS);
        sum += kallen_root(mass, pair, m_r) * kallen_root(pair, m_i, m_j) / (pair * pair);
    }
    return sum * range / STEPS / kallen_root(mass, m, m_r);
}

/* ∫ dq² d share/v, over the points that the map takes and the trials reach. */
static double map_volume(const Case *c, const Sample *sample, double m_j, double largest_q2)
{
    enum { INSIDE = 20000, MOST_POINTS = 10000000 };
    ShsSource source = shs_model_source(&sample->model, sample->before, sample->trial.end);
    bool is_limited = source.is_massive && c->kind == SHS_EMISSION;
    double peak = is_limited ? shs_model_massive_peak(&sample->model, &source) : INFINITY, u[2];
    gsl_qrng *sequence = gsl_qrng_alloc(gsl_qrng_sobol, 2);
    int inside = 0, points = 0;
    for (; inside < INSIDE && points < MOST_POINTS; points++) { /* some regions are slivers */
        gsl_qrng_get(sequence, u);
        ShsPoint point = {largest_q2 * u[0] * u[1], u[1], .mass = m_j};
        ShsInvariants s;
        bool is_reached = point.t < peak && (c->family == SHS_VINCIA || c->kind == SHS_SPLITTING ||
                                             point.t < source.reach * u[1] * u[1]);
        inside += is_reached && c->map->massive->locate(&source.dipole, &point, &s);
    }
    gsl_qrng_free(sequence);
    return largest_q2 * inside / points * (source.is_massive ? source.slowness : 1);
}

static void maps_fill_the_three_body_phase_space(void)
{
    g_autoptr(ShsState) state = shs_state_new();
    for (const Case *c = cases; c < cases + G_N_ELEMENTS(cases); c++) {
        double worst = 0;
        int count = 0;
        for (int event = 0; event < sample_size(200); event++) {
            Sample sample = {.before = state};
            if (!pick_end(c, event, &sample))
                continue;
            ShsEnd end = sample.trial.end;
            ShsMomentum p = momentum_at(state, end.at),
                        other = c->family == SHS_APOLLO
                                    ? shs_momentum_sub((ShsMomentum){1}, p)
                                    : momentum_at(state, shs_state_step(state, end.at, end.side));
            double mass = sqrt(shs_momentum_mass2(shs_momentum_add(p, other))),
                   m = state->partons[end.at].mass;
            double m_r = sqrt(fmax(shs_momentum_mass2(other), 0));
            double m_j = c->kind == SHS_SPLITTING ? (mass - m_r) / 5 : 0;
            double ours = map_volume(c, &sample, m_j, pow(mass - m_r, 2) - m * m);
            worst = fmax(worst, fabs(ours / true_volume(mass, m, m + m_j, m_j, m_r) - 1));
            count++;
        }
        g_test_message("%s: %d dipoles, off by %.2g at most", c->name, count, worst);
        g_assert_cmpint(count, >, 0);
        g_assert_cmpfloat(worst, <, 0.01);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(maps_conserve_momentum_on_shell_with_the_invariants_that_kernels_see);
    TEST(inverses_undo_the_maps);
    TEST(without_mass_they_are_the_massless_maps);
    TEST(maps_fill_the_three_body_phase_space);
    return g_test_run();
}
