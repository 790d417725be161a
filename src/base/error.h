/* Errors are GErrors of one domain. Messages are for the user: they name the setting, or the file
 * and line, and say what would be right. */
#pragma once

#include <glib.h>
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

/* The parameter at fault, or NULL. It belongs to the error. */
const char *shs_error_parameter(const GError *error);
