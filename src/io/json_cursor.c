#include "io/json_cursor.h"

enum { MEBIBYTE = 1 << 20, LARGEST_VALUE = 2 * MEBIBYTE };

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_tokener, json_tokener_free)

static void advance(ShsJsonCursor *cursor, size_t bytes)
{
    for (; bytes > 0; bytes--)
        cursor->line += *cursor->at++ == '\n';
}

static bool cut_short(GError **error)
{
    return shs_fail(error, SHS_ERROR_FORMAT, NULL, "the file ends too soon: it was cut short");
}

bool shs_json_cursor_has_more(ShsJsonCursor *cursor)
{
    while (cursor->at < cursor->end && g_ascii_isspace(*cursor->at))
        advance(cursor, 1);
    return cursor->at < cursor->end;
}

bool shs_json_cursor_take(ShsJsonCursor *cursor, char symbol)
{
    bool found = shs_json_cursor_has_more(cursor) && *cursor->at == symbol;
    advance(cursor, found);
    return found;
}

bool shs_json_cursor_expect(ShsJsonCursor *cursor, char symbol, GError **error)
{
    if (shs_json_cursor_take(cursor, symbol))
        return true;
    if (cursor->at == cursor->end)
        return cut_short(error);
    return shs_fail(error, SHS_ERROR_FORMAT, NULL, "not valid JSON: expected '%c'", symbol);
}

bool shs_json_cursor_value(ShsJsonCursor *cursor, json_object **value, GError **error)
{
    g_autoptr(json_tokener) tokener = json_tokener_new();
    ptrdiff_t left = cursor->end - cursor->at;
    *value = json_tokener_parse_ex(tokener, cursor->at, (int)MIN(left, LARGEST_VALUE));
    enum json_tokener_error status = json_tokener_get_error(tokener);
    if (status == json_tokener_continue && left > LARGEST_VALUE)
        return shs_fail(error, SHS_ERROR_LIMIT, NULL, "one value here is over the limit of %d MiB",
                        LARGEST_VALUE / MEBIBYTE);

    advance(cursor, json_tokener_get_parse_end(tokener));
    if (status == json_tokener_continue)
        return cut_short(error);
    if (status != json_tokener_success)
        return shs_fail(error, SHS_ERROR_FORMAT, NULL, "not valid JSON: %s",
                        json_tokener_error_desc(status));
    return true;
}

json_object *shs_json_read(ShsStream *stream, GError **error)
{
    size_t size;
    const char *text = shs_stream_rest(stream, LARGEST_VALUE, &size, error);
    if (!text)
        return NULL;
    ShsJsonCursor cursor = {text, text + size, 1};
    g_autoptr(json_object) value = NULL;
    g_autoptr(GError) cause = NULL;
    if (shs_json_cursor_value(&cursor, &value, &cause) &&
        json_object_is_type(value, json_type_object) && !shs_json_cursor_has_more(&cursor))
        return g_steal_pointer(&value);
    shs_fail(error, SHS_ERROR_FORMAT, NULL, "%s:%d: %s", shs_stream_name(stream), cursor.line,
             cause ? cause->message : "expected one JSON object");
    return NULL;
}
