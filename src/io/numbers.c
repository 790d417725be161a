#include "io/numbers.h"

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

int shs_read_numbers(const char *text, double *numbers, int room)
{
    int count = 0;
    while (count < room && *(text += strspn(text, " \t"))) {
        size_t length = strspn(text, "0123456789+-.eEdD");
        char *end;
        double value = g_ascii_strtod(text, &end);
        value = length > 0 && end == text + length ? value : read_fortran(text, length);
        text += length;
        if (!isfinite(value) || (*text && !strchr(" \t<#", *text)))
            break;
        numbers[count++] = value;
    }
    return count;
}

bool shs_are_whole(const double *numbers, int count)
{
    for (int n = 0; n < count; n++)
        if (numbers[n] != floor(numbers[n]) || fabs(numbers[n]) > G_MAXINT)
            return false;
    return true;
}

void shs_append_real(GString *out, double value)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append_c(out, ' ');
    g_string_append(out, value == 0 ? "0" : g_ascii_formatd(text, sizeof text, "%.16e", value));
}
