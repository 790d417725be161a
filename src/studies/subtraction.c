#include "studies/subtraction.h"

#include "kinematics/map.h"

#include <float.h>
#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>

#define RESOLVED 0.01 /* s_ij/Q² */

const ShsChoice shs_subtractions[2] = {{"projectors", "Projectors"},
                                       {"sectors", "Sector functions"}};

/* RAMBO: spinors of Gaussian components have the right isotropic spectrum, and one matrix takes
 * their sum to Q. */
ShsLegs shs_legs_draw(int count, ShsRandom *random)
{
    ShsLegs legs = {count};
    ShsMatrix shift = {-1, 0, 0, -1};
    for (ShsSpinor *p = legs.p; p < legs.p + count; p++) {
        for (int part = 0; part < 2; part++) {
            double size = sqrt(-log(shs_random_uniform(random)));
            *(part ? &p->down : &p->up) = size * shs_turn(2 * SHS_PI * shs_random_uniform(random));
        }
        shs_matrix_add_outer(&shift, 1, *p, *p);
    }
    double mass = sqrt(creal((1 + shift.uu) * (1 + shift.dd) - shift.ud * shift.du));
    ShsMatrix boost = shs_matrix_restoring(&shift, mass);
    for (ShsSpinor *p = legs.p; p < legs.p + count; p++)
        *p = shs_matrix_apply(&boost, *p);
    return legs;
}

static bool is_resolved(const ShsLegs *legs)
{
    for (int a = 0; a < legs->count; a++)
        for (int b = 0; b < a; b++)
            if (shs_legs_s(legs, a, b) < RESOLVED)
                return false;
    return true;
}

static int partner_of(const ShsApproach *approach)
{
    return approach->partner == SHS_PARTNER_QUARK ? SHS_QUARK : SHS_FIRST_GLUON;
}

ShsLegs shs_approach_start(const ShsApproach *approach, int number)
{
    ShsRandom random = shs_random(1, (uint64_t)number);
    ShsLegs legs;
    do
        legs = shs_legs_draw(SHS_FIRST_GLUON + (int)approach->gluons, &random);
    while (!is_resolved(&legs));
    return legs;
}

/* Undoes the emission of j, and makes it again with less energy at its angle, or with less mass. */
ShsSubtracted shs_approach_at(const ShsApproach *approach, const ShsLegs *start, double x)
{
    int i = partner_of(approach), j = start->count - 1;
    ShsTriplet triplet = shs_triplet(start->p[i], start->p[j], start->p[SHS_ANTIQUARK]);
    ShsClustered born;
    shs_map_cluster(&shs_map_radiation, &triplet, 1, false, &born);
    born.point.t *= x * x;
    born.point.share *= approach->limit == SHS_LIMIT_SOFT ? x : 1;
    ShsBranched made;
    shs_map_radiation.branch(&born.dipole, &born.point, &made);

    ShsLegs legs = *start;
    for (int leg = 0; leg < j; leg++)
        legs.p[leg] = shs_matrix_apply(&made.recoil.boost,
                                       shs_matrix_apply(&born.recoil.boost, start->p[leg]));
    legs.p[i] = made.partons.i;
    legs.p[j] = made.partons.j;
    return shs_subtract(approach->scheme, &legs, i, j, approach->spin);
}

double shs_subtracted_mismatch(ShsSubtracted terms)
{
    return log10(fmax(fabs(1 - terms.counterterm / terms.real), DBL_EPSILON));
}

ShsStudy *shs_subtraction_study(const ShsApproach *approach, int approaches, int steps)
{
    ShsStudy *study = shs_study_new("subtraction", "x", "log10 |1 - R|");
    ShsCurve *median = shs_study_add_curve(study, "median"),
             *worst = shs_study_add_curve(study, "worst");
    g_autofree ShsLegs *starts = g_new(ShsLegs, approaches);
    g_autofree double *values = g_new(double, approaches);
    for (int n = 0; n < approaches; n++)
        starts[n] = shs_approach_start(approach, n);
    for (int step = SHS_APPROACH_DECADES * steps; step >= 0; step--) {
        double x = 1 / pow(10, (double)step / steps);
        for (int n = 0; n < approaches; n++)
            values[n] = shs_subtracted_mismatch(shs_approach_at(approach, &starts[n], x));
        gsl_sort(values, 1, (size_t)approaches);
        shs_curve_add(median, x, gsl_stats_median_from_sorted_data(values, 1, (size_t)approaches),
                      0);
        shs_curve_add(worst, x, values[approaches - 1], 0);
    }
    return study;
}
