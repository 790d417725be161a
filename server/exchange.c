#include "server/exchange.h"

#include <string.h>

ShsReply shs_reply_json(json_object *object)
{
    char *text = g_strconcat(shs_json_text(object), "\n", NULL);
    json_object_put(object);
    return (ShsReply){SHS_HTTP_OK, "application/json", g_bytes_new_take(text, strlen(text))};
}

ShsReply shs_reply_error(unsigned status, const GError *error)
{
    const char *parameter = shs_error_parameter(error);
    json_object *object = json_object_new_object(), *details = shs_json_add_object(object, "error");
    shs_json_add_string(details, "message", error->message);
    shs_json_add(details, "parameter", parameter ? json_object_new_string(parameter) : NULL);
    ShsReply reply = shs_reply_json(object);
    reply.status = status;
    return reply;
}

ShsReply shs_reply_refusal(unsigned status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autoptr(GError) error = NULL;
    shs_fail(&error, SHS_ERROR_USAGE, NULL, "%s", message);
    return shs_reply_error(status, error);
}
