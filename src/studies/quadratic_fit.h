/* Least squares on quadratics that stand in for a slow model. Coordinates run from −1 to 1. */
#pragma once

#include <gsl/gsl_matrix.h>

typedef struct {
    int dimensions;
    gsl_matrix *coefficients; /* a row for each of the model's outputs */
} ShsQuadratics;

/* Each row of `points` has a row of `outputs`. */
ShsQuadratics shs_quadratics_through(const gsl_matrix *points, const gsl_matrix *outputs);
void shs_quadratics_clear(ShsQuadratics *quadratics);

double shs_quadratics_value(const ShsQuadratics *quadratics, size_t output, const double *point);

/* Finds the point in the box with the least Σ [(value − target)/scale]², and the errors from that
 * sum's curvature. A coordinate that nothing depends on has an infinite one. */
void shs_quadratics_fit(const ShsQuadratics *quadratics, const double *targets,
                        const double *scales, double *point, double *errors);
