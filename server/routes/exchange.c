#include "server/routes/exchange.h"

#include <string.h>
#include <zlib.h>

enum { SMALLEST_TO_COMPRESS = 1400, GZIP_WINDOW = 31, GZIP_MEMORY = 8 };

ShsMethod shs_method_named(const char *name)
{
    if (g_str_equal(name, "GET") || g_str_equal(name, "HEAD"))
        return SHS_GET;
    return g_str_equal(name, "POST") ? SHS_POST : g_str_equal(name, "DELETE") ? SHS_DELETE : 0;
}

ShsReply shs_reply_json(json_object *object)
{
    char *text = g_strconcat(shs_json_text(object), "\n", NULL);
    json_object_put(object);
    return (ShsReply){SHS_HTTP_OK, "application/json", g_bytes_new_take(text, strlen(text))};
}

json_object *shs_document_error(const GError *error)
{
    g_autofree char *parameter = shs_error_parameter(error);
    json_object *object = json_object_new_object(), *details = shs_json_add_object(object, "error");
    shs_json_add_string(details, "message", error->message);
    shs_json_add(details, "parameter", parameter ? json_object_new_string(parameter) : NULL);
    return object;
}

ShsReply shs_reply_error(unsigned status, const GError *error)
{
    ShsReply reply = shs_reply_json(shs_document_error(error));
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

GBytes *shs_gzip(GBytes *bytes, bool is_thorough)
{
    z_stream zip = {.next_in = (Bytef *)g_bytes_get_data(bytes, NULL),
                    .avail_in = (uInt)g_bytes_get_size(bytes)};
    if (deflateInit2(&zip, is_thorough ? Z_DEFAULT_COMPRESSION : Z_BEST_SPEED, Z_DEFLATED,
                     GZIP_WINDOW, GZIP_MEMORY, Z_DEFAULT_STRATEGY) != Z_OK)
        g_error("no memory for zlib");
    zip.avail_out = (uInt)deflateBound(&zip, zip.avail_in);
    Bytef *packed = zip.next_out = g_malloc(zip.avail_out);
    deflate(&zip, Z_FINISH);
    deflateEnd(&zip);
    return g_bytes_new_take(g_realloc(packed, zip.total_out), zip.total_out);
}

void shs_reply_compress(ShsReply *reply)
{
    if (!g_str_equal(reply->media_type, "application/json") ||
        g_bytes_get_size(reply->body) < SMALLEST_TO_COMPRESS)
        return;
    g_autoptr(GBytes) plain = reply->body;
    reply->body = shs_gzip(plain, false);
    reply->is_gzipped = true;
}
