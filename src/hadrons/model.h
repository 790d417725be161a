/* The parameters of the Lund string. Energies are in GeV. */
#pragma once

#define SHS_TENSION 1.0 /* κ, in GeV/fm */

typedef struct {
    double a, b;              /* of f(z) ∝ z^−c (1 − z)^a exp(−b m_T²/z) */
    double diquark_a;         /* what a diquark adds to a */
    double charm_r, bottom_r; /* Bowler's: c = 1 + r b m_Q² */
    double kick;              /* the root of a break's ⟨p_T²⟩ */
    double strangeness;       /* s : u */
    double diquarks;          /* diquark : quark */
    double spin_one;          /* diquarks of spin 1 : spin 0, for each state */
    double vectors[4];        /* vector : pseudoscalar, for light, s, c and b mesons */
    double eta, eta_prime;    /* the chance to keep one */
    double popcorn;           /* mesons between a baryon and its antibaryon, on average */
} ShsStringModel;

/* Those of the Apollo paper. */
#define SHS_STRING_MODEL_DEFAULT                                                                   \
    {                                                                                              \
        0.44, 0.55, 0.9, 1.15, 0.85, 0.305, 0.205, 0.077, 0.025, {0.42, 0.53, 1.3, 2.2}, 0.5, 0.1, \
            0.33                                                                                   \
    }

/* The paper's band: a and b each moved by −1, 0 or +1 steps, less the centre. */
#define SHS_STRING_STEP 0.05
enum { SHS_STRING_VARIATIONS = 8 };

static inline void shs_string_variation(int index, double *delta_a, double *delta_b)
{
    int cell = index + (index >= SHS_STRING_VARIATIONS / 2), row = cell / 3;
    *delta_a = SHS_STRING_STEP * (row - 1);
    *delta_b = SHS_STRING_STEP * (cell % 3 - 1);
}

/* A quark's mass: 0 for a light flavour. */
static inline double shs_end_mass(int flavour)
{
    return flavour * flavour == 4 * 4 ? 1.5 : flavour * flavour == 5 * 5 ? 4.8 : 0;
}
