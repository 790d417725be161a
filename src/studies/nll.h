/* The tests of logarithmic accuracy, and what NLL resummation predicts for them.
 *
 * The Born is qq̄ or gg. With L = ln 1/v and λ = −αs L, the fraction of events below v is Σ = F(R′)
 * e^(−R). */
#pragma once

#include "analysis/pencil_shapes.h"
#include "base/parameter.h"
#include "qcd/constants.h"

/* For five flavours. The predictions have constants of their own, so that they check the shower's.
 * A B is what hard collinear branchings add to the rapidity range of soft emissions. */
#define SHS_NLL_B0 (23 / (12 * SHS_PI))
#define SHS_B_QUARK (-3.0 / 4)
#define SHS_B_GLUON_TO_GLUONS (-11.0 / 12)
#define SHS_B_GLUON_TO_QUARKS (5.0 / 18)

typedef struct {
    ShsChoice choice;
    const char *symbol; /* markup */
    double b;           /* one soft, collinear gluon gives (k_t/Q) e^(−b|η|) */
    double (*measure)(const ShsPencil *event);
    double (*multiple)(double slope); /* F(R′), the effect of several emissions */
} ShsNllTest;

/* Δψ₁₂, the eight event shapes, the multiplicity of ndl.h, and the Δψ of spin_events.h. Only the
 * shapes have the two functions. */
enum { SHS_NLL_SHAPES = 8 };
enum {
    SHS_NLL_DPSI,
    SHS_NLL_FIRST_SHAPE,
    SHS_NLL_THRUST,
    SHS_NLL_MULTIPLICITY = SHS_NLL_FIRST_SHAPE + SHS_NLL_SHAPES,
    SHS_NLL_SPIN,
    SHS_NLL_TESTS
};

extern const ShsNllTest shs_nll_tests[SHS_NLL_TESTS];

static inline bool shs_nll_is_shape(int test)
{
    return test >= SHS_NLL_FIRST_SHAPE && test < SHS_NLL_FIRST_SHAPE + SHS_NLL_SHAPES;
}

static inline bool shs_nll_is_azimuth(int test)
{
    return test == SHS_NLL_DPSI || test == SHS_NLL_SPIN;
}

/* The name of the accuracy that a test is of. */
static inline const char *shs_nll_order(int test)
{
    return test == SHS_NLL_MULTIPLICITY ? "NDL" : "NLL";
}

typedef struct {
    double alphas;       /* at Q */
    double colour;       /* C_F */
    bool runs;           /* at two loops with five flavours, in the CMW scheme */
    bool has_gluon_jets; /* and else the Born is qq̄ */
} ShsTheory;

/* The colour charge of each of the Born's partons. */
static inline double shs_theory_casimir(const ShsTheory *theory)
{
    return theory->has_gluon_jets ? SHS_CA : theory->colour;
}

/* R and R′ = ∂R/∂L. */
double shs_nll_radiator(const ShsTheory *theory, double logarithm, double b);
double shs_nll_slope(const ShsTheory *theory, double logarithm, double b);

/* ln Σ */
double shs_nll_log_fraction(const ShsNllTest *shape, const ShsTheory *theory, double logarithm);

/* Δψ₁₂ takes the events with αs ln(k_t1/Q) and k_t2/k_t1 in these ranges. */
#define SHS_DPSI_LAMBDA_LOW (-0.6)
#define SHS_DPSI_LAMBDA_HIGH (-0.5)
#define SHS_DPSI_RATIO_LOW 0.3
#define SHS_DPSI_RATIO_HIGH 0.5

bool shs_nll_takes_pair(double alphas, const ShsLeadingPair *pair);

/* The logarithm of the fraction of events that it takes. They are flat in Δψ₁₂. */
double shs_nll_log_pair_rate(const ShsTheory *theory);
