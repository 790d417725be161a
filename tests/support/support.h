/* What the C tests share. */
#pragma once

#include "history/history.h"
#include "io/json.h"

#include <string.h>

#define TEST(function) g_test_add_func("/" #function, function)

#define assert_near(value, expected, tolerance)                                                    \
    g_assert_cmpfloat(fabs((value) - (expected)), <=, tolerance)

#define assert_relative(value, expected, tolerance) assert_near((value) / (expected), 1, tolerance)

#define assert_contains(text, part)                                                                \
    G_STMT_START                                                                                   \
    {                                                                                              \
        if (!strstr(text, part))                                                                   \
            g_error("'%s' lacks '%s'", text, part);                                                \
    }                                                                                              \
    G_STMT_END

/* Each shower, recoil and sector mode, up to a NULL. */
extern const char *const all_modes[];
extern const char *const massive_modes[]; /* those that take masses, with them on */
extern const char *const all_processes[];

/* From "shower=vincia sectors=on". They must be valid. */
ShsSettings settings_from(const char *format, ...) G_GNUC_PRINTF(1, 2);

ShsHistory *history_from(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* `full`, or a tenth of it under the sanitizers. */
int sample_size(int full);

/* A file of tests/data. */
char *data_path(const char *name);

/* The largest component of the difference. */
double momentum_distance(ShsMomentum a, ShsMomentum b);

/* 2 a·b */
double invariant(ShsMomentum a, ShsMomentum b);

/* No italic or script is left open. */
void assert_styles_end(const char *markup);

/* A file of tests/data. */
json_object *data_json(const char *name);

/* The first of a reference's [value, error]; NaN if the row lacks it. */
double reference_value(json_object *row, const char *key);

/* Notes the comparison, and fails the test if they differ by more than `allowed`. */
void compare_with(const char *subject, const char *name, double ours, double theirs,
                  double allowed);
