/* The C library reads decimal numbers in quadruple precision, which WebAssembly has to emulate.
 * That would take a fifth of an ensemble's time, since a job's pieces travel as JSON. The linker
 * therefore sends every call of strtod() here first. */
#include "base/decimal.h"

#include <glib.h>
#include <string.h>

/* NOLINTBEGIN(bugprone-reserved-identifier, cert-dcl37-c, cert-dcl51-cpp): the linker's names */
double __real_strtod(const char *text, char **end);
double __wrap_strtod(const char *text, char **end);

double __wrap_strtod(const char *text, char **end)
{
    double value;
    const char *after = shs_decimal_read(text, text + strnlen(text, SHS_DECIMAL_ROOM), &value);
    if (!after || g_ascii_isalpha(*after)) /* as in a hexadecimal number */
        return __real_strtod(text, end);
    if (end)
        *end = (char *)after;
    return value;
}
/* NOLINTEND(bugprone-reserved-identifier, cert-dcl37-c, cert-dcl51-cpp) */
