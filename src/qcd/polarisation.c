#include "qcd/polarisation.h"

/* Only the eikonal part of the kernel is polarised. */
double shs_polarisation_from_quark(double share, double mass_term)
{
    double soft = fmax(2 * (1 - share) - 2 * share * mass_term, 0);
    return soft / (soft + share * share);
}

double shs_polarisation_to_quarks(double share, double mass_term)
{
    double across = 2 * fmax(share * (1 - share) - mass_term, 0); /* 2 k_t²/q² */
    return -across / (1 - across);
}

/* Either one leg is polarised in the plane and two across it, or all three are in it. The amplitude
 * of the last is the sum of the others. */
ShsComplex shs_polarisation_of_leg(ShsLeg leg, double share, const ShsComplex stokes[SHS_LEGS])
{
    const double alone[SHS_LEGS] = {-share * (1 - share), share, 1 - share};
    int first = (int)(leg + 1) % SHS_LEGS, second = (int)(leg + 2) % SHS_LEGS;
    double a = alone[leg], b = alone[first], c = alone[second], all = a + b + c;
    double b_in = 1 + creal(stokes[first]), b_out = 2 - b_in, b_mixed = cimag(stokes[first]);
    double c_in = 1 + creal(stokes[second]), c_out = 2 - c_in, c_mixed = cimag(stokes[second]);

    double in = all * all * b_in * c_in + a * a * b_out * c_out + 2 * all * a * b_mixed * c_mixed;
    double out = b * b * b_in * c_out + c * c * b_out * c_in + 2 * b * c * b_mixed * c_mixed;
    double mixed =
        (all * b * b_in + a * c * b_out) * c_mixed + (all * c * c_in + a * b * c_out) * b_mixed;
    return in + out > 0 ? __builtin_complex(in - out, 2 * mixed) / (in + out) : 0;
}
