/* Rows of numbers in a text file. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Reads up to `room` numbers that are separated by white space, Fortran's 1.0D+02 among them, and
 * returns how many there were before the first word that is not a finite number. */
int shs_read_numbers(const char *text, double *numbers, int room);

/* Whether they all fit an int. */
bool shs_are_whole(const double *numbers, int count);

/* Appends each number after a space, with all its digits. */
void shs_append_reals(GString *out, const double *values, size_t count);

/* Appends them with spaces between. */
void shs_append_wholes(GString *out, const int *values, size_t count);
