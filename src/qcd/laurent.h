/* Functions of ε = (4 − D)/2, as the first three terms of their Laurent series. */
#pragma once

/* ε^power (c₀ + c₁ε + c₂ε²) */
typedef struct {
    int power;
    double c[3];
} ShsLaurent;

/* a + bε + cε² */
static inline ShsLaurent shs_laurent(double a, double b, double c)
{
    return (ShsLaurent){0, {a, b, c}};
}

ShsLaurent shs_laurent_times(ShsLaurent a, ShsLaurent b);
ShsLaurent shs_laurent_over(ShsLaurent a, ShsLaurent b);

/* Γ(n + bε), for n ≥ 0. */
ShsLaurent shs_laurent_gamma(int n, double b);

/* ∫₀¹ x^(m − 1 + aε) (1 − x)^(n − 1 + bε) dx */
ShsLaurent shs_laurent_beta(int m, double a, int n, double b);

/* What is left as ε goes to 0. */
typedef struct {
    double double_pole, single_pole, finite;
} ShsPoles;

/* sum += factor · series, whose power is −2 or more. */
void shs_poles_add(ShsPoles *sum, double factor, ShsLaurent series);
