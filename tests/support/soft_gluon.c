#include "tests/support/soft_gluon.h"

#include "shower/density.h"

ShsSpinor soft_gluon_near(ShsSpinor parton, double slope, double phi)
{
    ShsSpinor way = shs_spinor_mix(1, parton, slope * shs_turn(phi), shs_spinor_opposite(parton));
    return shs_spinor_stretch(sqrt(SOFT / shs_spinor_x(way)), way);
}

void insert_gluon(const ShsState *state, int at, ShsSpinor gluon, ShsState *out)
{
    shs_state_copy(out, state);
    memmove(&out->partons[at + 2], &out->partons[at + 1],
            (size_t)(state->count - at - 1) * sizeof(ShsParton));
    out->partons[at + 1] =
        (ShsParton){gluon, .id = out->count++, .pdg = SHS_GLUON, .colour = out->next_colour++};
    shs_state_relink(out);
}

double shower_density(const ShsModel *model, const ShsState *state, ShsSpinor gluon)
{
    g_autoptr(ShsState) undone = shs_state_new();
    g_autoptr(ShsState) next = shs_state_new();
    double sum = 0;
    for (int n = 0; n < 2 * state->count; n++) {
        int at = n / 2, side = n % 2 ? +1 : -1;
        if (!state->partons[at].colour)
            continue;
        insert_gluon(state, at, gluon, undone);
        ShsTrial trial = {0};
        trial.end = shs_state_cluster(undone, (ShsEnd){at + 1 - side, side},
                                      model->scheme->emission, 0.5, &trial.point);
        if (shs_density_at(model, 1, undone, next, &trial) == SHS_ACCEPTED)
            sum += trial.colour_factor * trial.kernel_value;
    }
    return sum;
}
