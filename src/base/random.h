/* Random numbers. Every event has its own stream, and reaches it at once: the counter-based
 * Philox2x64-10 (Salmon, Moraes, Dror and Shaw, SC11) turns the seed and the event's number into
 * the state of Blackman and Vigna's xoroshiro128++, which is ten times as fast. */
#pragma once

#include <stdint.h>
#include <string.h>

typedef struct {
    uint64_t first, second;
} ShsRandom;

ShsRandom shs_random(uint64_t seed, uint64_t event);

/* Another stream of the same event. Stream 0 is the one above. */
ShsRandom shs_random_stream(uint64_t seed, uint64_t event, uint64_t stream);

static inline uint64_t shs_rotate_left(uint64_t bits, int by)
{
    return bits << by | bits >> (64 - by);
}

static inline uint64_t shs_random_bits(ShsRandom *random)
{
    uint64_t first = random->first, mixed = first ^ random->second;
    uint64_t result = shs_rotate_left(first + random->second, 17) + first;
    random->first = shs_rotate_left(first, 49) ^ mixed ^ mixed << 21;
    random->second = shs_rotate_left(mixed, 28);
    return result;
}

/* Uniform in (0, 1), with neither end. */
static inline double shs_random_uniform(ShsRandom *random)
{
    /* 52 bits as the fraction of a number from 1 to 2, which AVX2 can do and a cast it cannot. */
    uint64_t bits = shs_random_bits(random) >> 12 | (uint64_t)1023 << 52;
    double number;
    memcpy(&number, &bits, sizeof number);
    return number - (1 - 0x1p-53);
}
