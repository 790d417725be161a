/* 10⁸ events with masses, spin, full colour and hadrons. */
#include "events/run.h"
#include "tests/support/support.h"

typedef struct {
    int64_t not_finite;
    double worst_momentum; /* over Q */
} Faults;

static void *new_faults(void *data G_GNUC_UNUSED)
{
    return g_new0(Faults, 1);
}

typedef struct {
    double energy;
    Faults faults;
} Marathon;

static bool check(void *data, void *batch, const ShsOutcome *event, GError **error G_GNUC_UNUSED)
{
    double energy = ((Marathon *)data)->energy;
    ShsMomentum total = {0};
    for (int n = 0; n < event->count; n++)
        total = shs_momentum_add(total, event->particles[n].p);
    Faults *faults = batch;
    faults->not_finite += !isfinite(total.e + shs_vector_norm(total.p));
    faults->worst_momentum =
        fmax(faults->worst_momentum, momentum_distance(total, (ShsMomentum){energy}) / energy);
    return true;
}

static bool add_up(void *data, void *batch, GError **error G_GNUC_UNUSED)
{
    Faults *all = &((Marathon *)data)->faults, *own = batch;
    all->not_finite += own->not_finite;
    all->worst_momentum = fmax(all->worst_momentum, own->worst_momentum);
    *own = (Faults){0};
    return true;
}

static bool is_clean(const char *mode, int64_t events)
{
    ShsFeed feed = {settings_from("masses=on spin=on colour=full hadrons=on %s", mode),
                    {0, events, 1},
                    .threads = (int)g_get_num_processors()};
    Marathon run = {feed.settings.energy};
    ShsRunReport report;
    g_autoptr(GError) error = NULL;
    shs_run(&feed, &(ShsSink){&run, false, new_faults, g_free, check, add_up}, &report, &error);
    g_print(
        "%-26s %.1e events: not finite %.0f, momentum %.1e Q, exceeded %.0f of %.1e trials %s\n",
        mode, (double)report.events, (double)run.faults.not_finite, run.faults.worst_momentum,
        (double)report.tally.exceeded, (double)report.tally.trials, error ? error->message : "");
    return !error && run.faults.not_finite == 0 && run.faults.worst_momentum < 1e-9 &&
           report.tally.exceeded == 0;
}

int main(void)
{
    int failures = !is_clean("sectors=on", 3000000);
    failures += !is_clean("shower=vincia sectors=on", 3000000);
    failures += !is_clean("process=hgg", 4000000);
    failures += !is_clean("shower=vincia", 40000000);
    failures += !is_clean("shower=apollo", 50000000);
    return failures > 0;
}
