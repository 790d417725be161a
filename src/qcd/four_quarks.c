/* A line of the other chirality is the same line run backwards, with a sign for its propagator.
 * Turning both lines' chiralities changes no square, so the first line's is held. */
#include "qcd/amplitudes.h"
#include "qcd/constants.h"
#include "qcd/line.h"

/* The legs at a line's two ends. */
typedef struct {
    int from, to;
} Ends;

/* One end of a line takes the other line's gluon, whose matrix is 2ab†/s, and propagates. */
static ShsSpinor absorb(const ShsLegs *legs, int end, int a, int b)
{
    const ShsSpinor *p = legs->p;
    double s = shs_legs_s(legs, a, b),
           mass2 = s + shs_legs_s(legs, end, a) + shs_legs_s(legs, end, b);
    /* At a vertex that matrix acts in the other chirality, and gives ⟨a end⟩ times b's opposite. */
    ShsSpinor vertex =
        shs_spinor_scale(shs_spinor_bracket(p[a], p[end]), shs_spinor_opposite(p[b]));
    ShsMatrix momentum =
        shs_line_add(shs_line_outer(p[end], p[end]),
                     shs_line_add(shs_line_outer(p[a], p[a]), shs_line_outer(p[b], p[b])));
    return shs_spinor_stretch(2 / (s * mass2), shs_matrix_apply(&momentum, vertex));
}

/* The current of the diagrams that have the photon on `line`. */
static ShsMatrix current(const ShsLegs *legs, Ends line, Ends other, double sign)
{
    ShsSpinor from = absorb(legs, line.from, other.from, other.to),
              to = absorb(legs, line.to, other.to, other.from);
    return shs_line_add(shs_line_outer(shs_spinor_stretch(sign, legs->p[line.to]), from),
                        shs_line_outer(shs_spinor_stretch(-sign, to), legs->p[line.from]));
}

/* Adds one pairing's squares, and returns its amplitude for equal chiralities. */
static ShsMatrix add_pairing(const ShsLegs *legs, Ends a, Ends b, double *first, double *second,
                             double *singlet)
{
    double mass2 = 0;
    for (int leg = 1; leg < legs->count; leg++)
        for (int other = 0; other < leg; other++)
            mass2 += shs_legs_s(legs, leg, other);
    ShsMatrix on_a = {0}, on_b = {0};
    for (int sign = -1; sign <= 1; sign += 2) {
        Ends turned = sign > 0 ? b : (Ends){b.to, b.from};
        on_a = current(legs, a, turned, 1 / sqrt(mass2));
        on_b = current(legs, turned, a, sign / sqrt(mass2));
        *first += shs_line_product(&on_a, &on_a);
        *second += shs_line_product(&on_b, &on_b);
        *singlet += 2 * shs_line_product(&on_a, &on_b);
    }
    return shs_line_add(on_a, on_b);
}

ShsFourQuarks shs_four_quarks(const ShsLegs *legs, bool is_one_flavour)
{
    ShsFourQuarks parts = {0};
    ShsMatrix direct =
        add_pairing(legs, (Ends){0, 1}, (Ends){2, 3}, &parts.first, &parts.second, &parts.singlet);
    if (!is_one_flavour)
        return parts;
    ShsMatrix exchanged = add_pairing(legs, (Ends){0, 3}, (Ends){2, 1}, &parts.exchanged_first,
                                      &parts.exchanged_second, &parts.exchanged_singlet);
    parts.exchange = 2 * shs_line_product(&direct, &exchanged); /* Fermi's sign, and colour's */
    return parts;
}

double shs_four_quarks_square(const ShsFourQuarks *parts, double first, double second)
{
    double exchanged = parts->exchanged_first + parts->exchanged_second + parts->exchanged_singlet +
                       parts->exchange / SHS_CA;
    return SHS_CF * SHS_TR *
           (first * first * parts->first + second * second * parts->second +
            first * second * (parts->singlet + exchanged));
}
