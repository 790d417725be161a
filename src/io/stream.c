#include "io/stream.h"

#include "io/unpack.h"

#include <errno.h>
#include <poll.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum {
    MEBIBYTE = 1 << 20,
    BLOCK = 1 << 16,
    LONGEST_LINE = MEBIBYTE,
    LARGEST_UNPACKED = 64 * MEBIBYTE
};
enum { PEEK = 4096 };
enum { STOP_CHECK_MS = 100 };   /* how long a silent pipe may keep a stop waiting */
enum { BLOCKS_AFTER_STOP = 2 }; /* the one being filled, and what a pipe holds behind it */
enum { LARGEST_RATIO = 500 };   /* real event files unpack to under 20 times their size */

typedef enum { UNSEEN, UTF8, UTF16_LITTLE, UTF16_BIG } Encoding;

/* Bytes pass from the file to `packed`, to `plain`, and as UTF-8 to `text`. */
struct ShsStream {
    char *name;
    FILE *file;               /* NULL for memory, which is all in `buffers` from the start */
    bool (*is_stopped)(void); /* or NULL */
    int blocks_since_stop;
    bool is_drained; /* the file has given its last byte */
    unsigned char packed[BLOCK];
    ShsBuffers buffers;    /* whose input is what has been read and not used */
    const ShsCodec *codec; /* NULL if it is not compressed */
    void *member;          /* the codec's state, or NULL between members */
    bool has_begun, has_ended;
    unsigned char plain[BLOCK];
    size_t held;             /* the odd byte of a UTF-16 unit, at the start of `plain` */
    uint64_t used, unpacked; /* bytes so far */
    Encoding encoding;
    GString *text;
    size_t at;         /* in `text` */
    bool has_odd_ends; /* a CR or a NUL has been read, so lines are slower to find */
    int64_t line;
};

static ShsStream *new_stream(const char *name)
{
    ShsStream *stream = g_new0(ShsStream, 1);
    stream->name = g_strdup(name);
    stream->text = g_string_new(NULL);
    return stream;
}

static bool cannot_read(const char *path, GError **error)
{
    return shs_fail(error, SHS_ERROR_IO, NULL, "cannot read %s: %s", path, g_strerror(errno));
}

ShsStream *shs_stream_open(const char *path, GError **error)
{
    FILE *file = g_str_equal(path, "-") ? stdin : fopen(path, "rb");
    if (!file) {
        cannot_read(path, error);
        return NULL;
    }
    ShsStream *stream = new_stream(file == stdin ? "standard input" : path);
    stream->file = file;
    return stream;
}

void shs_stream_stop_when(ShsStream *stream, bool (*is_stopped)(void))
{
    stream->is_stopped = is_stopped;
}

ShsStream *shs_stream_from_memory(const char *name, const void *bytes, size_t size)
{
    ShsStream *stream = new_stream(name);
    stream->buffers = (ShsBuffers){bytes, size};
    return stream;
}

void shs_stream_free(ShsStream *stream)
{
    if (!stream)
        return;
    if (stream->member)
        stream->codec->end(stream->member);
    if (stream->file && stream->file != stdin)
        fclose(stream->file);
    g_string_free(stream->text, TRUE);
    g_free(stream->name);
    g_free(stream);
}

bool shs_stream_fail(const ShsStream *stream, GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return shs_fail(error, SHS_ERROR_FORMAT, NULL, "%s:%" G_GINT64_FORMAT ": %s", stream->name,
                    MAX(stream->line, 1), cause);
}

static void take_input(ShsBuffers *buffers, size_t size)
{
    buffers->in += size;
    buffers->in_left -= size;
}

/* Several compressed files one after another are one file, and tapes and copies pad them with
 * zeros. */
