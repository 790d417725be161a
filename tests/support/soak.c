#include "tests/support/soak.h"

#include "tests/support/support.h"

Soak soak(const ShsSettings *settings, int events)
{
    g_autoptr(ShsShower) shower = shs_shower_new(settings);
    Soak result = {0};
    for (int event = 0; event < events; event++) {
        g_assert_true(shs_shower_run(shower, event, NULL, NULL));
        ShsParticle partons[SHS_MAX_PARTONS];
        int count = shs_shower_export(shower, partons);
        ShsMomentum total = {0};
        for (int n = 0; n < count; n++)
            total = shs_momentum_add(total, partons[n].p);
        double off =
            momentum_distance(total, (ShsMomentum){.e = settings->energy}) / settings->energy;
        result.not_finite += !isfinite(off);
        result.worst_momentum = fmax(result.worst_momentum, off);
        result.most_partons = MAX(result.most_partons, count);
    }
    result.tally = *shs_shower_tally(shower);
    return result;
}

bool soak_is_clean(const Soak *result)
{
    return result->not_finite == 0 && result->worst_momentum < 1e-9 && result->tally.exceeded == 0;
}
