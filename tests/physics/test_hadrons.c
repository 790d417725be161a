/* Showered events with hadrons. SHS_HADRON_EVENTS makes the samples larger. */
#include "analysis/result.h"
#include "hadrons/species.h"
#include "history/hadronise.h"
#include "tests/support/support.h"

static int events_or(int usual)
{
    const char *text = g_getenv("SHS_HADRON_EVENTS");
    return text ? (int)g_ascii_strtoll(text, NULL, 10) : sample_size(usual);
}

/* Adds its quarks, less its antiquarks. Charge and baryon number follow from those. */
static void add_flavours(int pdg, int sign, int *net)
{
    int code = abs(pdg), heavy = code / 100 % 10, light = code / 10 % 10;
    sign *= pdg > 0 ? 1 : -1;
    if (code < 10) {
        net[code] += sign;
    } else if (code > 1000) {
        net[code / 1000] += sign;
        net[heavy] += sign;
        net[light] += sign;
    } else if (code > 100) {
        net[heavy] += heavy % 2 ? -sign : sign;
        net[light] -= heavy % 2 ? -sign : sign;
    }
}

typedef struct {
    double energy;
    GMutex lock;
    double worst_momentum, worst_shell;
} Check;

static bool check_event(void *data, void *batch G_GNUC_UNUSED, const ShsOutcome *event,
                        GError **error G_GNUC_UNUSED)
{
    Check *check = data;
    ShsMomentum total = {0};
    int net[SHS_FLAVOURS + 1] = {0}, charge = 0, baryons = 0;
    double shell = 0;
    for (int n = 0; n < (int)event->hadrons->particles->len; n++) {
        const ShsHadron *one = shs_hadron_at(event->hadrons, n);
        const ShsSpecies *species = shs_species_find(one->pdg);
        g_assert_true(species->width > 0 ? one->mass >= species->lightest
                                         : one->mass == species->mass);
        shell = fmax(shell, fabs(shs_momentum_mass2(one->p) - one->mass * one->mass) /
                                (one->p.e * one->p.e));
        g_assert_true(isfinite(one->origin.e));
        if (one->parent == SHS_NO_PARENT)
            add_flavours(one->pdg, 1, net);
    }
    for (guint n = 0; n < event->hadrons->breaks->len; n++)
        g_assert_true(isfinite(g_array_index(event->hadrons->breaks, ShsBreak, n).place.e));
    for (int n = 0; n < event->count; n++) {
        int pdg = event->particles[n].pdg;
        g_assert_null(shs_species_find(pdg)->channels);
        total = shs_momentum_add(total, event->particles[n].p);
        charge += shs_pdg_charge(pdg);
        baryons += pdg / 2000;
    }
    g_assert_cmpmem(net, sizeof net, (int[SHS_FLAVOURS + 1]){0}, sizeof net);
    g_assert_true(charge == 0 && baryons == 0 && isfinite(total.e));
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&check->lock);
    check->worst_momentum =
        fmax(check->worst_momentum,
             momentum_distance(total, (ShsMomentum){check->energy}) / check->energy);
    check->worst_shell = fmax(check->worst_shell, shell);
    return true;
}

static void *no_batch(void *data G_GNUC_UNUSED)
{
    return NULL;
}

static bool deliver(void *data G_GNUC_UNUSED, void *batch G_GNUC_UNUSED,
                    GError **error G_GNUC_UNUSED)
{
    return true;
}

static void check_sample(const char *process, const char *more, int events)
{
    ShsFeed feed = {settings_from("hadrons=on %s %s", process, more), {0, events, 1}, .threads = 2};
    Check check = {feed.settings.energy};
    ShsRunReport report;
    g_autoptr(GError) error = NULL;
    shs_run(&feed, &(ShsSink){&check, false, no_batch, g_free, check_event, deliver}, &report,
            &error);
    g_assert_no_error(error);
    g_test_message("%s %s, %d events: momentum to %.1e Q; %.2f retries a string; %" G_GINT64_FORMAT
                   " strings forced, %" G_GINT64_FORMAT " pairs lightened",
                   process, more, events, check.worst_momentum,
                   (double)report.retries / (double)report.strings, report.forced,
                   report.lightened);
    g_assert_cmpint(report.events, ==, events);
    g_assert_cmpfloat(check.worst_momentum, <, 1e-9);
    g_assert_cmpfloat(check.worst_shell, <, 1e-12);
}

static void every_event_ends_and_conserves_all(void)
{
    int events = events_or(20000);
    for (const char *const *process = all_processes; *process; process++) {
        check_sample(*process, "", events);
        check_sample(*process, "energy=5", MIN(events / 2, 10000));
        check_sample(*process, "energy=11", MIN(events / 10, 10000));
        check_sample(*process, "energy=100000", MIN(events / 100, 10000));
    }
    for (const char *const *mode = all_modes; *mode; mode++)
        check_sample("process=z", *mode, 1000);
    const char *const extremes[] = {
        "running=0 alphas=0.02 cutoff=1e-9", "cutoff=40",
        "lund-a=0 lund-b=2 kick=0.01 diquarks=1 popcorn=2 bottom-r=1.2 charm-r=1.5 diquark-a=1.5",
        "lund-a=2 lund-b=0.2 kick=1 strangeness=1 diquark-spin=1 eta-kept=0.01 light-vectors=0"};
    for (size_t n = 0; n < G_N_ELEMENTS(extremes); n++)
        check_sample("process=z", extremes[n], sample_size(1000));
}

