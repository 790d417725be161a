#include "shower/born.h"

#include "hadrons/light_strings.h"

#define INVERSE_ALPHA_AT_Z 127.95 /* MS-bar, as SHS_SIN2_WEINBERG is */
#define SQUARED_CHARGES                                                                            \
    (20.0 / 3)                   /* summed over three leptons, and five quarks in three colours    \
                                  */
#define PICOBARN_GEV2 3.893794e8 /* (ħc)² */

typedef struct {
    double charge, vector, axial;
} Couplings;

static Couplings couplings(double charge, double isospin)
{
    return (Couplings){charge, isospin - 2 * charge * SHS_SIN2_WEINBERG, isospin};
}

ShsAngularWeights shs_born_weights(int flavour, double energy, double mass)
{
    double speed2 = 1 - 4 * mass * mass, speed = sqrt(speed2);
    if (!(speed2 > 0))
        return (ShsAngularWeights){0};
    Couplings e = couplings(-1, -0.5);
    Couplings q = flavour % 2 ? couplings(-1.0 / 3, -0.5) : couplings(2.0 / 3, 0.5);

    /* The Z's propagator and coupling, relative to the photon's. */
    double s = energy * energy;
    ShsComplex chi = s / (4 * SHS_SIN2_WEINBERG * (1 - SHS_SIN2_WEINBERG)) /
                     __builtin_complex(s - SHS_Z_MASS * SHS_Z_MASS, SHS_Z_MASS * SHS_Z_WIDTH);
    double photon = e.charge * q.charge, interference = 2 * photon * creal(chi), z = shs_abs2(chi);
    double z_rate = z * (e.vector * e.vector + e.axial * e.axial);
    double vector =
        photon * photon + interference * e.vector * q.vector + z_rate * q.vector * q.vector;
    double axial = z_rate * q.axial * q.axial * speed2;
    return (ShsAngularWeights){
        .even = speed * (vector + axial),
        .odd = speed2 * e.axial * q.axial * (interference + 4 * z * e.vector * q.vector),
        .flipped = speed * vector * (1 - speed2),
        .axial_share = axial / (axial + vector * (3 - speed2) / 2),
    };
}

ShsDecay shs_decay(const ShsSettings *settings)
{
    ShsDecay decay = {settings->process};
    for (int flavour = 1; flavour <= SHS_FLAVOURS; flavour++) {
        decay.masses[flavour] = shs_settings_mass(settings, flavour) / settings->energy;
        if (shs_settings_allow_born(settings, flavour))
            decay.weights[flavour] =
                shs_born_weights(flavour, settings->energy, decay.masses[flavour]);
        if (settings->hadrons && shs_light_strings_lose_flavour(flavour, settings->energy))
            decay.masses[flavour] = 0;
    }
    return decay;
}

static double rate_of(const ShsDecay *decay, int flavour)
{
    return decay->weights[flavour].even + decay->weights[flavour].flipped / 2;
}

/* The QED coupling, run at one loop from the Z's mass. */
static double alpha_at(double energy)
{
    return 1 / (INVERSE_ALPHA_AT_Z - SQUARED_CHARGES / (3 * SHS_PI) * 2 * log(energy / SHS_Z_MASS));
}

/* A flavour's rate is in units of the point-like cross section 4πα²/3s, for one colour. */
double shs_born_cross_section(const ShsSettings *settings)
{
    if (settings->process != SHS_PROCESS_Z || shs_settings_have_edits(settings))
        return NAN;
    ShsDecay decay = shs_decay(settings);
    double ratio = 0;
    for (int flavour = 1; flavour <= SHS_FLAVOURS; flavour++)
        ratio += SHS_CA * rate_of(&decay, flavour);
    return ratio * 4 * SHS_PI / 3 * pow(alpha_at(settings->energy) / settings->energy, 2) *
           PICOBARN_GEV2;
}

static int draw_flavour(const ShsDecay *decay, ShsRandom *random)
{
    double left = 0;
    for (int flavour = 1; flavour <= SHS_FLAVOURS; flavour++)
        left += rate_of(decay, flavour);
    left *= shs_random_uniform(random);
    int chosen = 1;
    for (int flavour = 1; flavour <= SHS_FLAVOURS && left > 0; flavour++) {
        chosen = rate_of(decay, flavour) > 0 ? flavour : chosen;
        left -= rate_of(decay, flavour);
    }
    return chosen;
}

static double draw_cosine(ShsAngularWeights weights, ShsRandom *random)
{
    double bound = 2 * (weights.even + fabs(weights.odd));
    for (;;) {
        double c = 2 * shs_random_uniform(random) - 1;
        if (shs_random_uniform(random) * bound <
            weights.even * (1 + c * c) + 2 * weights.odd * c + weights.flipped * (1 - c * c))
            return c;
    }
}

ShsBorn shs_born_draw(const ShsDecay *decay, ShsRandom *random)
{
    int flavour;
    double cosine;
    if (decay->process == SHS_PROCESS_Z) {
        flavour = draw_flavour(decay, random);
        cosine = draw_cosine(decay->weights[flavour], random);
    } else {
        flavour = decay->process == SHS_PROCESS_HQQ ? SHS_BOTTOM : 0;
        cosine = 2 * shs_random_uniform(random) - 1;
    }
    double azimuth = 2 * SHS_PI * shs_random_uniform(random);
    return (ShsBorn){flavour,
                     shs_matrix_rotation(sqrt((1 + cosine) / 2), sqrt((1 - cosine) / 2), azimuth),
                     decay->masses[flavour]};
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
    state->has_masses = false;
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

void shs_born_give_mass(double mass, ShsState *state)
{
    double root = sqrt((1 + sqrt(1 - 4 * mass * mass)) / 2); /* of E + |p| */
    for (int at = 0; at < 2; at++) {
        state->partons[at].spinor = shs_spinor_stretch(root, state->partons[at].spinor);
        state->partons[at].mass = mass;
    }
    state->has_masses = mass > 0;
    shs_state_relink(state);
}
