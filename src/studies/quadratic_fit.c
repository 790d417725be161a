#include "studies/quadratic_fit.h"

#include <glib.h>
#include <gsl/gsl_blas.h>
#include <gsl/gsl_multifit.h>
#include <gsl/gsl_multifit_nlinear.h>
#include <math.h>

#define TOLERANCE 1e-10
#define SINGULAR 1e-10 /* of the largest slope: a direction with less is not constrained */
enum { ITERATIONS = 500, STARTS = 9 };

/* Every x_a x_b with a ≤ b, where the last x is 1. */
static void fill_terms(const double *point, int dimensions, double *terms)
{
    for (int a = 0; a <= dimensions; a++)
        for (int b = a; b <= dimensions; b++)
            *terms++ = (a < dimensions ? point[a] : 1) * (b < dimensions ? point[b] : 1);
}

ShsQuadratics shs_quadratics_through(const gsl_matrix *points, const gsl_matrix *outputs)
{
    size_t dimensions = points->size2, terms = (dimensions + 1) * (dimensions + 2) / 2;
    ShsQuadratics quadratics = {(int)dimensions, gsl_matrix_alloc(outputs->size2, terms)};
    gsl_matrix *design = gsl_matrix_alloc(points->size1, terms);
    for (size_t n = 0; n < points->size1; n++)
        fill_terms(gsl_matrix_const_ptr(points, n, 0), (int)dimensions,
                   gsl_matrix_ptr(design, n, 0));
    gsl_multifit_linear_workspace *work = gsl_multifit_linear_alloc(points->size1, terms);
    gsl_multifit_linear_svd(design, work);
    for (size_t output = 0; output < outputs->size2; output++) {
        gsl_vector_const_view values = gsl_matrix_const_column(outputs, output);
        gsl_vector_view row = gsl_matrix_row(quadratics.coefficients, output);
        double residual, size;
        gsl_multifit_linear_solve(0, design, &values.vector, &row.vector, &residual, &size, work);
    }
    gsl_multifit_linear_free(work);
    gsl_matrix_free(design);
    return quadratics;
}

void shs_quadratics_clear(ShsQuadratics *quadratics)
{
    gsl_matrix_free(quadratics->coefficients);
}

double shs_quadratics_value(const ShsQuadratics *quadratics, size_t output, const double *point)
{
    const double *coefficient = gsl_matrix_const_ptr(quadratics->coefficients, output, 0);
    double sum = 0;
    for (int a = 0, last = quadratics->dimensions; a <= last; a++)
        for (int b = a; b <= last; b++)
            sum += *coefficient++ * (a < last ? point[a] : 1) * (b < last ? point[b] : 1);
    return sum;
}

typedef struct {
    const ShsQuadratics *quadratics;
    const double *targets, *scales;
    double *point;
} Problem;

/* The minimiser's variables are angles, whose sines cannot leave the box. */
static int residuals(const gsl_vector *angles, void *data, gsl_vector *out)
{
    const Problem *problem = data;
    for (size_t n = 0; n < angles->size; n++)
        problem->point[n] = sin(gsl_vector_get(angles, n));
    for (size_t n = 0; n < out->size; n++)
        gsl_vector_set(
            out, n,
            (shs_quadratics_value(problem->quadratics, n, problem->point) - problem->targets[n]) /
                problem->scales[n]);
    return GSL_SUCCESS;
}

static void find_errors(const Problem *problem, double *errors)
{
    size_t outputs = problem->quadratics->coefficients->size1,
           dimensions = (size_t)problem->quadratics->dimensions;
    gsl_matrix *slopes = gsl_matrix_alloc(outputs, dimensions),
               *covariance = gsl_matrix_alloc(dimensions, dimensions);
    for (size_t a = 0; a < dimensions; a++) {
        double best = problem->point[a];
        for (size_t n = 0; n < outputs; n++) { /* a quadratic's central difference is exact */
            problem->point[a] = best + 0.5;
            double above = shs_quadratics_value(problem->quadratics, n, problem->point);
            problem->point[a] = best - 0.5;
            gsl_matrix_set(slopes, n, a,
                           (above - shs_quadratics_value(problem->quadratics, n, problem->point)) /
                               problem->scales[n]);
        }
        problem->point[a] = best;
    }
    gsl_multifit_nlinear_covar(slopes, SINGULAR, covariance);
    for (size_t a = 0; a < dimensions; a++)
        errors[a] = gsl_matrix_get(covariance, a, a) > 0 ? sqrt(gsl_matrix_get(covariance, a, a))
                                                         : INFINITY;
    gsl_matrix_free(slopes);
    gsl_matrix_free(covariance);
}

void shs_quadratics_fit(const ShsQuadratics *quadratics, const double *targets,
                        const double *scales, double *point, double *errors)
{
    size_t outputs = quadratics->coefficients->size1, dimensions = (size_t)quadratics->dimensions;
    g_autofree double *tried = g_new0(double, dimensions);
    Problem problem = {quadratics, targets, scales, tried};
    gsl_multifit_nlinear_fdf function = {
        .f = residuals, .n = outputs, .p = dimensions, .params = &problem};
    gsl_multifit_nlinear_parameters method = gsl_multifit_nlinear_default_parameters();
    gsl_multifit_nlinear_workspace *work =
        gsl_multifit_nlinear_alloc(gsl_multifit_nlinear_trust, &method, outputs, dimensions);
    gsl_vector *start = gsl_vector_alloc(dimensions);
    double least = INFINITY;
    for (int attempt = 0; attempt < STARTS; attempt++) { /* the centre, and points around it */
        for (size_t n = 0; n < dimensions; n++)
            gsl_vector_set(start, n, sin(attempt * (1.0 + (double)n * G_SQRT2)));
        int reason;
        gsl_multifit_nlinear_init(start, &function, work);
        gsl_multifit_nlinear_driver(ITERATIONS, TOLERANCE, TOLERANCE, 0, NULL, NULL, &reason, work);
        double size = gsl_blas_dnrm2(gsl_multifit_nlinear_residual(work));
        for (size_t n = 0; size < least && n < dimensions; n++)
            point[n] = sin(gsl_vector_get(gsl_multifit_nlinear_position(work), n));
        least = fmin(least, size);
    }
    gsl_vector_free(start);
    gsl_multifit_nlinear_free(work);
    problem.point = point;
    find_errors(&problem, errors);
}