static void hadrons_change_no_parton_and_decays_no_hadron(void)
{
    g_autoptr(ShsHistory) off = history_from("event=5");
    g_autoptr(ShsHistory) primary = history_from("event=5 hadrons=primary");
    g_autoptr(ShsHistory) on = history_from("event=5 hadrons=on");
    const ShsStep *a = shs_history_step(off, shs_history_branchings(off)),
                  *b = shs_history_step(on, shs_history_branchings(on));
    g_assert_null(off->hadrons);
    g_assert_cmpmem(a->partons, a->count * sizeof(ShsParticle), b->partons,
                    b->count * sizeof(ShsParticle));
    g_assert_cmpuint(primary->hadrons->particles->len, <, on->hadrons->particles->len);
    for (int n = 0; n < (int)primary->hadrons->particles->len; n++)
        g_assert_cmpfloat(shs_hadron_at(primary->hadrons, n)->p.e, ==,
                          shs_hadron_at(on->hadrons, n)->p.e);
}

/* A shower can leave heavy quarks too little energy only after they have radiated with their
 * masses. */
static void quarks_that_are_made_light_give_a_light_string(void)
{
    static const ShsStringModel model = SHS_STRING_MODEL_DEFAULT;
    enum { UP = 2, EVENTS = 500 };
    const double energy = 5.15, masses[] = {SHS_BOTTOM_MASS, 0};
    const int flavours[] = {SHS_BOTTOM, UP};
    double means[2] = {0}, variance = 0;
    g_autoptr(ShsHadrons) hadrons = shs_hadrons_new();
    for (int n = 0; n < 2; n++) {
        double p = sqrt(energy * energy - masses[n] * masses[n]), squares = 0;
        const ShsParticle partons[] = {
            {0, flavours[n], SHS_FIRST_COLOUR, 0, {energy, {.z = p}}, masses[n]},
            {1, -flavours[n], 0, SHS_FIRST_COLOUR, {energy, {.z = -p}}, masses[n]}};
        for (int event = 0; event < EVENTS; event++) {
            ShsRandom random = shs_random((uint64_t)n, (uint64_t)event);
            g_assert_true(shs_hadrons_make(hadrons, &model, partons, 2, &random, NULL));
            g_assert_cmpint(hadrons->lightened, ==, flavours[n] == SHS_BOTTOM);
            means[n] += (double)hadrons->particles->len / EVENTS;
            squares += pow(hadrons->particles->len, 2) / EVENTS;
        }
        variance += (squares - means[n] * means[n]) / EVENTS;
    }
    assert_near(means[0], means[1], 4 * sqrt(variance));
}

/* Another machine rounds in another way. Small loops of gluons have the most ties. */
static void rounding_changes_no_hadron(void)
{
    static const char *const cases[] = {"process=hgg energy=6", "process=z", "preset=lep"};
    static ShsParticle partons[SHS_MAX_PARTONS];
    for (guint n = 0; n < G_N_ELEMENTS(cases); n++) {
        ShsSettings settings = settings_from("hadrons=on %s", cases[n]);
        g_autoptr(ShsShower) shower = shs_shower_new(&settings);
        g_autoptr(ShsHadrons) first = shs_hadrons_new(), second = shs_hadrons_new();
        for (int event = 0; event < sample_size(30000); event++) {
            g_assert_true(shs_shower_run(shower, event, NULL, NULL));
            int count = shs_shower_export(shower, partons);
            g_assert_true(shs_hadronise(first, &settings, NULL, event, NULL, partons, count, NULL));
            for (int id = 0; id < count; id++)
                partons[id].p = shs_momentum_scale(partons[id].p, 1 + 3 * DBL_EPSILON);
            g_assert_true(
                shs_hadronise(second, &settings, NULL, event, NULL, partons, count, NULL));
            g_assert_cmpuint(first->particles->len, ==, second->particles->len);
            for (int at = 0; at < (int)first->particles->len; at++) {
                const ShsHadron *a = shs_hadron_at(first, at), *b = shs_hadron_at(second, at);
                g_assert_cmpint(a->pdg, ==, b->pdg);
                assert_near(momentum_distance(a->p, b->p), 0, 1e-7 * a->p.e);
            }
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(hadrons_change_no_parton_and_decays_no_hadron);
    TEST(quarks_that_are_made_light_give_a_light_string);
    TEST(rounding_changes_no_hadron);
    TEST(every_event_ends_and_conserves_all);
    return g_test_run();
}
