/* The exponential and the circular functions for the shower's inner loop: inline,
 * and the same on every machine. They are accurate to a few units in the last place. */
#pragma once

#include "kinematics/momentum.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

/* For a step of that loop with several callers, which the compiler would leave as a call. */
#define SHS_INLINE static inline __attribute__((always_inline))

/* Two numbers, on which arithmetic works at once. */
typedef double ShsDoubles __attribute__((vector_size(2 * sizeof(double))));

/* e^x, for |x| < 700. */
static inline double shs_exp(double x)
{
    /* x = n ln 2 + r. Adding 1.5 · 2⁵² leaves n in the lowest bits, and ln 2 is in two parts. */
    double shifted = x * 1.4426950408889634 + 0x1.8p52, n = shifted - 0x1.8p52;
    double r = (x - n * 0x1.62e42fee00000p-1) - n * 0x1.a39ef35793c76p-33, r2 = r * r;
    /* Padé: e^r = (even + odd)/(even − odd). */
    double even = 1 + r2 * (5.0 / 44 + r2 * (1.0 / 792 + r2 * (1.0 / 665280)));
    double odd = r * (0.5 + r2 * (1.0 / 66 + r2 * (1.0 / 15840)));
    uint64_t bits;
    memcpy(&bits, &shifted, sizeof bits);
    bits = (bits + 1023) << 52;
    double power;
    memcpy(&power, &bits, sizeof power);
    return power * (even + odd) / (even - odd);
}

/* At least ln x, and by less than 0.06, for any positive normal x. */
static inline double shs_log_above(double x)
{
    /* A double's bits are its logarithm to base 2, joined up linearly between the powers. */
    int64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return (double)bits * (0x1p-52 * 0.6931471805599453) - (1023 - 0.0861) * 0.6931471805599453;
}

/* Taylor's series of cos x for |x| ≤ π/2, in a = x², b = x⁴ and c = x⁸. */
#define SHS_COSINE(a, b, c)                                                                        \
    ((1 - (a) * (1.0 / 2)) + (b) * (1.0 / 24 - (a) * (1.0 / 720)) +                                \
     (c) * ((1.0 / 40320 - (a) * (1.0 / 3628800)) +                                                \
            (b) * (1.0 / 479001600 - (a) * (1.0 / 87178291200)) +                                  \
            (c) * (1.0 / 20922789888000 - (a) * (1.0 / 6402373705728000) +                         \
                   (b) * (1.0 / 2432902008176640000.0))))

static inline double shs_cos_near_zero(double x)
{
    double a = x * x, b = a * a, c = b * b;
    return SHS_COSINE(a, b, c);
}

/* cos x and sin x, for |x| ≤ π/2. */
SHS_INLINE ShsDoubles shs_cos_sin_near_zero(double x)
{
    ShsDoubles both = {x, SHS_PI / 2 - fabs(x)}, a = both * both, b = a * a, c = b * b;
    both = SHS_COSINE(a, b, c);
    return (ShsDoubles){both[0], copysign(both[1], x)};
}

/* An angle brought into the range from 0 to 2π. */
static inline double shs_azimuth(double phi)
{
    return phi >= 0 && phi <= 2 * SHS_PI ? phi : phi - 2 * SHS_PI * floor(phi / (2 * SHS_PI));
}

/* sin(φ/2), for φ from 0 to 2π. */
static inline double shs_half_sine(double phi)
{
    return shs_cos_near_zero((phi - SHS_PI) / 2);
}

/* cos φ and sin φ, for φ from 0 to 2π. */
SHS_INLINE ShsDoubles shs_cos_sin(double phi)
{
    ShsDoubles half = shs_cos_sin_near_zero((SHS_PI - phi) / 2); /* sin(φ/2) and cos(φ/2) */
    return (ShsDoubles){1 - 2 * half[0] * half[0], 2 * half[0] * half[1]};
}
