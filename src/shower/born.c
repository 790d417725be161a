#include "shower/born.h"

typedef struct {
    double charge, vector, axial;
} Couplings;

static Couplings couplings(double charge, double isospin)
{
    return (Couplings){charge, isospin - 2 * charge * SHS_SIN2_WEINBERG, isospin};
}

ShsAngularWeights shs_born_weights(int flavour, double energy)
{
    Couplings e = couplings(-1, -0.5);
    Couplings q = flavour % 2 ? couplings(-1.0 / 3, -0.5) : couplings(2.0 / 3, 0.5);

    /* The Z's propagator and coupling, relative to the photon's. */
    double s = energy * energy;
    ShsComplex chi = s / (4 * SHS_SIN2_WEINBERG * (1 - SHS_SIN2_WEINBERG)) /
                     __builtin_complex(s - SHS_Z_MASS * SHS_Z_MASS, SHS_Z_MASS * SHS_Z_WIDTH);
    double photon = e.charge * q.charge, interference = 2 * photon * creal(chi), z = shs_abs2(chi);
    return (ShsAngularWeights){
        .even = photon * photon + interference * e.vector * q.vector +
                z * (e.vector * e.vector + e.axial * e.axial) *
                    (q.vector * q.vector + q.axial * q.axial),
        .odd = e.axial * q.axial * (interference + 4 * z * e.vector * q.vector),
    };
}

ShsDecay shs_decay(ShsProcess process, double energy)
{
    return (ShsDecay){process, {shs_born_weights(2, energy), shs_born_weights(1, energy)}};
}

static int draw_flavour(const ShsDecay *decay, ShsRandom *random)
{
    double up = decay->weights[0].even, down = decay->weights[1].even;
    double left = shs_random_uniform(random) * (3 * down + 2 * up);
    int flavour = 1;
    while (flavour < SHS_FLAVOURS && (left -= flavour % 2 ? down : up) > 0)
        flavour++;
    return flavour;
}

static double draw_cosine(ShsAngularWeights weights, ShsRandom *random)
{
    double bound = 2 * (weights.even + fabs(weights.odd));
    for (;;) {
        double c = 2 * shs_random_uniform(random) - 1;
        if (shs_random_uniform(random) * bound < weights.even * (1 + c * c) + 2 * weights.odd * c)
            return c;
    }
}

ShsBorn shs_born_draw(const ShsDecay *decay, ShsRandom *random)
{
    int flavour;
    double cosine;
    if (decay->process == SHS_PROCESS_Z) {
        flavour = draw_flavour(decay, random);
        cosine = draw_cosine(decay->weights[flavour % 2], random);
    } else {
        flavour = decay->process == SHS_PROCESS_HQQ ? SHS_BOTTOM : 0;
        cosine = 2 * shs_random_uniform(random) - 1;
    }
    double azimuth = 2 * SHS_PI * shs_random_uniform(random);
    return (ShsBorn){flavour,
                     shs_matrix_rotation(sqrt((1 + cosine) / 2), sqrt((1 - cosine) / 2), azimuth)};
}

ShsBorn shs_born_of(const ShsParticle *first, ShsProcess process)
{
    double theta = shs_vector_angle(first->p.p, (ShsVector){.z = 1});
    return (ShsBorn){
        .flavour = process == SHS_PROCESS_HGG ? 0 : abs(first->pdg),
        .to_laboratory =
            shs_matrix_rotation(cos(theta / 2), sin(theta / 2), atan2(first->p.p.y, first->p.p.x)),
    };
}

void shs_born_fill(int flavour, ShsState *state)
{
    state->count = 2;
    state->next_colour = SHS_FIRST_COLOUR;
    state->partons[0] = (ShsParton){
        .spinor = {1, 0},
        .link = 1,
        .id = 0,
        .pdg = flavour ? flavour : SHS_GLUON,
        .colour = state->next_colour++,
    };
    state->partons[1] = (ShsParton){
        .spinor = {0, 1},
        .link = -1,
        .id = 1,
        .pdg = flavour ? -flavour : SHS_GLUON,
        .colour = flavour ? 0 : state->next_colour++,
    };
}
