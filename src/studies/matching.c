#include "studies/matching.h"

bool shs_matching_legs(const ShsGluonPair *gluons, ShsLegs *legs)
{
    ShsMatrix sum = {0};
    legs->count = 4;
    for (int n = 0; n < 2; n++) {
        double root = sqrt(gluons->kt[n]), stretch = exp(gluons->eta[n] / 2);
        ShsSpinor gluon = {root * stretch, root / stretch * shs_turn(n * gluons->dphi)};
        legs->p[SHS_FIRST_GLUON + n] = gluon;
        shs_matrix_add_outer(&sum, 1, gluon, gluon);
    }
    if (!(creal(sum.uu) < 1 && creal(sum.dd) < 1))
        return false;
    legs->p[SHS_QUARK] = (ShsSpinor){sqrt(1 - creal(sum.uu)), 0};
    legs->p[SHS_ANTIQUARK] = (ShsSpinor){0, sqrt(1 - creal(sum.dd))};
    ShsMatrix boost =
        shs_matrix_restoring(&(ShsMatrix){0, sum.ud, sum.du, 0}, sqrt(1 - shs_abs2(sum.ud)));
    for (int leg = 0; leg < legs->count; leg++)
        legs->p[leg] = shs_matrix_apply(&boost, legs->p[leg]);
    return true;
}

ShsSettings shs_matching_settings(const ShsSettings *settings)
{
    ShsSettings own = shs_settings_default();
    own.shower = settings->shower;
    own.recoil = settings->recoil;
    own.sectors = settings->sectors;
    own.mec = 2;
    shs_settings_simplify(&own);
    return own;
}

ShsMatch shs_matching_at(const ShsModel *model, const ShsLegs *legs, ShsState *scratch)
{
    ShsMatch match = {0};
    for (int first = SHS_FIRST_GLUON; first < 4; first++) {
        const int ring[] = {SHS_QUARK, first, 5 - first, SHS_ANTIQUARK},
                  pdg[] = {1, SHS_GLUON, SHS_GLUON, -1};
        scratch->count = 4;
        for (int at = 0; at < 4; at++)
            scratch->partons[at] =
                (ShsParton){legs->p[ring[at]],
                            shs_spinor_bracket(legs->p[ring[at]], legs->p[ring[(at + 1) % 4]]),
                            ring[at], pdg[at], at < 3 ? SHS_FIRST_COLOUR + at : 0};
        ShsCorrection correction;
        shs_correction(model, 1, scratch, first, &correction);
        match.matrix_element = correction.whole;
        match.unordered += correction.shower > 0 ? 0 : correction.share / correction.whole;
        match.plain += correction.shower / correction.whole;
        match.corrected += correction.factor * correction.shower / correction.whole;
    }
    return match;
}
