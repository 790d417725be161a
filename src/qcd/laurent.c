#include "qcd/laurent.h"

#include <gsl/gsl_sf_gamma.h>
#include <gsl/gsl_sf_psi.h>

ShsLaurent shs_laurent_times(ShsLaurent a, ShsLaurent b)
{
    return (ShsLaurent){a.power + b.power,
                        {a.c[0] * b.c[0], a.c[0] * b.c[1] + a.c[1] * b.c[0],
                         a.c[0] * b.c[2] + a.c[1] * b.c[1] + a.c[2] * b.c[0]}};
}

ShsLaurent shs_laurent_over(ShsLaurent a, ShsLaurent b)
{
    double first = b.c[1] / b.c[0], second = b.c[2] / b.c[0];
    return shs_laurent_times(
        a,
        (ShsLaurent){-b.power, {1 / b.c[0], -first / b.c[0], (first * first - second) / b.c[0]}});
}

ShsLaurent shs_laurent_gamma(int n, double b)
{
    int m = n > 0 ? n : 1;
    double value = gsl_sf_fact((unsigned)m - 1), psi = gsl_sf_psi_int(m);
    ShsLaurent gamma =
        shs_laurent(value, value * psi * b, value * (psi * psi + gsl_sf_psi_1_int(m)) * b * b / 2);
    return n > 0 ? gamma : shs_laurent_over(gamma, (ShsLaurent){1, {b}});
}

ShsLaurent shs_laurent_beta(int m, double a, int n, double b)
{
    return shs_laurent_over(shs_laurent_times(shs_laurent_gamma(m, a), shs_laurent_gamma(n, b)),
                            shs_laurent_gamma(m + n, a + b));
}

void shs_poles_add(ShsPoles *sum, double factor, ShsLaurent series)
{
    double *terms[] = {&sum->double_pole, &sum->single_pole, &sum->finite};
    for (int power = series.power; power <= 0; power++)
        *terms[power + 2] += factor * series.c[power - series.power];
}
