#include "shower/random.h"

#define PHILOX_MULTIPLIER 0xD2B74407B1CE6E93u
#define PHILOX_KEY_STEP 0x9E3779B97F4A7C15u
enum { PHILOX_ROUNDS = 10 };

__extension__ typedef unsigned __int128 Wide;

ShsRandom shs_random(uint64_t seed, uint64_t event)
{
    return (ShsRandom){.seed = seed, .event = event};
}

uint64_t shs_random_bits(ShsRandom *random)
{
    random->has_spare = !random->has_spare;
    if (!random->has_spare)
        return random->spare;

    uint64_t first = random->block++, second = random->event, key = random->seed;
    for (int round = 0; round < PHILOX_ROUNDS; round++, key += PHILOX_KEY_STEP) {
        Wide product = (Wide)first * PHILOX_MULTIPLIER;
        first = (uint64_t)(product >> 64) ^ key ^ second;
        second = (uint64_t)product;
    }
    random->spare = second;
    return first;
}
