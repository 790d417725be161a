/* The three one-loop form factors. Each is a rational function of ε times one bubble integral. */
#include "qcd/nlo_virtual.h"

#include "kinematics/momentum.h"

/* Re (−1)^ε Γ(1 + ε) Γ(1 − ε)³ / (ε² (1 − 2ε) Γ(1 − 2ε)) */
static ShsLaurent bubble(void)
{
    ShsLaurent above =
        shs_laurent_times(shs_laurent(1, 0, -SHS_PI * SHS_PI / 2), shs_laurent_gamma(1, 1));
    for (int n = 0; n < 3; n++)
        above = shs_laurent_times(above, shs_laurent_gamma(1, -1));
    return shs_laurent_over(above,
                            shs_laurent_times((ShsLaurent){2, {1, -2}}, shs_laurent_gamma(1, -2)));
}

ShsPoles shs_nlo_virtual(const ShsNloOrder *order)
{
    double cf = order->quark_colour;
    ShsPoles sum = {0};
    if (order->process == SHS_PROCESS_Z) {
        shs_poles_add(&sum, -cf, shs_laurent_times(shs_laurent(1, -0.5, 1), bubble()));
    } else if (order->process == SHS_PROCESS_HQQ) {
        shs_poles_add(&sum, -cf, shs_laurent_times(shs_laurent(1, -2, 1), bubble()));
        sum.single_pole -= 1.5 * cf; /* the Yukawa coupling's renormalisation */
    } else {
        shs_poles_add(&sum, -SHS_CA, shs_laurent_times(shs_laurent(1, -2, 0), bubble()));
        sum.single_pole -= (11 * SHS_CA - 4 * SHS_TR * order->flavours) / 6; /* that of αs² */
        sum.finite += (5 * SHS_CA - 3 * cf) / 2;                             /* the top loop's */
    }
    return sum;
}
