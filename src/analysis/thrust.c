#include "analysis/thrust.h"

#include <glib.h>
#include <stdlib.h>

enum { FEWEST_TO_SWEEP = 32, MOST_GUESSES = 4 };
#define MARGIN 1e-9 /* in a sine, for rounding */

static void keep_longer(ShsVector *best, ShsVector candidate)
{
    if (shs_vector_dot(candidate, candidate) > shs_vector_dot(*best, *best))
        *best = candidate;
}

/* Tries a + b and a − b. */
static void keep_longer_sum(ShsVector *best, ShsVector a, ShsVector b)
{
    keep_longer(best, shs_vector_add(a, b));
    keep_longer(best, shs_vector_sub(a, b));
}

/* Σ ±p over all but a and b, with the sign of the side of the plane that each is on. */
static ShsVector signed_sum(const ShsVector *momenta, int count, ShsVector normal, int a, int b)
{
    ShsVector sum = {0};
    for (int n = 0; n < count; n++) {
        double sign = copysign(n != a && n != b, shs_vector_dot(momenta[n], normal));
        sum = shs_vector_add(sum, shs_vector_scale(momenta[n], sign));
    }
    return sum;
}

/* The plane through each pair, with the pair on either side of it. */
static void try_pairs(const ShsVector *momenta, int count, int a, ShsVector *best)
{
    for (int b = 0; b < a; b++) {
        ShsVector p_a = momenta[a], p_b = momenta[b];
        ShsVector rest = signed_sum(momenta, count, shs_vector_cross(p_a, p_b), a, b);
        keep_longer_sum(best, rest, shs_vector_add(p_a, p_b));
        keep_longer_sum(best, rest, shs_vector_sub(p_a, p_b));
    }
}

typedef struct {
    double order; /* rises with the azimuth */
    ShsVector p;
} Crossing;

static int by_order(const void *a, const void *b)
{
    double first = ((const Crossing *)a)->order, second = ((const Crossing *)b)->order;
    return (first > second) - (first < second);
}

/* The same planes for many momenta: turn one about momentum a, and let the others cross it in turn.
 */
static void sweep(const ShsVector *momenta, int count, int a, Crossing *crossings, ShsVector *best)
{
    ShsVector axis = shs_vector_unit(momenta[a]), sum = {0};
    ShsVector x = shs_vector_normal(axis), y = shs_vector_cross(axis, x);
    int others = 0;
    for (int n = 0; n < count; n++) {
        if (n == a)
            continue;
        ShsVector p = shs_vector_scale(momenta[n], shs_vector_dot(momenta[n], y) >= 0 ? 1 : -1);
        double along = shs_vector_dot(p, x), size = fabs(along) + shs_vector_dot(p, y);
        crossings[others++] = (Crossing){size > 0 ? -along / size : 0, p};
        sum = shs_vector_add(sum, p);
    }
    qsort(crossings, (size_t)others, sizeof *crossings, by_order);
    for (int n = 0; n < others; n++) {
        sum = shs_vector_sub(sum, shs_vector_scale(crossings[n].p, 2));
        keep_longer_sum(best, sum, momenta[a]);
    }
}

/* The best dividing plane can be turned until it touches two momenta, so only those are tried. */
ShsVector shs_longest_signed_sum(const ShsVector *momenta, int count)
{
    g_autofree Crossing *crossings = count >= FEWEST_TO_SWEEP ? g_new0(Crossing, count) : NULL;
    ShsVector best = {0}, widest_normal = {0};
    for (int a = 0; a < count; a++) {
        if (crossings)
            sweep(momenta, count, a, crossings, &best);
        else
            try_pairs(momenta, count, a, &best);
        keep_longer(&widest_normal, shs_vector_cross(momenta[a], momenta[0]));
    }
    /* In a planar event all those planes are one. It is divided by a line through one momentum. */
    for (int a = 0; a < count; a++) {
        ShsVector normal = shs_vector_cross(momenta[a], widest_normal);
        keep_longer_sum(&best, signed_sum(momenta, count, normal, a, a), momenta[a]);
    }
    return best;
}

/* Turns each vector to the side of a good guess at the axis, and returns their sum. */
static ShsVector align(ShsVector *vectors, int count)
{
    ShsVector sum = {0};
    for (int n = 0; n < count; n++)
        keep_longer(&sum, vectors[n]);
    for (int guess = 0, turned = 1; guess < MOST_GUESSES && turned > 0; guess++) {
        ShsVector axis = sum;
        sum = (ShsVector){0};
        turned = guess == 0;
        for (int n = 0; n < count; n++) {
            double along = shs_vector_dot(vectors[n], axis);
            vectors[n] = shs_vector_scale(vectors[n], copysign(1, along));
            sum = shs_vector_add(sum, vectors[n]);
            turned += along < 0;
        }
    }
    return sum;
}

/* A longer sum than `guess` turns some of the `open` vectors over. That moves it across the guess
 * by at most Σ|p_⊥| + |Σ p_⊥|, which bounds the sine of their angle. A vector that no such angle
 * could put on the other side is settled. Returns how many stay open, at the front. */
static int settle(ShsVector *vectors, int open, ShsVector guess)
{
    double length = shs_vector_norm(guess), spread = 0;
    ShsVector axis = shs_vector_unit(guess), drift = {0};
    for (int n = 0; n < open; n++) {
        ShsVector across = shs_vector_cross(vectors[n], axis);
        drift = shs_vector_add(drift, across);
        spread += shs_vector_norm(across);
    }
    double sine = (spread + shs_vector_norm(drift)) / length + MARGIN;
    int left = 0;
    for (int n = 0; n < open; n++) {
        ShsVector p = vectors[n];
        double along = shs_vector_dot(p, axis);
        vectors[left] = p;
        left += !(along * fabs(along) > sine * sine * shs_vector_dot(p, p));
    }
    return left;
}

ShsVector shs_thrust_axis(const ShsMomentum *momenta, int count)
{
    g_autofree ShsVector *vectors = g_new(ShsVector, count + 1);
    for (int n = 0; n < count; n++)
        vectors[n] = momenta[n].p;
    ShsVector guess = align(vectors, count);
    int open = count;
    for (int before = -1; open > 0 && open != before;)
        open = settle(vectors, before = open, guess);
    /* The settled ones act as one vector. */
    vectors[open] = guess;
    for (int n = 0; n < open; n++)
        vectors[open] = shs_vector_sub(vectors[open], vectors[n]);
    return shs_vector_unit(open > 0 ? shs_longest_signed_sum(vectors, open + (open < count))
                                    : guess);
}
