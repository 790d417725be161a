#include "io/numbers.h"

#include "base/decimal.h"

#include <math.h>
#include <string.h>

/* Fortran writes 1.0D+02, and with three digits in the exponent drops the letter: 1.0-100. */
static double read_fortran(const char *word, size_t length)
{
    char copy[64], *end;
    size_t used = 0;
    for (size_t n = 0; n < length && length < sizeof copy / 2; n++) {
        if (n > 0 && (word[n] == '+' || word[n] == '-') && g_ascii_isdigit(word[n - 1]) &&
            memchr(word, '.', n))
            copy[used++] = 'e';
        copy[used++] = word[n] == 'D' || word[n] == 'd' ? 'e' : word[n];
    }
    copy[used] = '\0';
    double value = g_ascii_strtod(copy, &end);
    return used > 0 && !*end ? value : NAN;
}

static bool ends_word(char c)
{
    return c == ' ' || c == '\0' || c == '\t' || c == '<' || c == '#';
}

/* Returns where the number ends. It is NaN if there is none. */
static const char *read_number(const char *text, const char *sure, double *value)
{
    const char *plain_end = shs_decimal_read(text, sure, value);
    if (plain_end && ends_word(*plain_end))
        return plain_end;
    size_t length = strspn(text, "0123456789+-.eEdD");
    char *end;
    *value = g_ascii_strtod(text, &end);
    *value = length > 0 && end == text + length ? *value : read_fortran(text, length);
    return text + length;
}

int shs_read_numbers(const char *text, double *numbers, int room)
{
    const char *sure = text + strnlen(text, (size_t)room * SHS_DECIMAL_ROOM);
    int count = 0;
    while (count < room) {
        while (*text == ' ' || *text == '\t')
            text++;
        if (!*text)
            break;
        double value;
        text = read_number(text, sure, &value);
        if (!isfinite(value) || !ends_word(*text))
            break;
        numbers[count++] = value;
    }
    return count;
}

bool shs_are_whole(const double *numbers, int count)
{
    for (int n = 0; n < count; n++)
        if (!(fabs(numbers[n]) <= G_MAXINT) || numbers[n] != (int)numbers[n])
            return false;
    return true;
}

/* Makes room for this many characters, and returns where they go. */
static char *make_room(GString *out, size_t size)
{
    size_t length = out->len;
    return g_string_set_size(out, length + size)->str + length;
}

void shs_append_reals(GString *out, const double *values, size_t count)
{
    char *at = make_room(out, count * (G_ASCII_DTOSTR_BUF_SIZE + 1));
    for (const double *value = values; value < values + count; value++) {
        *at++ = ' ';
        char *end = *value == 0 ? shs_decimal_write_whole(at, 0) : shs_decimal_write(at, *value);
        at = end ? end : at + strlen(g_ascii_formatd(at, G_ASCII_DTOSTR_BUF_SIZE, "%.16e", *value));
    }
    g_string_truncate(out, (size_t)(at - out->str));
}

void shs_append_wholes(GString *out, const int *values, size_t count)
{
    char *at = make_room(out, count * (SHS_DECIMAL_ROOM + 1));
    for (size_t n = 0; n < count; n++) {
        *at = ' ';
        at = shs_decimal_write_whole(at + (n > 0), values[n]);
    }
    g_string_truncate(out, (size_t)(at - out->str));
}
