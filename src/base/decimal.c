#include "base/decimal.h"

#include <glib.h>
#include <math.h>
#include <stdbool.h>
#include <string.h>

__extension__ typedef unsigned __int128 Wide;

enum { MOST_DIGITS = 19, MOST_FIVES = 27 }; /* that fit 64 bits */
enum { FRACTION_BITS = 52, BIAS = 1023, DECIMALS = 16 };
#define ZEROS 0x3030303030303030U /* eight times '0' */
#define TEN_TO_8 100000000U
#define TEN_TO_16 10000000000000000U

static const uint64_t fives[MOST_FIVES + 1] = {
    1U,
    5U,
    25U,
    125U,
    625U,
    3125U,
    15625U,
    78125U,
    390625U,
    1953125U,
    9765625U,
    48828125U,
    244140625U,
    1220703125U,
    6103515625U,
    30517578125U,
    152587890625U,
    762939453125U,
    3814697265625U,
    19073486328125U,
    95367431640625U,
    476837158203125U,
    2384185791015625U,
    11920928955078125U,
    59604644775390625U,
    298023223876953125U,
    1490116119384765625U,
    7450580596923828125U,
};

static double power_of_two(int exponent)
{
    uint64_t bits = (uint64_t)(exponent + BIAS) << FRACTION_BITS;
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* digits · 10^exponent. A quotient has over 60 bits, and its last stands for any remainder, so that
 * it is rounded just once. */
static double scaled(uint64_t digits, int exponent)
{
    if (exponent == 0 || digits == 0)
        return (double)digits;
    if (exponent > 0)
        return (double)((Wide)digits * fives[exponent]) * power_of_two(exponent);
    int up = __builtin_clzll(digits), down = __builtin_clzll(fives[-exponent]);
    Wide dividend = (Wide)(digits << up) << 62;
    uint64_t divisor = fives[-exponent] << down, quotient = (uint64_t)(dividend / divisor);
    quotient |= (uint64_t)dividend != quotient * divisor;
    return (double)(int64_t)quotient * power_of_two(exponent + down - up - 62);
}

static bool is_digit(char c)
{
    return (unsigned)(c - '0') < 10;
}

static const char *read_digits(const char *text, uint64_t *digits)
{
    uint64_t sum = *digits;
    for (; is_digit(*text); text++)
        sum = 10 * sum + (uint64_t)(*text - '0');
    *digits = sum;
    return text;
}

/* The same, eight at a time while there are as many: all lanes of one word are joined at once. */
static const char *read_many_digits(const char *text, const char *end, uint64_t *digits)
{
    for (uint64_t word; end - text >= 8; text += 8) {
        memcpy(&word, text, sizeof word);
        word = GUINT64_FROM_LE(word) ^ ZEROS;
        if ((word | (word + 0x7676767676767676U)) & 0x8080808080808080U)
            break;
        word = (10 * word + (word >> 8)) & 0x00FF00FF00FF00FFU;
        word = (100 * word + (word >> 16)) & 0x0000FFFF0000FFFFU;
        *digits = TEN_TO_8 * *digits + (uint32_t)(10000 * word + (word >> 32));
    }
    return read_digits(text, digits);
}

const char *shs_decimal_read(const char *text, const char *end, double *value)
{
    double sign = *text == '-' ? -1 : 1;
    uint64_t digits = 0, power = 0;
    const char *start = text + (*text == '-' || *text == '+'), *at = read_digits(start, &digits);
    ptrdiff_t count = at - start, exponent = 0;
    if (*at == '.') {
        start = at + 1;
        at = read_many_digits(start, end, &digits);
        exponent = start - at;
        count -= exponent;
    }
    if (*at == 'e' || *at == 'E') {
        bool is_negative = at[1] == '-';
        start = at + 1 + (is_negative || at[1] == '+');
        at = read_digits(start, &power);
        if (at == start || at - start > 3)
            return NULL;
        exponent += is_negative ? -(ptrdiff_t)power : (ptrdiff_t)power;
    }
    if (count == 0 || count > MOST_DIGITS || ABS(exponent) > MOST_FIVES)
        return NULL;
    *value = sign * scaled(digits, (int)exponent);
    return at;
}

/* mantissa · 2^twos · 10^tens, to the nearest whole number, and at a tie to the even one. */
static uint64_t rounded(uint64_t mantissa, int twos, int tens)
{
    Wide product = (Wide)mantissa * fives[tens];
    int shift = -(twos + tens);
    if (shift <= 0)
        return (uint64_t)product << -shift;
    Wide odd = product >> shift & 1;
    return (uint64_t)((product + ((Wide)1 << (shift - 1)) - 1 + odd) >> shift);
}

static void write_two(char *text, unsigned value)
{
    text[0] = (char)('0' + value / 10);
    text[1] = (char)('0' + value % 10);
}

/* All lanes of one word are divided at once: into fours, twos and single digits. */
static void write_eight(char *text, uint64_t value)
{
    uint64_t fours = value / 10000 | (value % 10000) << 32;
    uint64_t high = (fours * 10486 >> 20) & 0x0000007F0000007FU;
    uint64_t twos = high | (fours - 100 * high) << 16;
    high = (twos * 103 >> 10) & 0x000F000F000F000FU;
    uint64_t letters = GUINT64_TO_LE((high | (twos - 10 * high) << 8) + ZEROS);
    memcpy(text, &letters, sizeof letters);
}

/* The first digit and this many more, for a value from 10⁻¹⁰ to 10^(decimals + 1). */
static uint64_t leading_digits(double value, int decimals, int *exponent)
{
    uint64_t bits, one = (uint64_t)1 << FRACTION_BITS;
    memcpy(&bits, &value, sizeof bits);
    uint64_t mantissa = one | (bits & (one - 1));
    int twos = (int)(bits << 1 >> (FRACTION_BITS + 1)) - BIAS;
    *exponent = (twos * 30103 + 2000000) / 100000 - 20; /* ⌊log₁₀⌋, or one less */
    uint64_t digits = rounded(mantissa, twos - FRACTION_BITS, decimals - *exponent);
    if (digits < fives[decimals + 1] << (decimals + 1))
        return digits;
    ++*exponent;
    return rounded(mantissa, twos - FRACTION_BITS, decimals - *exponent);
}

char *shs_decimal_write(char *text, double value)
{
    if (!(fabs(value) >= 1e-10 && fabs(value) < 1e15))
        return NULL;
    int exponent;
    uint64_t digits = leading_digits(value, DECIMALS, &exponent);
    *text = '-';
    text += value < 0;
    text[0] = (char)('0' + digits / TEN_TO_16);
    text[1] = '.';
    write_eight(text + 2, digits % TEN_TO_16 / TEN_TO_8);
    write_eight(text + 10, digits % TEN_TO_8);
    text[18] = 'e';
    text[19] = exponent < 0 ? '-' : '+';
    write_two(text + 20, (unsigned)ABS(exponent));
    return text + 22;
}

char *shs_decimal_write_coarse(char *text, double value, int digits)
{
    if (value == 0 && !signbit(value))
        return shs_decimal_write_whole(text, 0);
    if (!(fabs(value) >= 1e-4 && digits <= 8 &&
          fabs(value) < (double)((fives[digits] << digits) - 1)))
        return NULL;
    int exponent;
    char padded[16] = "00000000";
    write_eight(padded + 8, leading_digits(value, digits - 1, &exponent));
    const char *point = padded + sizeof padded - (digits - 1) + exponent,
               *last = padded + sizeof padded;
    while (last > point && last[-1] == '0')
        last--;
    *text = '-';
    text += value < 0;
    for (const char *digit = point - 1 - MAX(exponent, 0); digit < last; digit++) {
        *text = '.';
        text += digit == point;
        *text++ = *digit;
    }
    return text;
}

char *shs_decimal_write_whole(char *text, int value)
{
    *text = '-';
    text += value < 0;
    unsigned size = value < 0 ? -(unsigned)value : (unsigned)value;
    char *end = text + 1;
    for (unsigned rest = size; rest >= 10; rest /= 10)
        end++;
    for (char *at = end; at > text; size /= 10)
        *--at = (char)('0' + size % 10);
    return end;
}
