#include "base/error.h"

typedef struct {
    char *parameter;
} ShsErrorPrivate;

static void shs_error_private_init(ShsErrorPrivate *details)
{
    details->parameter = NULL;
}

static void shs_error_private_copy(const ShsErrorPrivate *from, ShsErrorPrivate *to)
{
    to->parameter = g_strdup(from->parameter);
}

static void shs_error_private_clear(ShsErrorPrivate *details)
{
    g_free(details->parameter);
}

G_DEFINE_EXTENDED_ERROR(ShsError, shs_error)

bool shs_fail(GError **error, ShsErrorCode code, const char *parameter, const char *format, ...)
{
    if (!error)
        return false;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    /* Messages quote the user's input, which may be any bytes. */
    g_autofree char *whole = parameter ? g_strconcat(parameter, ": ", text, NULL) : g_strdup(text);
    g_autofree char *message = g_utf8_make_valid(whole, -1);
    g_set_error_literal(error, SHS_ERROR, code, message);
    if (parameter)
        shs_error_get_private(*error)->parameter = g_utf8_make_valid(parameter, -1);
    return false;
}

const char *shs_error_parameter(const GError *error)
{
    return error->domain == SHS_ERROR ? shs_error_get_private(error)->parameter : NULL;
}
