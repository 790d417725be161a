/* Walks a JSON text one value at a time, so that errors have a line and a large file never
 * becomes one large tree. json-c parses each value. */
#pragma once

#include "io/json.h"
#include "io/stream.h"

typedef struct {
    const char *at, *end;
    int line;
} ShsJsonCursor;

/* Skips white space, and returns whether anything is left. */
bool shs_json_cursor_has_more(ShsJsonCursor *cursor);

/* Skips white space, and `symbol` too if it comes next. */
bool shs_json_cursor_take(ShsJsonCursor *cursor, char symbol);

/* Takes the symbol; anything else there is an error. */
bool shs_json_cursor_expect(ShsJsonCursor *cursor, char symbol, GError **error);

/* Parses the next value, which the caller then owns; JSON's null gives NULL.
 * After an error the cursor is on the line at fault. */
bool shs_json_cursor_value(ShsJsonCursor *cursor, json_object **value, GError **error);

/* A whole file that is one object of at most 2 MiB. */
json_object *shs_json_read(ShsStream *stream, GError **error);
