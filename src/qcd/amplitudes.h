/* Tree amplitudes of γ* → qq̄ + gluons, and of γ* → four quarks, by Berends–Giele recursion.
 *
 * Squares are summed over colours and spins, the photon's with −g^μν. They are divided by that of
 * γ* → qq̄, have g_s = 1, and carry no 1/n! for identical partons. */
#pragma once

#include "kinematics/spinor.h"

#include <stdbool.h>

enum { SHS_QUARK, SHS_ANTIQUARK, SHS_FIRST_GLUON, SHS_MOST_GLUONS = 3, SHS_MOST_LEGS = 5 };

/* The quark, the antiquark and then the gluons, in any frame. */
typedef struct {
    int count;
    ShsSpinor p[SHS_MOST_LEGS];
} ShsLegs;

static inline double shs_legs_s(const ShsLegs *legs, int a, int b)
{
    return shs_abs2(shs_spinor_bracket(legs->p[a], legs->p[b]));
}

/* Gives one gluon this polarisation vector, in place of the sum over its two. With a unit vector
 * across its direction, a square becomes the spin-correlated k_μ B^μν k_ν. */
typedef struct {
    int leg;
    ShsMomentum vector;
} ShsSpin;

enum { SHS_MOST_ORDERS = 6, SHS_MOST_SPINS = 8 };

/* The colour-ordered amplitudes, each as the photon's current. */
typedef struct {
    int gluons, orders, spins;
    int order[SHS_MOST_ORDERS][SHS_MOST_GLUONS]; /* legs, from the quark's side */
    ShsMatrix current[SHS_MOST_SPINS][SHS_MOST_ORDERS];
    double mass2;
} ShsAmplitudes;

/* `spin` may be NULL. */
void shs_amplitudes(const ShsLegs *legs, const ShsSpin *spin, ShsAmplitudes *out);

/* Gluons that follow one another from the quark to the antiquark. Any that it lacks couple to the
 * quarks alone, as photons would. */
typedef struct {
    int count;
    int legs[SHS_MOST_GLUONS];
} ShsChain;

/* |Σ A|² over the orderings that hold the chain, without a colour factor. */
double shs_amplitudes_square(const ShsAmplitudes *amplitudes, const ShsChain *chain);

/* The quark lines are (0, 1) and (2, 3), each a quark and its antiquark. Values are without their
 * colour factor, C_F T_R. */
typedef struct {
    double first, second; /* the square with the photon on that line, for unit charge */
    double singlet;       /* their interference, which is odd under 2 ↔ 3 */
    /* For one flavour: the same three with the antiquarks exchanged, and the interference of the
     * two pairings, which is to be divided by N_c. */
    double exchanged_first, exchanged_second, exchanged_singlet, exchange;
} ShsFourQuarks;

/* Without `is_one_flavour` the last four are 0. */
ShsFourQuarks shs_four_quarks(const ShsLegs *legs, bool is_one_flavour);

/* The whole square, colour included, for lines of these charges. */
double shs_four_quarks_square(const ShsFourQuarks *parts, double first, double second);
