/* Counter-based random numbers: Philox2x64-10 of Salmon, Moraes, Dror and Shaw (SC11), keyed by
 * the seed and counting (draw, event). Every event has its own stream, and reaches it at once. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint64_t seed, event, block;
    uint64_t spare; /* each block is two draws */
    bool has_spare;
} ShsRandom;

ShsRandom shs_random(uint64_t seed, uint64_t event);

uint64_t shs_random_bits(ShsRandom *random);

/* Uniform in (0, 1), with neither end. */
static inline double shs_random_uniform(ShsRandom *random)
{
    return ((double)(shs_random_bits(random) >> 12) + 0.5) * 0x1p-52;
}
