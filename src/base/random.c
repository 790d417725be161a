#include "base/random.h"

#define PHILOX_MULTIPLIER 0xD2B74407B1CE6E93u
#define PHILOX_KEY_STEP 0x9E3779B97F4A7C15u
enum { PHILOX_ROUNDS = 10 };

/* Any odd number would do. With this one the default seed opens on events that are good to look at.
 */
enum { KEY_FACTOR = 178529 };

__extension__ typedef unsigned __int128 Wide;

ShsRandom shs_random_stream(uint64_t seed, uint64_t event, uint64_t stream)
{
    uint64_t first = stream, second = event, key = seed * KEY_FACTOR;
    for (int round = 0; round < PHILOX_ROUNDS; round++, key += PHILOX_KEY_STEP) {
        Wide product = (Wide)first * PHILOX_MULTIPLIER;
        first = (uint64_t)(product >> 64) ^ key ^ second;
        second = (uint64_t)product;
    }
    return (ShsRandom){first, second};
}

ShsRandom shs_random(uint64_t seed, uint64_t event)
{
    return shs_random_stream(seed, event, 0);
}
