/* A user's text file, a line at a time, whatever was done to it: compression under any name, a
 * byte-order mark, UTF-16 with one, and any line ends. Memory does not grow with the file. */
#pragma once

#include "base/error.h"
#include "io/numbers.h"

typedef struct ShsStream ShsStream;

/* "-" is standard input. */
ShsStream *shs_stream_open(const char *path, GError **error);

/* Once `is_stopped` returns true, the file ends soon after what has arrived, even if its writer is
 * still at work or is silent. That end may be in the middle of a line. */
void shs_stream_stop_when(ShsStream *stream, bool (*is_stopped)(void));

/* The bytes must outlive the stream. They may unpack to 64 MiB at most. */
ShsStream *shs_stream_from_memory(const char *name, const void *bytes, size_t size);

void shs_stream_free(ShsStream *stream);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShsStream, shs_stream_free)

/* The start of the text, after any white space, without taking it. NULL on failure. */
const char *shs_stream_peek(ShsStream *stream, GError **error);

/* Sets `line` to the next, without white space at its ends, or to NULL at the end of the file.
 * The caller may change it, and it holds until the next call. */
bool shs_stream_line(ShsStream *stream, char **line, GError **error);

/* The same, with its white space. */
bool shs_stream_raw_line(ShsStream *stream, char **line, GError **error);

/* All that is left, without taking it. It holds until the next call. More than `limit` bytes is an
 * error. */
const char *shs_stream_rest(ShsStream *stream, size_t limit, size_t *size, GError **error);

const char *shs_stream_name(const ShsStream *stream);
int64_t shs_stream_line_number(const ShsStream *stream);

/* Sets an error that starts with the name and the line last read, and returns false. */
bool shs_stream_fail(const ShsStream *stream, GError **error, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
