#include "base/error.h"

/* An error's code is its ShsErrorCode, plus this for each byte of the parameter and its colon. */
enum { CODES = SHS_ERROR_IO + 1 };

G_DEFINE_QUARK(shs_error_quark, shs_error)

bool shs_fail(GError **error, ShsErrorCode code, const char *parameter, const char *format, ...)
{
    if (!error)
        return false;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    /* Messages quote the user's input, which may be any bytes. */
    g_autofree char *name = parameter ? g_utf8_make_valid(parameter, -1) : NULL,
                    *words = g_utf8_make_valid(text, -1);
    if (name)
        g_set_error(error, SHS_ERROR, (int)(code + CODES * (strlen(name) + 1)), "%s: %s", name,
                    words);
    else
        g_set_error_literal(error, SHS_ERROR, code, words);
    return false;
}

void shs_error_prefix(GError **error, const char *format, ...)
{
    if (!error || !*error)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_prefix_error(error, "%s", text);
    if ((*error)->domain == SHS_ERROR)
        (*error)->code %= CODES;
}

bool shs_error_is(const GError *error, ShsErrorCode code)
{
    return error && error->domain == SHS_ERROR && error->code % CODES == (int)code;
}

char *shs_error_parameter(const GError *error)
{
    int length = error->domain == SHS_ERROR ? error->code / CODES : 0;
    return length > 0 ? g_strndup(error->message, (gsize)length - 1) : NULL;
}
