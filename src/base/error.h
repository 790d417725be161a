/* Errors are GErrors of one domain. Messages are for the user: they name the setting, or the file
 * and line, and say what would be right. */
#pragma once

#include "base/old_glib.h"

#include <stdbool.h>

#define SHS_ERROR (shs_error_quark())

typedef enum {
    SHS_ERROR_USAGE,  /* a setting, option or parameter is wrong */
    SHS_ERROR_FORMAT, /* a file is damaged */
    SHS_ERROR_LIMIT,  /* the request is valid but too large */
    SHS_ERROR_IO,     /* the system refused */
} ShsErrorCode;

GQuark shs_error_quark(void);

/* Sets `error` and returns false. A `parameter` that is not NULL also starts the message. */
bool shs_fail(GError **error, ShsErrorCode code, const char *parameter, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* Says where it happened, before the message. The error then names no parameter. */
void shs_error_prefix(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

bool shs_error_is(const GError *error, ShsErrorCode code);

/* The parameter at fault, or NULL. The caller frees it. */
char *shs_error_parameter(const GError *error);
