/* The tests of logarithmic accuracy, and what NLL resummation predicts for them.
 *
 * The coupling is fixed, C_F = C_A/2 = 3/2, and the Born is qq̄. With L = ln 1/v and λ = −αs L, the
 * fraction of events below v is Σ = F(R′) e^(−R). */
#pragma once

#include "analysis/pencil_shapes.h"
#include "base/parameter.h"

typedef struct {
    ShsChoice choice;
    const char *symbol; /* markup */
    double b;           /* one soft, collinear gluon gives (k_t/Q) e^(−b|η|) */
    double (*measure)(const ShsPencil *event);
    double (*multiple)(double slope); /* F(R′), the effect of several emissions */
} ShsNllTest;

/* Δψ₁₂, which is a distribution and has neither function, and then the eight event shapes. */
enum { SHS_NLL_DPSI, SHS_NLL_FIRST_SHAPE, SHS_NLL_THRUST, SHS_NLL_TESTS = 9 };

extern const ShsNllTest shs_nll_tests[SHS_NLL_TESTS];

/* R and R′ = ∂R/∂L. */
double shs_nll_radiator(double alphas, double logarithm, double b);
double shs_nll_slope(double alphas, double logarithm, double b);

/* ln Σ */
double shs_nll_log_fraction(const ShsNllTest *shape, double alphas, double logarithm);

/* Δψ₁₂ takes the events with αs ln(k_t1/Q) and k_t2/k_t1 in these ranges. */
#define SHS_DPSI_LAMBDA_LOW (-0.6)
#define SHS_DPSI_LAMBDA_HIGH (-0.5)
#define SHS_DPSI_RATIO_LOW 0.3
#define SHS_DPSI_RATIO_HIGH 0.5

bool shs_nll_takes_pair(double alphas, const ShsLeadingPair *pair);

/* The logarithm of the fraction of events that it takes. They are flat in Δψ₁₂. */
double shs_nll_log_pair_rate(double alphas);
