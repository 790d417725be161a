/* Rows of numbers in a text file. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Reads up to `room` numbers that are separated by white space, Fortran's 1.0D+02 among them, and
 * returns how many there were before the first word that is not a finite number. */
int shs_read_numbers(const char *text, double *numbers, int room);

/* Whether they all fit an int. */
bool shs_are_whole(const double *numbers, int count);

/* Appends a space and the number, with all its digits. */
void shs_append_real(GString *out, double value);
