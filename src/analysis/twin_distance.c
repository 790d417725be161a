#include "analysis/twin_distance.h"

#include <gsl/gsl_eigen.h>
#include <gsl/gsl_statistics_double.h>

ShsVector shs_rotation_apply(const ShsRotation *rotation, ShsVector a)
{
    return (ShsVector){shs_vector_dot(rotation->rows[0], a), shs_vector_dot(rotation->rows[1], a),
                       shs_vector_dot(rotation->rows[2], a)};
}

/* Horn's method: the best rotation, as a quaternion, is the leading eigenvector of this matrix. */
ShsRotation shs_twins_fit_rotation(const ShsStep *leader, const ShsStep *follower)
{
    ShsVector x = {0}, y = {0}, z = {0}; /* Σ p′_x p, and so on */
    for (int id = 0; id < leader->count; id++) {
        ShsVector p = leader->partons[id].p.p, twin = follower->partons[id].p.p;
        x = shs_vector_add(x, shs_vector_scale(p, twin.x));
        y = shs_vector_add(y, shs_vector_scale(p, twin.y));
        z = shs_vector_add(z, shs_vector_scale(p, twin.z));
    }
    double horn[4][4] = {
        {x.x + y.y + z.z, y.z - z.y, z.x - x.z, x.y - y.x},
        {y.z - z.y, x.x - y.y - z.z, x.y + y.x, z.x + x.z},
        {z.x - x.z, x.y + y.x, y.y - x.x - z.z, y.z + z.y},
        {x.y - y.x, z.x + x.z, y.z + z.y, z.z - x.x - y.y},
    };
    double values[4], vectors[4][4];
    gsl_matrix_view matrix = gsl_matrix_view_array(&horn[0][0], 4, 4);
    gsl_matrix_view columns = gsl_matrix_view_array(&vectors[0][0], 4, 4);
    gsl_vector_view spectrum = gsl_vector_view_array(values, 4);
    gsl_eigen_symmv_workspace *workspace = gsl_eigen_symmv_alloc(4);
    gsl_eigen_symmv(&matrix.matrix, &spectrum.vector, &columns.matrix, workspace);
    gsl_eigen_symmv_free(workspace);

    size_t best = gsl_vector_max_index(&spectrum.vector);
    double w = vectors[0][best], a = vectors[1][best], b = vectors[2][best], c = vectors[3][best];
    return (ShsRotation){{
        {1 - 2 * (b * b + c * c), 2 * (a * b - w * c), 2 * (a * c + w * b)},
        {2 * (a * b + w * c), 1 - 2 * (a * a + c * c), 2 * (b * c - w * a)},
        {2 * (a * c - w * b), 2 * (b * c + w * a), 1 - 2 * (a * a + b * b)},
    }};
}

ShsTwinDistance shs_twin_distance(const ShsStep *leader, const ShsStep *follower)
{
    ShsRotation fit = shs_twins_fit_rotation(leader, follower);
    ShsTwinDistance apart = {0};
    double angles[SHS_MAX_PARTONS], energies[SHS_MAX_PARTONS], furthest = -1, total = 0;
    for (int id = 0; id < leader->count; id++) {
        ShsMomentum p = leader->partons[id].p, twin = follower->partons[id].p;
        ShsVector turned = shs_rotation_apply(&fit, twin.p);
        double mean = (p.e + twin.e) / 2, distance = shs_vector_norm(shs_vector_sub(p.p, turned));
        angles[id] = shs_vector_angle(p.p, turned);
        energies[id] = fabs(p.e - twin.e) / mean;
        apart.distance = hypot(apart.distance, distance);
        total += p.e;
        if (distance / mean > furthest) {
            furthest = distance / mean;
            apart.furthest = id;
        }
    }
    apart.distance /= total;
    size_t made = (size_t)leader->count - 2;
    apart.median =
        (ShsGap){gsl_stats_median(angles + 2, 1, made), gsl_stats_median(energies + 2, 1, made)};
    return apart;
}