static bool unpack(ShsStream *stream, GError **error)
{
    ShsBuffers *buffers = &stream->buffers;
    while (!stream->member && buffers->in_left > 0 && *buffers->in == 0)
        take_input(buffers, 1);
    if (!stream->member && buffers->in_left == 0)
        return true;
    if (!stream->member)
        stream->member = stream->codec->begin();
    ShsBuffers before = *buffers;
    ShsUnpackStatus status = stream->codec->step(stream->member, buffers);
    stream->used += before.in_left - buffers->in_left;
    if (status == SHS_UNPACK_ENDED)
        stream->codec->end(g_steal_pointer(&stream->member));
    if (status == SHS_UNPACK_DAMAGED)
        return shs_stream_fail(stream, error, "the %s data are damaged", stream->codec->name);
    return status == SHS_UNPACK_ENDED || before.in_left > 0 ||
           buffers->out_left < before.out_left ||
           shs_stream_fail(stream, error, "the %s data end too soon: the file was cut short",
                           stream->codec->name);
}

/* Waits for the file to have input or to end. False if the stream is stopped first. */
static bool wait_for_input(const ShsStream *stream)
{
    struct pollfd file = {fileno(stream->file), POLLIN};
    while (stream->is_stopped && poll(&file, 1, STOP_CHECK_MS) <= 0)
        if (stream->is_stopped())
            return poll(&file, 1, 0) > 0;
    return true;
}

/* Fills `packed`, unless the file ends or is stopped. */
static bool read_packed(ShsStream *stream, GError **error)
{
    size_t size = 0;
    while (size < BLOCK && !stream->is_drained) {
        ssize_t count = wait_for_input(stream)
                            ? read(fileno(stream->file), stream->packed + size, BLOCK - size)
                            : 0;
        if (count < 0 && errno != EINTR)
            return cannot_read(stream->name, error);
        stream->is_drained = count == 0;
        size += (size_t)MAX(count, 0);
    }
    if (stream->is_stopped && stream->is_stopped())
        stream->is_drained |= ++stream->blocks_since_stop == BLOCKS_AFTER_STOP;
    stream->buffers = (ShsBuffers){stream->packed, size};
    return true;
}

/* Adds to `plain`, perhaps nothing. */
static bool read_plain(ShsStream *stream, size_t *size, GError **error)
{
    ShsBuffers *buffers = &stream->buffers;
    if (buffers->in_left == 0 && stream->file && !read_packed(stream, error))
        return false;
    if (!stream->has_begun)
        stream->codec = shs_codec_find(buffers->in, buffers->in_left);
    stream->has_begun = true;
    stream->has_ended = buffers->in_left == 0 && !stream->member;
    size_t room = BLOCK - stream->held;
    buffers->out = stream->plain + stream->held;
    buffers->out_left = room;
    if (stream->codec) {
        bool is_unpacked = unpack(stream, error);
        *size = room - buffers->out_left;
        return is_unpacked;
    }
    *size = MIN(buffers->in_left, room);
    if (*size > 0) {
        memcpy(buffers->out, buffers->in, *size);
        take_input(buffers, *size);
    }
    return true;
}

static bool is_archive(const unsigned char *bytes, size_t size)
{
    enum { TAR_MAGIC_AT = 257 };
    return (size >= 4 && memcmp(bytes, "PK\3\4", 4) == 0) ||
           (size >= TAR_MAGIC_AT + 5 && memcmp(bytes + TAR_MAGIC_AT, "ustar", 5) == 0 &&
            bytes[TAR_MAGIC_AT - 1] == 0);
}

static void decode(ShsStream *stream, size_t size)
{
    const unsigned char *at = stream->plain, *end = at + stream->held + size;
    if (stream->encoding == UNSEEN && size > 0) {
        bool has_two = size >= 2;
        stream->encoding = has_two && at[0] == 0xff && at[1] == 0xfe   ? UTF16_LITTLE
                           : has_two && at[0] == 0xfe && at[1] == 0xff ? UTF16_BIG
                                                                       : UTF8;
        at += stream->encoding != UTF8                          ? 2
              : size >= 3 && memcmp(at, "\xEF\xBB\xBF", 3) == 0 ? 3
                                                                : 0;
    }
    if (stream->encoding == UTF8 || stream->encoding == UNSEEN) {
        g_string_append_len(stream->text, (const char *)at, end - at);
        return;
    }
    for (int high = stream->encoding == UTF16_LITTLE; end - at >= 2; at += 2) {
        gunichar unit = (gunichar)(at[high] << 8 | at[!high]);
        g_string_append_unichar(stream->text, g_unichar_validate(unit) ? unit : 0xfffd);
    }
    stream->held = (size_t)(end - at);
    memmove(stream->plain, at, stream->held);
}

