/* Decimal numbers of everyday size, read and written in integer arithmetic. The results are those
 * of strtod() and printf(), to the last bit and digit, and each function declines what it cannot do
 * exactly. */
#pragma once

#include <stddef.h>
#include <stdint.h>

enum { SHS_DECIMAL_ROOM = 24 }; /* characters */

/* Reads [sign] digits [. digits] [e [sign] digits], and returns where that ends; or NULL.
 * The text has no NUL before `end`. */
const char *shs_decimal_read(const char *text, const char *end, double *value);

/* As "%.16e", "%.*g" and "%d" do, without a NUL. They return the end; the first two may return
 * NULL. */
char *shs_decimal_write(char *text, double value);
char *shs_decimal_write_coarse(char *text, double value, int digits); /* up to 8 */
char *shs_decimal_write_whole(char *text, int value);
