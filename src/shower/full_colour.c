#include "shower/full_colour.h"

#include "qcd/soft_current.h"

typedef struct {
    int at;
    ShsComplex bracket; /* with the gluon */
    ShsComplex mass_term;
} End;

static End end_at(const ShsState *state, int at, int gluon, double scale)
{
    const ShsParton *parton = &state->partons[at];
    ShsComplex bracket = shs_state_bracket(state, at, gluon);
    return (End){at, bracket,
                 shs_soft_mass_term(parton->spinor, parton->mass, state->partons[gluon].spinor,
                                    bracket, scale)};
}

double shs_full_colour_share(const ShsState *state, int gluon, double scale)
{
    ShsComplex photon = 0;
    double dipoles = 0;
    End first = end_at(state, shs_state_step(state, gluon, +1), gluon, scale), from = first;
    for (int step = 2; step <= state->count; step++) { /* round the ring, and across the gluon */
        bool is_across = step == state->count;
        End to =
            is_across ? first : end_at(state, shs_state_step(state, gluon, step), gluon, scale);
        if (state->partons[from.at].colour) {
            ShsComplex link =
                is_across ? shs_state_bracket(state, from.at, to.at) : state->partons[from.at].link;
            ShsComplex amplitude = shs_soft_amplitude(from.bracket, -to.bracket, link, scale) +
                                   from.mass_term - to.mass_term;
            photon += amplitude;
            dipoles += shs_abs2(amplitude);
        }
        from = to;
    }
    /* It takes ten dipoles in a row to bring this below 0. */
    return dipoles > 0 ? fmax(1 - shs_abs2(photon) / (SHS_CA * SHS_CA * dipoles), 0) : 1;
}
