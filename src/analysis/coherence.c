#include "analysis/coherence.h"

enum { AZIMUTHS = 360 };

/* 1 − cos θ of two unit vectors, without cancellation. */
static double gap(ShsVector a, ShsVector b)
{
    ShsVector chord = shs_vector_sub(a, b);
    return shs_vector_dot(chord, chord) / 2;
}

static double dipole(ShsVector a, ShsVector b, ShsVector n)
{
    return gap(a, b) / (gap(a, n) * gap(b, n));
}

double shs_coherence_added(const ShsStep *step, double angle)
{
    const ShsBranching *b = &step->branching;
    ShsVector i = shs_vector_unit(step->partons[b->emitter].p.p),
              j = shs_vector_unit(step->partons[b->emitted].p.p),
              k = shs_vector_unit(step->partons[b->spectator].p.p);
    ShsVector y = shs_vector_unit(shs_vector_cross(j, shs_vector_sub(i, j))),
              x = shs_vector_cross(y, j);
    double sum = 0;
    for (int at = 0; at < AZIMUTHS; at++) {
        double phi = 2 * SHS_PI * (at + 0.5) / AZIMUTHS;
        ShsVector across =
            shs_vector_add(shs_vector_scale(x, cos(phi)), shs_vector_scale(y, sin(phi)));
        ShsVector n =
            shs_vector_add(shs_vector_scale(j, cos(angle)), shs_vector_scale(across, sin(angle)));
        sum += (dipole(i, j, n) + dipole(j, k, n) - dipole(i, k, n)) * gap(j, n) / 2;
    }
    return sum / AZIMUTHS;
}