static bool read_more(ShsStream *stream, GError **error)
{
    size_t size = 0;
    g_string_erase(stream->text, 0, (gssize)stream->at);
    stream->at = 0;
    if (!read_plain(stream, &size, error))
        return false;
    if (stream->unpacked == 0 && is_archive(stream->plain, size))
        return shs_stream_fail(
            stream, error,
            "this is a zip or tar archive, or a workbook; give a file from it, or CSV");
    size_t kept = stream->text->len;
    decode(stream, size);
    const char *added = stream->text->str + kept;
    stream->has_odd_ends |=
        memchr(added, '\r', stream->text->len - kept) || strlen(added) < stream->text->len - kept;
    stream->unpacked += size;
    if (stream->unpacked <= LARGEST_UNPACKED)
        return true;
    if (!stream->file)
        return shs_stream_fail(stream, error, "it unpacks to over the limit of %d MiB",
                               LARGEST_UNPACKED / MEBIBYTE);
    return !stream->codec || stream->unpacked / LARGEST_RATIO <= stream->used ||
           shs_stream_fail(stream, error,
                           "it unpacks to over the limit of %d times its size; if that is right, "
                           "unpack it first",
                           LARGEST_RATIO);
}

const char *shs_stream_peek(ShsStream *stream, GError **error)
{
    for (;;) {
        const char *start = stream->text->str + stream->at;
        size_t blanks = strspn(start, " \t\r\n");
        if (stream->has_ended || stream->text->len - stream->at >= blanks + PEEK)
            return start + blanks;
        if (blanks > LONGEST_LINE) {
            shs_stream_fail(stream, error, "the file starts with over %d MiB of white space",
                            LONGEST_LINE / MEBIBYTE);
            return NULL;
        }
        if (!read_more(stream, error))
            return NULL;
    }
}

static size_t line_length(const ShsStream *stream, size_t left)
{
    const char *start = stream->text->str + stream->at;
    if (stream->has_odd_ends)
        return strcspn(start, "\r\n");
    const char *end = memchr(start, '\n', left);
    return end ? (size_t)(end - start) : left;
}

bool shs_stream_raw_line(ShsStream *stream, char **line, GError **error)
{
    size_t length, left;
    for (;;) {
        left = stream->text->len - stream->at;
        length = line_length(stream, left);
        if (length + 1 < left || stream->has_ended ||
            length > LONGEST_LINE) /* a CR's LF may be yet to come */
            break;
        if (!read_more(stream, error))
            return false;
    }
    char *start = stream->text->str + stream->at;
    *line = NULL;
    if (left == 0)
        return true;
    stream->line++;
    if (length > LONGEST_LINE)
        return shs_stream_fail(stream, error, "the line is over the limit of %d MiB",
                               LONGEST_LINE / MEBIBYTE);
    if (length < left && start[length] == '\0')
        return shs_stream_fail(stream, error, "this is not text: it has a NUL byte");
    stream->at += MIN(left, length + 1 + (start[length] == '\r' && start[length + 1] == '\n'));
    start[length] = '\0';
    *line = start;
    return true;
}

bool shs_stream_line(ShsStream *stream, char **line, GError **error)
{
    if (!shs_stream_raw_line(stream, line, error))
        return false;
    if (*line)
        *line = g_strchomp(*line + strspn(*line, " \t"));
    return true;
}

const char *shs_stream_rest(ShsStream *stream, size_t limit, size_t *size, GError **error)
{
    while (!stream->has_ended) {
        if (!read_more(stream, error))
            return NULL;
        if (stream->text->len > limit) {
            shs_fail(error, SHS_ERROR_LIMIT, NULL, "%s is over the limit of %zu MiB", stream->name,
                     limit / MEBIBYTE);
            return NULL;
        }
    }
    *size = stream->text->len - stream->at;
    return stream->text->str + stream->at;
}

const char *shs_stream_name(const ShsStream *stream)
{
    return stream->name;
}

int64_t shs_stream_line_number(const ShsStream *stream)
{
    return stream->line;
}
