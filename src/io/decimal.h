/* Decimal numbers of everyday size, read and written in integer arithmetic. The results are those
 * of strtod() and printf(), to the last bit and digit, and each function declines what it cannot do
 * exactly. */
#pragma once

#include <stddef.h>
#include <stdint.h>

enum { SHS_DECIMAL_ROOM = 24 }; /* characters */

/* Reads [sign] digits [. digits] [e [sign] digits], and returns where that ends; or NULL. */
const char *shs_decimal_read(const char *text, double *value);

/* As "%.16e" and "%d" do, without a NUL. They return the end; the first may return NULL. */
char *shs_decimal_write(char *text, double value);
char *shs_decimal_write_whole(char *text, int value);
